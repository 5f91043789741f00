package org.ranok.jobs.help;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.curve.HalfPlaneFormula;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Derives a polygon's formula from its half-planes, in lines that can be typed in the REPL. */
final class PolygonExplanation {
  private static final int MAX_CORNERS = 100;
  private static final int DIGITS = 12;

  private final HalfPlaneFormula polygon;
  private final List<String> lines = new ArrayList<>();
  private final UnaryOperator<String> fresh;
  private final List<String> edges = new ArrayList<>();

  private PolygonExplanation(HalfPlaneFormula polygon, UnaryOperator<String> fresh) {
    this.polygon = polygon;
    this.fresh = fresh;
  }

  /** Returns the lines. The function {@code fresh} makes an unused name from a prefix. */
  static List<String> of(Polyline ring, List<String> axes, UnaryOperator<String> fresh) {
    HalfPlaneFormula polygon =
        HalfPlaneFormula.of(ring)
            .orElseThrow(
                () -> new InputException(Message.of("help.polygon-explanation.self-intersection")));
    if (polygon.corners().size() > MAX_CORNERS) {
      throw new InputException(
          Message.of(
              "help.polygon-explanation.too-many-corners", polygon.corners().size(), MAX_CORNERS));
    }
    return new PolygonExplanation(polygon, fresh).derive(axes);
  }

  private List<String> derive(List<String> axes) {
    List<Point> corners = polygon.corners();
    comment(Message.of("help.polygon-explanation.edges"));
    for (int k = 0; k < corners.size(); k++) {
      Point from = corners.get(k);
      Point to = corners.get((k + 1) % corners.size());
      edges.add(fresh.apply("h"));
      double[] factors = {from.y() - to.y(), to.x() - from.x(), from.cross(to)};
      define(edges.get(k), sum(factors, List.of(axes.get(0), axes.get(1), "")), k, k + 1);
    }
    comment(
        polygon.hull().size() == corners.size()
            ? Message.of("help.polygon-explanation.convex")
            : Message.of(
                "help.polygon-explanation.hull",
                polygon.hull().stream().map(this::point).collect(Collectors.joining(", "))));
    List<String> terms = new ArrayList<>();
    for (HalfPlaneFormula.Part part : polygon.formula().parts()) {
      terms.add(part.parts().isEmpty() ? text(part) : dent(part));
    }
    lines.add(fresh.apply("shape") + " = " + String.join(" & ", terms));
    return lines;
  }

  /** Defines a dent, which is the run of edges between two neighbouring corners of the hull. */
  private String dent(HalfPlaneFormula.Part part) {
    if (lines.get(lines.size() - 1).startsWith("//")) {
      comment(Message.of("help.polygon-explanation.dents"));
    }
    String name = fresh.apply("dent");
    define(name, text(part), part.first(), part.end());
    return name;
  }

  /** Adds a definition, with a comment that names the two corners between which it lies. */
  private void define(String name, String formula, int first, int last) {
    Message corners = Message.of("help.polygon-explanation.edge", point(first), point(last));
    lines.add(name + " = " + formula + "   // " + corners);
  }

  private String text(HalfPlaneFormula.Part part) {
    return part.parts().isEmpty()
        ? edges.get(part.first() % edges.size())
        : part.parts().stream()
            .map(each -> each.parts().isEmpty() ? text(each) : "(" + text(each) + ")")
            .collect(Collectors.joining(part.isConjunction() ? " & " : " | "));
  }

  /** Writes a linear form such as 2*x - y + 3. An empty name stands for the constant term. */
  private static String sum(double[] factors, List<String> names) {
    StringBuilder sum = new StringBuilder();
    for (int k = 0; k < factors.length; k++) {
      String size = Numbers.rounded(Math.abs(factors[k]), DIGITS);
      if (factors[k] != 0) {
        String sign = factors[k] < 0 ? "-" : "+";
        sum.append(sum.isEmpty() ? sign.replace("+", "") : " " + sign + " ");
        String term = size.equals("1") ? names.get(k) : size + "*" + names.get(k);
        sum.append(names.get(k).isEmpty() ? size : term);
      }
    }
    return sum.toString();
  }

  private String point(int corner) {
    Point at = polygon.corners().get(corner % polygon.corners().size());
    return Numbers.point(DIGITS, at.x(), at.y());
  }

  private void comment(Message sentence) {
    lines.add("// " + sentence);
  }
}
