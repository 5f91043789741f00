package org.ranok.formats;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.ranok.geometry.Edge;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Numbers;

/**
 * Writes a model's coordinates for SVG, as (coordinate − origin) / 10^power. Decimal arithmetic
 * keeps the numbers short.
 */
record SvgPlacement(BigDecimal originX, BigDecimal originY, int power) {
  /**
   * The origin is moved if it is more than this many sizes of the drawing away, where single
   * precision begins to cost a twentieth of a pixel.
   */
  private static final double MAX_ORIGIN_DISTANCE = 1000;

  /** Viewers draw well if the size of a drawing is between these two. */
  private static final double MIN_SIZE = 0.1;

  private static final double MAX_SIZE = 1e6;

  /** A drawing that is scaled gets a size of about ten to this power. */
  private static final int SCALED_DIGITS = 2;

  /** This is the bulge of an arc of about 165°. */
  private static final double MAX_SINGLE_ARC_BULGE = 0.88;

  private static final int RADIUS_DIGITS = 12;

  static SvgPlacement of(Rect frame) {
    double size = Math.max(frame.width(), frame.height());
    int digits = (int) Math.floor(Math.log10(size));
    int power = size < MIN_SIZE || size > MAX_SIZE ? digits - SCALED_DIGITS : 0;
    DoubleFunction<BigDecimal> origin =
        centre ->
            Math.abs(centre) > MAX_ORIGIN_DISTANCE * size
                ? BigDecimal.valueOf(centre).setScale(-digits - 1, RoundingMode.HALF_UP)
                : BigDecimal.ZERO;
    return new SvgPlacement(origin.apply(frame.centreX()), origin.apply(frame.centreY()), power);
  }

  /** Adds the origin and the unit to a tag, unless the coordinates are written unchanged. */
  Xml.Tag describedIn(Xml.Tag tag) {
    if (originX.signum() == 0 && originY.signum() == 0 && power == 0) {
      return tag;
    }
    String origin =
        Numbers.exact(originX.doubleValue()) + " " + Numbers.exact(originY.doubleValue());
    return tag.with(SvgExporter.ORIGIN, origin).with(SvgExporter.UNIT, "1e" + power);
  }

  double x(double value) {
    return from(originX, value);
  }

  double y(double value) {
    return from(originY, value);
  }

  private double from(BigDecimal origin, double value) {
    return origin.signum() == 0 && power == 0
        ? value
        : BigDecimal.valueOf(value).subtract(origin).scaleByPowerOfTen(-power).doubleValue();
  }

  double length(double value) {
    return from(BigDecimal.ZERO, value);
  }

  private String point(Point point) {
    return Numbers.exact(x(point.x())) + " " + Numbers.exact(y(point.y()));
  }

  /** Returns the data of one path, or of several that join if one would be too long. */
  List<String> paths(Polyline line) {
    List<String> paths = new ArrayList<>();
    StringBuilder path = new StringBuilder("M" + point(line.point(0)));
    for (int i = 0; i + 1 < line.size(); i++) {
      if (path.length() > Xml.MAX_ATTRIBUTE) {
        paths.add(path.toString());
        path = new StringBuilder("M" + point(line.point(i)));
      }
      Edge edge = line.edge(i);
      if (edge.bulge() != 0) {
        path.append(arc(edge));
      } else if (i + 2 < line.size() || !line.isClosed() || !paths.isEmpty()) {
        path.append(" L").append(point(edge.to()));
      }
    }
    paths.add(path + (line.isClosed() && paths.isEmpty() ? " Z" : ""));
    return paths;
  }

  /**
   * Returns the path commands for an arc. One of nearly half a turn is split in two, because a
   * viewer finds the centre from the radius, which is inaccurate there.
   */
  private String arc(Edge edge) {
    String radius = Numbers.rounded(length(edge.radius()), RADIUS_DIGITS);
    String command = " A" + radius + " " + radius + (edge.bulge() > 0 ? " 0 0 1 " : " 0 0 0 ");
    String half =
        Math.abs(edge.bulge()) > MAX_SINGLE_ARC_BULGE ? command + point(edge.at(0.5)) : "";
    return half + command + point(edge.to());
  }
}
