package org.ranok.language.compile;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ranok.engine.graph.Argument;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.voxel.ImageSize;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.ScriptException;
import org.ranok.language.syntax.Span;
import org.ranok.language.syntax.Statement;
import org.ranok.language.syntax.Statement.Keyword;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Text;

/** Compiles ARGUMENT, RECTANGLE, RECTBMP and RSYSTEM, which set the domain and the R-system. */
final class Declarations {
  private final Expander expander;
  private final Compilation compilation;
  private final Map<Keyword, Span> seen = new EnumMap<>(Keyword.class);

  Declarations(Expander expander) {
    this.expander = expander;
    compilation = expander.compilation;
  }

  static boolean isRectangle(Statement statement) {
    return statement instanceof Statement.Setting setting && setting.keyword() == Keyword.RECTANGLE;
  }

  /** Declares one argument as an axis of the domain, and returns its node. */
  Value argument(Statement.Coordinate coordinate, int index, boolean included, Context context) {
    String name = coordinate.name().text();
    if (index >= Argument.MAX_COUNT) {
      throw new CompileError(
          coordinate.span(), Message.of("compile.argument.too-many", Argument.MAX_COUNT));
    }
    if (!included && compilation.domain.hasOwn(name)) {
      compilation.diagnostics.error(
          coordinate.span(),
          Message.of("compile.argument.duplicate", Text.quote(name)),
          Message.of("compile.name.duplicate-hint"));
    }
    Axis axis = Axis.withDefaultRange(name);
    try {
      axis = axisWithRange(coordinate, context).orElse(axis);
    } catch (CompileError error) {
      compilation.diagnostics.add(error.diagnosticIn(context));
    }
    compilation.domain.declare(index, axis, included);
    return new Value.Real(compilation.graph.argument(index));
  }

  double alpha(Statement.Setting setting, Context context) {
    double[] given = numbers(setting, 1, "RSYSTEM(alpha)", context);
    return given.length == 0
        ? context.alpha()
        : checkAlpha(given[0], setting.arguments().get(0).span());
  }

  static double checkAlpha(double alpha, Span place) {
    if (alpha <= -1 || alpha > 1) {
      throw new CompileError(
          place,
          Message.of("compile.alpha.out-of-range", Numbers.exact(alpha)),
          Message.of("compile.alpha.out-of-range-hint"));
    }
    return alpha;
  }

  void domain(Statement.Setting setting, Context context) {
    Span earlier = seen.put(setting.keyword(), setting.span());
    if (earlier != null) {
      compilation.diagnostics.add(
          Diagnostic.style(
              setting.span(),
              Message.of("compile.setting.repeated", setting.keyword(), earlier.line()),
              null));
    }
    try {
      if (setting.keyword() == Keyword.RECTANGLE) {
        compilation.domain.isRectPending = false;
        double[] c = numbers(setting, 4, "RECTANGLE(x0, y0, x1, y1)", context);
        compilation.domain.declaredRect =
            c.length == 0 ? null : Rect.ofCorners(c[0], c[1], c[2], c[3]);
      } else {
        double[] sides = numbers(setting, 2, "RECTBMP(width, height)", context);
        compilation.domain.size = sides.length == 0 ? null : ImageSize.of(sides[0], sides[1]);
      }
    } catch (Graph.TooLarge | ScriptException fatal) {
      throw fatal;
    } catch (InputException e) {
      throw new CompileError(setting.span(), e.message());
    }
  }

  private Optional<Axis> axisWithRange(Statement.Coordinate coordinate, Context context) {
    String name = coordinate.name().text();
    if (coordinate.range().size() > 2) {
      throw CompileError.tooMany(
          coordinate.span(),
          coordinate.range(),
          Message.of("compile.range.wrong-count"),
          Message.of("compile.range.wrong-count-hint", name));
    }
    double[] ends = numbers(coordinate.range(), Message.of("compile.subject.range"), context);
    if (ends.length == 0) {
      return Optional.empty();
    }
    double other = ends.length == 1 ? -ends[0] : ends[1];
    if (other == ends[0] || Double.isInfinite(other - ends[0])) {
      throw new CompileError(
          coordinate.span(),
          other == ends[0]
              ? Message.of("compile.range.empty", name)
              : Message.of("compile.range.too-large", name),
          Message.of("compile.range.ends-hint"));
    }
    return Optional.of(new Axis(name, Math.min(ends[0], other), Math.max(ends[0], other), true));
  }

  private double[] numbers(Statement.Setting setting, int count, String form, Context context) {
    List<Expr> given = setting.arguments();
    double[] numbers =
        numbers(given, Message.of("compile.subject.setting", setting.keyword()), context);
    if (given.size() != count) {
      throw CompileError.wrongCount(
          setting.span(),
          given,
          count,
          Message.of("compile.setting.wrong-count", setting.keyword(), count, given.size()),
          Message.of("compile.form-hint", form));
    }
    return numbers;
  }

  /** Evaluates the numbers, or returns an empty array if any of them has an error. */
  private double[] numbers(List<Expr> given, Message subject, Context context) {
    double[] numbers = new double[given.size()];
    boolean known = true;
    for (int k = 0; k < numbers.length; k++) {
      numbers[k] = expander.number(given.get(k), context, subject);
      known &= !Double.isNaN(numbers[k]);
    }
    return known ? numbers : new double[0];
  }
}
