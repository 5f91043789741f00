package org.ranok.geometry.curve;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.math.Rect;

/** Finds rings that duplicate others, wherever they start and however they are divided. */
public final class RepeatedRings {
  /** Two sets of chords for one arc may lie this fraction of the ring's size apart. */
  private static final double TOLERANCE = 1.5 * Curves.FLATNESS;

  /** A ring is compared with only this number of others, which avoids quadratic time. */
  private static final int MAX_COMPARED = 16;

  private record Ring(int index, Polyline line, Rect box) {
    /** Returns a sort key that is nearly equal for similar boxes, and seldom for others. */
    double key() {
      return box.x0() + 0.618 * box.y0() + 0.414 * box.x1() + 0.732 * box.y1();
    }
  }

  private RepeatedRings() {}

  /** Returns the indices of the rings that repeat an earlier one. Open lines are ignored. */
  public static BitSet among(List<Polyline> lines) {
    List<Ring> rings =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).isClosed())
            .mapToObj(i -> new Ring(i, lines.get(i), Curve.of(lines.get(i)).box()))
            .sorted(Comparator.comparingDouble(Ring::key))
            .toList();
    BitSet repeated = new BitSet();
    for (int i = 0; i < rings.size(); i++) {
      Cancelled.check();
      Ring one = rings.get(i);
      double near = TOLERANCE * Math.max(one.box.width(), one.box.height());
      for (Ring other : rings.subList(i + 1, Math.min(rings.size(), i + 1 + MAX_COMPARED))) {
        int later = Math.max(one.index, other.index);
        if (!repeated.get(later)
            && areAlike(one.box, other.box, near)
            && liesOn(one.line, other.line, near)
            && liesOn(other.line, one.line, near)) {
          repeated.set(later);
        }
      }
    }
    return repeated;
  }

  private static boolean areAlike(Rect one, Rect other, double near) {
    return IntStream.range(0, 2)
        .allMatch(
            axis ->
                Math.abs(one.from(axis) - other.from(axis)) <= near
                    && Math.abs(one.to(axis) - other.to(axis)) <= near);
  }

  private static boolean liesOn(Polyline ring, Polyline other, double near) {
    Function<Point, DistanceField.Foot> feet = new DistanceField(Curve.of(other)).feet();
    return IntStream.range(1, ring.size())
        .allMatch(
            i ->
                feet.apply(ring.point(i)).distance() <= near
                    && feet.apply(ring.point(i).towards(ring.point(i - 1), 0.5)).distance()
                        <= near);
  }
}
