package org.ranok.differential;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ranok.fixtures.Scripts;
import org.ranok.language.compile.Program;
import org.ranok.support.math.Rect;

/**
 * A whole generated script.
 *
 * @param system the parameter of its R-system, or 0 for the usual one
 * @param curve a curve named {@code guide}, which the jobs on curves take
 */
record Script(boolean isBody, Rect rect, double system, Expression curve, Expression result) {
  static final Rect DEFAULT_RECT = new Rect(-5, -5, 5, 5);
  static final String CURVE_NAME = "guide";

  Script withResult(Expression other) {
    return new Script(isBody, rect, system, curve, other);
  }

  Script withCurve(Expression other) {
    return new Script(isBody, rect, system, other, result);
  }

  Script withUsualSystem() {
    return new Script(isBody, rect, 0, curve, result);
  }

  /** The same with its result put into a template, at {@code #0}. */
  Script wrapped(String template) {
    return withResult(Expression.function(template, result));
  }

  Program compile() {
    return Scripts.compile(text(), Path.of(""));
  }

  String text() {
    List<String> lines = new ArrayList<>();
    lines.add("RECTANGLE(" + Scripts.list(rect.x0(), rect.y0(), rect.x1(), rect.y1()) + ")");
    if (isBody) {
      lines.add("ARGUMENT x, y, z(-5, 5)");
    }
    if (system != 0) {
      lines.add("RSYSTEM(" + system + ")");
    }
    Map<Expression, String> names = new LinkedHashMap<>();
    lines.add("CURVE " + CURVE_NAME + " = " + textOf(curve, names, lines));
    lines.add("RETURN " + textOf(result, names, lines));
    return String.join("\n", lines);
  }

  /** Adds to the lines the definitions that the text needs. */
  private static String textOf(
      Expression expression, Map<Expression, String> names, List<String> lines) {
    if (names.containsKey(expression)) {
      return names.get(expression);
    }
    String text = expression.text(part -> textOf(part, names, lines));
    if (!expression.isNamed()) {
      return text;
    }
    String name = "part" + (names.size() + 1);
    names.put(expression, name);
    String keyword =
        expression.kind() == Expression.Kind.NUMBER ? "CONSTANT" : expression.kind().name();
    lines.add(keyword + " " + name + " = " + text);
    return name;
  }
}
