package org.ranok.language.compile;

import java.nio.file.Path;
import java.util.List;
import org.ranok.geometry.curve.Bezier;
import org.ranok.numerics.solver.Condition;

/** What a formula stands for while a script is compiled. */
sealed interface Value {
  /** The value of what has an error, or of a parameter not yet given. It spreads in silence. */
  Value UNKNOWN = new Unknown();

  /** A node of the graph. If it is a comparison, it holds where all its {@code tests} do. */
  record Real(int node, List<Test> tests) implements Value {
    Real(int node) {
      this(node, List.of());
    }
  }

  /** One comparison: the difference of its sides must be positive, or, unless strict, zero. */
  record Test(int difference, boolean strict) {}

  /** A curve. */
  record Curve(org.ranok.geometry.Curve curve) implements Value {}

  /** A Bézier curve, which is also a function where a number is expected. */
  record BezierCurve(Bezier bezier) implements Value {}

  /** What FIXED or FLUX gives, for POISSON. */
  record BoundaryCondition(Condition condition) implements Value {}

  /** A file, as named and as found from its script's folder. */
  record File(String name, Path folder) implements Value {}

  /** See {@link #UNKNOWN}. */
  record Unknown() implements Value {}
}
