package org.ranok.language.compile;

import java.nio.file.Path;
import java.util.List;
import org.ranok.geometry.curve.Bezier;
import org.ranok.language.syntax.Span;
import org.ranok.support.io.FileAccess;
import org.ranok.support.io.FileNames;

/** What a formula stands for while a script is compiled. */
public sealed interface Value {
  /**
   * The value of a formula that has an error. Whatever uses it is unknown too, and says nothing.
   */
  Value UNKNOWN = new Unknown();

  /** A node of the graph. If it is a comparison, it holds where all its {@code tests} do. */
  record Real(int node, List<Test> tests) implements Value {
    public Real(int node) {
      this(node, List.of());
    }
  }

  /** One comparison: the difference of its sides must be positive, or, unless strict, zero. */
  record Test(int difference, boolean strict) {}

  /** A curve. */
  record Curve(org.ranok.geometry.Curve curve) implements Value {}

  /** A Bézier curve, which is also a function where a number is expected. */
  record BezierCurve(Bezier bezier) implements Value {}

  /** A file's name as the script wrote it, and the folder of that script. */
  record File(String name, Path folder) implements Value {
    /** Returns the file, if it may be read. A backslash separates folders on every system. */
    Path find(FileAccess files) {
      return files.register(folder.resolve(FileNames.path(name.replace('\\', '/'))));
    }
  }

  /** A value that only other built-ins understand, such as a boundary condition. */
  non-sealed interface Opaque extends Value {
    /** Returns the error for a place where it stands instead of a number or a function. */
    CompileError misplacedAt(Span place);
  }

  /** See {@link #UNKNOWN}. */
  record Unknown() implements Value {}
}
