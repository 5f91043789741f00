package org.ranok.library;

import java.util.function.IntBinaryOperator;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.geometry.Point;
import org.ranok.geometry.curve.Bezier;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * Builds the implicit polynomial of a Bézier curve of degree up to three. It is Bézout's resultant
 * of x(t) − x and y(t) − y, scaled to slope 1 at the middle of the curve.
 */
final class ImplicitBezier {
  /** A coefficient below this fraction of the curve's size is taken for rounding error. */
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
    // Entry (i, j) is the cross product of terms i and j. Term 0 is taken relative to (x, y).
    IntBinaryOperator entry =
        (i, j) ->
            j > 0
                ? graph.constant(terms[i].cross(terms[j]) / size / size)
                : graph.scale(
                    graph.subtract(
                        graph.scale(graph.argumentFrom(1, terms[0].y()), terms[i].x()),
                        graph.scale(graph.argumentFrom(0, terms[0].x()), terms[i].y())),
                    -1 / size / size);
    int polynomial;
    if (isStraight) {
      polynomial = entry.applyAsInt(1, 0);
    } else if (terms[3].length() <= NEGLIGIBLE * size) {
      polynomial = ofQuadratic(graph, entry);
    } else {
      polynomial = ofCubic(graph, entry);
    }
    Formula formula = new Formula(graph, polynomial);
    Point left = terms[1].unit().left();
    double slopeX = new Formula(graph, formula.derivative(0)).valueAt(terms[0].x(), terms[0].y());
    double slopeY = new Formula(graph, formula.derivative(1)).valueAt(terms[0].x(), terms[0].y());
    double slope = left.x() * slopeX + left.y() * slopeY;
    if (!(Math.abs(slope) * size > MIN_SLOPE) || terms[1].length() <= NEGLIGIBLE * size) {
      throw new InputException(Message.of("library.implicit.singular"));
    }
    return graph.scale(polynomial, 1 / slope);
  }

  private static int ofQuadratic(Graph graph, IntBinaryOperator entry) {
    int a = entry.applyAsInt(2, 1);
    int b = entry.applyAsInt(2, 0);
    return minor(graph, a, b, b, entry.applyAsInt(1, 0));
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

  /** Builds the determinant a·d − b·c. */
  private static int minor(Graph graph, int a, int b, int c, int d) {
    return graph.subtract(graph.multiply(a, d), graph.multiply(b, c));
  }

  /** Returns the coefficients of the powers of t − ½, which it finds from points of the curve. */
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
