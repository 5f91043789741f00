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

  /** Of the curves that bound a layer. */
  double length;

  double areaError;

  /** How much longer the curves may be than they seem, in the model's own lengths. */
  double lengthError;

  /** In the units of {@link Tape#cost}. */
  long work;

  /** The sum of each curve's relative length times the cost of its cell's tape. */
  double costOfLength;

  /** Whether the function may have a jump, a pole or a gap. */
  boolean mayBreak;

  /** The points at which the audit tests the slabs. */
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

  void add(Tally other) {
    inside += other.inside;
    undefined += other.undefined;
    length += other.length;
    areaError += other.areaError;
    lengthError += other.lengthError;
    work += other.work;
    costOfLength += other.costOfLength;
    mayBreak |= other.mayBreak;
    claims.addAll(other.claims);
  }
}
