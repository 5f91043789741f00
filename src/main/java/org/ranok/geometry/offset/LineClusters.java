package org.ranok.geometry.offset;

import static org.ranok.geometry.offset.GeodesicEquidistants.between;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;

/** Groups lines in degrees whose equidistants may meet, so each group gets its own projection. */
final class LineClusters {
  /** More lines than this are taken as one group, as comparing them all would be slow. */
  private static final int MAX_LINES = 3000;

  /** Lines whose reaches miss each other by less than a tenth stay together. */
  private static final double REACH_MARGIN = 1.1;

  private LineClusters() {}

  static List<Curve> of(Curve curve, double metres) {
    List<Polyline> parts = curve.parts();
    if (parts.size() == 1 || parts.size() > MAX_LINES) {
      return List.of(curve);
    }
    double[] reaches = new double[parts.size()];
    for (int i = 0; i < reaches.length; i++) {
      for (Point point : parts.get(i).points()) {
        reaches[i] = Math.max(reaches[i], metres + between(parts.get(i).point(0), point));
      }
    }
    List<Curve> clusters = new ArrayList<>();
    BitSet placed = new BitSet();
    for (int first = 0; first < parts.size(); first = placed.nextClearBit(first)) {
      List<Integer> members = new ArrayList<>(List.of(first));
      placed.set(first);
      for (int k = 0; k < members.size(); k++) {
        int member = members.get(k);
        for (int other = placed.nextClearBit(first);
            other < parts.size();
            other = placed.nextClearBit(other + 1)) {
          if (between(parts.get(member).point(0), parts.get(other).point(0))
              < REACH_MARGIN * (reaches[member] + reaches[other])) {
            members.add(other);
            placed.set(other);
          }
        }
      }
      clusters.add(new Curve(members.stream().sorted().map(parts::get).toList()));
    }
    return clusters;
  }
}
