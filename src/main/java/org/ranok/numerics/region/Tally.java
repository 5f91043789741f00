package org.ranok.numerics.region;

import java.util.ArrayList;
import java.util.List;
import org.ranok.engine.audit.AreaAudit.Claim;
import org.ranok.engine.eval.Tape;
import org.ranok.geometry.Point;

/** Sums over cells and slabs. Areas and lengths are relative to the rectangle. */
final class Tally {
  double inside;
  double undefined;

  /** This is the total length of the curves that bound a layer. */
  double length;

  double areaError;

  /** The curves may be this much longer than they seem, in the model's own lengths. */
  double lengthError;

  /** Work is counted in the units of {@link Tape#cost}. */
  long work;

  /** This sums each curve's relative length times the cost of its cell's tape. */
  double costOfLength;

  /** This is set if the function may have a jump, a pole or a gap. */
  boolean mayBreak;

  /** The audit tests the slabs at these points. */
  final List<Claim> claims = new ArrayList<>();

  void add(Slab slab) {
    inside += slab.relativeArea(Membership.INSIDE);
    undefined += slab.relativeArea(Membership.UNDEFINED);
    for (Track track : slab.boundaries) {
      length += slab.relativeLength(track);
      areaError += slab.relativeAreaError(track);
    }
  }

  void addLengthError(Slab slab) {
    for (Track track : slab.boundaries) {
      // A curve whose directions lie within an angle is no longer than two sides of a triangle.
      double chord =
          new Point(slab.to - slab.from, track.heights[Gauss.LAST] - track.heights[0]).length();
      lengthError += chord * (1 / Math.cos(track.turn() / 2) - 1);
    }
  }

  Tally add(Tally other) {
    inside += other.inside;
    undefined += other.undefined;
    length += other.length;
    areaError += other.areaError;
    lengthError += other.lengthError;
    work += other.work;
    costOfLength += other.costOfLength;
    mayBreak |= other.mayBreak;
    claims.addAll(other.claims);
    return this;
  }
}
