package org.ranok.language.compile;

import java.nio.file.Path;
import java.util.List;
import org.ranok.geometry.curve.Bezier;
import org.ranok.language.syntax.Span;
import org.ranok.support.io.FileAccess;
import org.ranok.support.io.FileNames;

/** What an expression evaluates to while a script is compiled. */
public sealed interface Value {
  /** This is the value after an error. Whatever uses it is unknown too, and reports nothing. */
  Value UNKNOWN = new Unknown();

  /** A number or a function, as a node. A chain of comparisons also keeps each one, for IF. */
  record Real(int node, List<Comparison> comparisons) implements Value {
    public Real(int node) {
      this(node, List.of());
    }
  }

  /** A comparison. It holds where the difference is positive, and at zero unless it is strict. */
  record Comparison(int difference, boolean strict) {}

  /** A curve, which needs a built-in such as CONTOUR to become a function. */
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

  /** The type of {@link #UNKNOWN}. */
  record Unknown() implements Value {}
}
