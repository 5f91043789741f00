package org.ranok.engine.audit;

import java.util.List;
import java.util.Optional;
import org.ranok.engine.audit.Auditor.Side;
import org.ranok.geometry.Point;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Message;

/** Tests a measured area at points of the same pieces that the job has added up. */
public final class AreaAudit {
  /** The job has counted this point as above the level, as not above it, or as undefined. */
  public record Claim(Point point, Side side) {}

  private AreaAudit() {}

  /** Returns a warning that names the first point at which the job is wrong. */
  public static Optional<Message> of(Auditor auditor, List<Claim> claims, Rect rect) {
    int falseAlarms = 0;
    for (Claim claim : claims) {
      Side found = auditor.sideOf(claim.point.x(), claim.point.y());
      if ((found == Side.AT ? Side.BELOW : found) == claim.side) {
        continue;
      }
      if (auditor.isSettled(claim.point.x(), claim.point.y())) {
        return Optional.of(Auditor.warning(claim.point.formatWithin(rect)));
      }
      if (++falseAlarms == Auditor.MAX_FALSE_ALARMS) {
        break;
      }
    }
    return Optional.empty();
  }
}
