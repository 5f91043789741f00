package org.ranok.geometry.curve;

import java.util.ArrayList;
import java.util.List;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Builds curves. A curved piece becomes segments that stay within 1e-4 of its size. */
public final class Curves {
  /** This is half the promised 1e-4, because a chord is probed at only a few places. */
  static final double FLATNESS = 0.5e-4;

  /** Ends within this fraction of the size meet, so that an angle of 6.2832 closes a circle. */
  private static final double JOIN_TOLERANCE = 1e-4;

  private static final double ROUNDING = 1e-12;

  private Curves() {}

  public static Curve polyline(double[] xy) {
    return closedIfEndsMeet(Polyline.of(xy), ROUNDING);
  }

  public static Curve polygon(double[] xy) {
    Polyline.Builder builder = new Polyline.Builder();
    builder.addAll(Polyline.of(xy));
    return Curve.of(builder.buildClosed());
  }

  /** Builds an arc between angles in radians. It is anticlockwise if {@code to} is greater. */
  public static Curve arc(double cx, double cy, double radius, double from, double to) {
    if (radius <= 0) {
      throw new InputException(Message.of("geometry.arc.bad-radius"));
    }
    double sweep = Math.abs(to - from);
    double size = radius * Math.sqrt(2) * Math.sin(Math.min(sweep, Math.PI) / 2);
    // A chord over the angle a sags by less than r·a²/8.
    double steps = sweep == 0 ? 1 : Math.ceil(sweep / Math.sqrt(8 * FLATNESS * size / radius));
    ParametricPath circle = t -> new Point(cx + radius * Math.cos(t), cy + radius * Math.sin(t));
    return inSteps(circle, from, to, (long) steps, Math.tan((to - from) / steps / 4));
  }

  public static Curve bezier(Bezier bezier) {
    return bezier.degree() == 1 ? inSteps(bezier::at, 0, 1, 1) : following(bezier::at, 0, 1);
  }

  /** Follows a path with as many segments as its bends need. */
  public static Curve following(ParametricPath path, double from, double to) {
    return closedIfEndsMeet(new Flattener(path, from, to).polyline(), JOIN_TOLERANCE);
  }

  /** Follows a path in equal steps of its parameter. */
  public static Curve inSteps(ParametricPath path, double from, double to, long steps) {
    return inSteps(path, from, to, steps, 0);
  }

  private static Curve inSteps(
      ParametricPath path, double from, double to, long steps, double bulge) {
    Curve.checkPointCount(Math.min(steps, Integer.MAX_VALUE) + 1);
    Polyline.Builder builder = new Polyline.Builder();
    for (int i = 0; i <= steps; i++) {
      Point point = path.at(i == steps ? to : from + (to - from) * i / steps);
      builder.add(point.x(), point.y(), bulge);
    }
    return closedIfEndsMeet(builder.build(), JOIN_TOLERANCE);
  }

  /** Joins open pieces end to end, bridging any gaps. A closed piece stays a separate ring. */
  public static Curve join(List<Curve> pieces) {
    Curve.checkPointCount(pieces.stream().mapToLong(Curve::pointCount).sum());
    List<Polyline> parts = new ArrayList<>();
    Polyline.Builder chain = new Polyline.Builder();
    for (Curve piece : pieces) {
      for (Polyline part : piece.parts()) {
        if (part.isClosed()) {
          parts.add(part);
        } else {
          chain.addAll(part);
        }
      }
    }
    if (chain.size() > 0) {
      parts.addAll(0, closedIfEndsMeet(withoutSlivers(chain.build()), JOIN_TOLERANCE).parts());
    }
    return new Curve(parts);
  }

  /** Drops segments that are mere rounding, since their random directions would decide sides. */
  private static Polyline withoutSlivers(Polyline line) {
    double minLength = ROUNDING * Curve.of(line).box().diagonal();
    Polyline.Builder builder = new Polyline.Builder();
    for (int i = 0; i < line.size(); i++) {
      if (i == 0 || line.point(i).distanceTo(line.point(i - 1)) > minLength) {
        builder.add(line.x(i), line.y(i), i == 0 ? 0 : line.bulge(i - 1));
      }
    }
    return builder.build();
  }

  private static Curve closedIfEndsMeet(Polyline line, double fraction) {
    Curve curve = Curve.of(line);
    int last = line.size() - 1;
    double size = curve.box().diagonal();
    double gap = line.point(0).distanceTo(line.point(last));
    return gap == 0 || gap > fraction * size ? curve : Curve.of(line.withEndsJoined());
  }
}
