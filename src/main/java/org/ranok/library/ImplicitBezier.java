package org.ranok.library;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.geometry.Point;
import org.ranok.geometry.curve.Bezier;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * The polynomial of a Bézier curve of degree up to three, as Bézout's resultant of x(t) − x and
 * y(t) − y.
 */
final class ImplicitBezier {
  /**
   * Of the curve's size: a smaller coefficient is rounding, as in a parabola that is given by four
   * points.
   */
  private static final double NEGLIGIBLE = 1e-12;

  /** The resultant is a product of up to three entries, each of which may be that small. */
  private static final double MIN_SLOPE = NEGLIGIBLE * NEGLIGIBLE * NEGLIGIBLE;

  private ImplicitBezier() {}

  static int of(Graph graph, Bezier bezier) {
    Point[] terms = aboutMiddle(bezier);
    double size = terms[1].length() + terms[2].length() + terms[3].length();
    boolean isStraight =
        Math.abs(terms[1].cross(terms[2]))
                + Math.abs(terms[1].cross(terms[3]))
                + Math.abs(terms[2].cross(terms[3]))
            <= NEGLIGIBLE * size * size;
    // Entry (i, j) is the cross product of terms i and j, of which term 0 is measured from the
    // point.
    IntBinaryOperator entry =
        (i, j) ->
            j > 0
                ? graph.constant(terms[i].cross(terms[j]) / size / size)
                : graph.scale(
                    graph.subtract(
                        graph.scale(graph.argumentFrom(1, terms[0].y()), terms[i].x()),
                        graph.scale(graph.argumentFrom(0, terms[0].x()), terms[i].y())),
                    -1 / size / size);
    int polynomial =
        isStraight
            ? entry.applyAsInt(1, 0)
            : terms[3].length() <= NEGLIGIBLE * size
                ? minor(
                    graph,
                    entry.applyAsInt(2, 1),
                    entry.applyAsInt(2, 0),
                    entry.applyAsInt(2, 0),
                    entry.applyAsInt(1, 0))
                : ofCubic(graph, entry);
    Formula formula = new Formula(graph, polynomial);
    Point left = terms[1].unit().left();
    double slope =
        IntStream.range(0, 2)
            .mapToDouble(
                axis ->
                    (axis == 0 ? left.x() : left.y())
                        * new Formula(graph, formula.derivative(axis))
                            .valueAt(terms[0].x(), terms[0].y()))
            .sum();
    if (!(Math.abs(slope) * size > MIN_SLOPE) || terms[1].length() <= NEGLIGIBLE * size) {
      throw new InputException(Message.of("library.implicit.singular"));
    }
    return graph.scale(polynomial, 1 / slope);
  }

  private static int ofCubic(Graph graph, IntBinaryOperator entry) {
    int a = entry.applyAsInt(3, 2);
    int b = entry.applyAsInt(3, 1);
    int c = entry.applyAsInt(3, 0);
    int d = graph.add(c, entry.applyAsInt(2, 1));
    int e = entry.applyAsInt(2, 0);
    int f = entry.applyAsInt(1, 0);
    return graph.add(
        minor(graph, a, b, minor(graph, b, e, c, f), minor(graph, d, e, e, f)),
        graph.multiply(c, minor(graph, b, d, c, e)));
  }

  /** a·d − b·c. */
  private static int minor(Graph graph, int a, int b, int c, int d) {
    return graph.subtract(graph.multiply(a, d), graph.multiply(b, c));
  }

  /** The coefficients of the powers of t − ½, from four points of the curve. */
  private static Point[] aboutMiddle(Bezier bezier) {
    Point middle = bezier.at(0.5);
    Point odd = bezier.at(1).minus(bezier.at(0));
    Point innerOdd = bezier.at(0.75).minus(bezier.at(0.25)).times(2);
    Point cubic = bezier.degree() < 3 ? new Point(0, 0) : odd.minus(innerOdd).times(16.0 / 3);
    return new Point[] {
      middle,
      odd.minus(cubic.times(0.25)),
      bezier.at(1).minus(middle).plus(bezier.at(0).minus(middle)).times(2),
      cubic
    };
  }
}
