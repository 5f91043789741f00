package org.ranok.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.ranok.analysis.Marcher.Piece;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.voxel.Grid;

/** Joins the pieces that cells give into whole lines. */
final class Chains {
  /** A ring of at most so many cells may be a fragment of a thin tip. */
  private static final int LARGEST_FRAGMENT = 80;

  /** The far end of a piece that leaves its cell to follow a tip, and the way to it. */
  private record Tip(Point point, Point direction) {}

  private Chains() {}

  static List<List<Piece>> of(List<Piece> pieces, Grid grid) {
    Map<Long, Piece> byStart = new LinkedHashMap<>();
    Set<Long> ends = new HashSet<>();
    for (Piece piece : pieces) {
      byStart.put(piece.fromEdge(), piece);
      ends.add(piece.toEdge());
    }
    List<List<Piece>> chains = new ArrayList<>();
    for (boolean open : new boolean[] {true, false}) {
      for (Piece first : pieces) {
        if (byStart.containsKey(first.fromEdge()) && (!open || !ends.contains(first.fromEdge()))) {
          List<Piece> chain = new ArrayList<>();
          for (Piece next = byStart.remove(first.fromEdge());
              next != null;
              next = byStart.remove(next.toEdge())) {
            chain.add(next);
          }
          chains.add(chain);
        }
      }
    }
    return withoutFragments(chains, Math.min(grid.dx(), grid.dy()));
  }

  static boolean isRing(List<Piece> chain) {
    return chain.get(0).fromEdge() == chain.get(chain.size() - 1).toEdge();
  }

  static List<Point> points(List<Piece> chain) {
    List<Point> points = new ArrayList<>(List.of(chain.get(0).from().point()));
    for (Piece piece : chain) {
      points.addAll(piece.between());
      points.add(piece.to().point());
    }
    return points;
  }

  /**
   * A tip thinner than a cell catches some corners and misses others, which leaves little rings
   * along it. The main line has followed the tip to its end, so a ring that ends in the same place
   * goes.
   */
  private static List<List<Piece>> withoutFragments(List<List<Piece>> chains, double cell) {
    List<List<Piece>> longestFirst = new ArrayList<>(chains);
    longestFirst.sort(Comparator.comparingInt(chain -> -chain.size()));
    Quadtree known = new Quadtree();
    List<List<Piece>> kept = new ArrayList<>();
    for (List<Piece> chain : longestFirst) {
      List<Tip> tips = chain.stream().flatMap(piece -> tipOf(piece).stream()).toList();
      boolean small = isRing(chain) && chain.size() <= LARGEST_FRAGMENT;
      boolean noArea =
          isRing(chain)
              && Math.abs(Polyline.through(points(chain)).signedArea())
                  < 1e-5 * cell * cell * chain.size();
      if (!noArea && !(small && tips.stream().anyMatch(tip -> isKnown(tip, known, cell)))) {
        kept.add(chain);
        tips.forEach(tip -> known.insert(around(tip.point, cell), tip));
      }
    }
    return kept;
  }

  private static Optional<Tip> tipOf(Piece piece) {
    Point middle = piece.from().point().towards(piece.to().point(), 0.5);
    return piece.between().stream()
        .max(Comparator.comparingDouble(middle::distanceTo))
        .filter(
            far ->
                far.distanceTo(middle) > 0.5 * piece.from().point().distanceTo(piece.to().point()))
        .map(far -> new Tip(far, far.minus(middle).unit()));
  }

  private static boolean isKnown(Tip tip, Quadtree known, double cell) {
    for (Object found : known.query(around(tip.point, cell))) {
      Tip other = (Tip) found;
      if (other.point.distanceTo(tip.point) < cell && other.direction.dot(tip.direction) > 0.7) {
        return true;
      }
    }
    return false;
  }

  private static Envelope around(Point point, double reach) {
    return new Envelope(point.x() - reach, point.x() + reach, point.y() - reach, point.y() + reach);
  }
}
