package org.ranok.numerics.region;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ranok.geometry.Point;
import org.ranok.support.math.Rect;

/**
 * A strip of a cell across its base axis, in layers. Layer k lies between rows k and k + 1, and a
 * row is a height at each {@linkplain Gauss node}. The first row and the last are the cell's sides.
 */
final class Slab {
  /** A layer is sampled off its middle, where a symmetric figure has its special points. */
  private static final double SAMPLE_FRACTION = 0.4713;

  final int base;
  final double from;
  final double to;
  final List<double[]> rows = new ArrayList<>();
  final List<Membership> layers = new ArrayList<>();

  /** These curves affect the result: they lie between unlike layers, or they coincide. */
  final List<Track> boundaries = new ArrayList<>();

  private final Frame frame;

  /** The tracks must not cross within the slab. The sides are the cell's bottom and top. */
  Slab(
      Frame frame,
      List<Track> sides,
      int base,
      double from,
      double to,
      List<Track> tracks,
      Membership.Test test) {
    this.frame = frame;
    this.base = base;
    this.from = from;
    this.to = to;
    List<Track> upward = new ArrayList<>(tracks);
    upward.sort(Comparator.comparingDouble(Track::meanHeight));
    Track bottom = sides.get(0);
    Track top = sides.get(1);
    upward.removeIf(track -> !isAbove(track, bottom) || !isAbove(top, track));
    upward.add(top);
    rows.add(bottom.heights);
    List<Track> coincident = new ArrayList<>(List.of(bottom));
    for (Track track : upward) {
      if (track.curve == null || isAbove(track, coincident.get(0))) {
        addLayer(coincident, track, top.heights[0], test);
        coincident.clear();
      }
      coincident.add(track);
    }
  }

  /** Returns how much two tracks' heights may differ by rounding alone. */
  static double tolerance(Frame frame, int base, Track one, Track other) {
    return frame.resolution(1 - base)
        + frame.resolution(base) * Math.max(one.slope().maxAbs(), other.slope().maxAbs());
  }

  private boolean isAbove(Track upper, Track lower) {
    double tolerance = tolerance(frame, base, upper, lower);
    for (int node = 1; node < Gauss.LAST; node++) {
      if (upper.heights[node] - lower.heights[node] > tolerance) {
        return true;
      }
    }
    return false;
  }

  private void addLayer(List<Track> below, Track above, double top, Membership.Test test) {
    double[] lower = rows.get(rows.size() - 1);
    double[] upper = new double[Gauss.COUNT];
    int widest = 1;
    for (int node = 0; node < Gauss.COUNT; node++) {
      upper[node] = Math.max(lower[node], Math.min(top, above.heights[node]));
      if (node > 1
          && Gauss.WEIGHTS[node] * (upper[node] - lower[node])
              > Gauss.WEIGHTS[widest] * (upper[widest] - lower[widest])) {
        widest = node;
      }
    }
    Point sample =
        Frame.point(
            base, along(widest), lower[widest] + SAMPLE_FRACTION * (upper[widest] - lower[widest]));
    Membership layer = test.at(sample.x(), sample.y());
    boolean goesOn = !layers.isEmpty() && layers.get(layers.size() - 1) == layer;
    if (!layers.isEmpty() && (!goesOn || below.size() > 1)) {
      boundaries.addAll(below);
    }
    if (goesOn) {
      rows.set(rows.size() - 1, upper);
    } else {
      rows.add(upper);
      layers.add(layer);
    }
  }

  double along(int node) {
    return node == Gauss.LAST ? to : from + Gauss.NODES[node] * (to - from);
  }

  double relativeWidth() {
    return (to - from) / frame.rect.side(base);
  }

  /** Returns the relative length of the chord between a track's ends. */
  double relativeLength(Track track) {
    return new Point(relativeWidth(), relativeHeight(track.heights[Gauss.LAST] - track.heights[0]))
        .length();
  }

  double relativeHeight(double height) {
    return height / frame.rect.side(1 - base);
  }

  /** Bounds what a track adds to the error of a relative area. */
  double relativeAreaError(Track track) {
    return relativeWidth() * relativeHeight(track.meanHeightError(to - from));
  }

  double relativeArea(Membership wanted) {
    double height = 0;
    for (int layer = 0; layer < layers.size(); layer++) {
      if (layers.get(layer) == wanted) {
        for (int node = 1; node < Gauss.LAST; node++) {
          height += Gauss.WEIGHTS[node] * (rows.get(layer + 1)[node] - rows.get(layer)[node]);
        }
      }
    }
    return relativeWidth() * relativeHeight(height);
  }

  /** Returns the length of the polynomial through a row's nodes, in the model's own lengths. */
  double length(double[] row) {
    double length = 0;
    for (int node = 1; node < Gauss.LAST; node++) {
      length += Gauss.WEIGHTS[node] * new Point(to - from, Gauss.derivativeAt(node, row)).length();
    }
    return length;
  }

  /** Adds the Gauss points of the inside layers, in relative lengths, to the moments. */
  void addTo(Moments moments) {
    Rect rect = frame.rect;
    for (int layer = 0; layer < layers.size(); layer++) {
      if (layers.get(layer) != Membership.INSIDE) {
        continue;
      }
      for (int node = 1; node < Gauss.LAST; node++) {
        double bottom = rows.get(layer)[node];
        double height = rows.get(layer + 1)[node] - bottom;
        double weight = Gauss.WEIGHTS[node] * relativeWidth() * relativeHeight(height);
        for (int k = 1; k < Gauss.LAST; k++) {
          Point point = Frame.point(base, along(node), bottom + height * Gauss.NODES[k]);
          double x = (point.x() - rect.x0()) / rect.width();
          moments.add(x, (point.y() - rect.y0()) / rect.height(), weight * Gauss.WEIGHTS[k]);
        }
      }
    }
  }
}
