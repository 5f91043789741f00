package org.ranok.jobs.notebook;

import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.language.compile.CompileResult;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Lexeme;
import org.ranok.language.syntax.Span;

/**
 * Suggests how to turn a faulty text into a script that draws. It guesses what a user of a graphing
 * calculator meant by y = 2x, and applies the compiler's own fixes as well.
 */
public final class Suggestion {
  private static final int MAX_EDITS = 8;

  /** Each edit compiles the text again, which must stay quick. */
  private static final int MAX_LENGTH = 4000;

  private static final Pattern RETURN =
      Pattern.compile("(?im)^[\\t\\p{Zs}]*RETURN\\b[\\t\\p{Zs}]*");
  private static final Pattern EQUATION = Pattern.compile("([^<>=]+?)\\s*==?\\s*([^<>=]+)");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\w]*");
  private static final Pattern GRAPH = Pattern.compile("[a-z]\\(\\s*x\\s*\\)");

  private Suggestion() {}

  /**
   * Returns the whole new text, if a line of the old one is a bare formula or an equation and the
   * result has no errors.
   */
  public static Optional<String> of(
      CompileResult faulty, Function<String, CompileResult> compiler) {
    if (faulty.source().text().length() > MAX_LENGTH) {
      return Optional.empty();
    }
    CompileResult compiled = faulty;
    Set<Integer> rewritten = new HashSet<>();
    for (int edits = 0; edits < MAX_EDITS && compiled.hasErrors(); edits++) {
      Diagnostic error = Diagnostic.firstError(compiled.diagnostics());
      String text = compiled.source().text();
      Diagnostic.Fix fix = error.fix();
      if (!error.span().source().equals(compiled.source())) {
        return Optional.empty();
      }
      Optional<String> drawn =
          rewritten.contains(error.span().line())
              ? Optional.empty()
              : withLineDrawn(text, error.span());
      if (drawn.isPresent()) {
        rewritten.add(error.span().line());
        compiled = compiler.apply(drawn.get());
      } else if (fix != null) {
        String before = text.substring(0, fix.span().start());
        compiled = compiler.apply(before + fix.replacement() + text.substring(fix.span().end()));
      } else {
        return Optional.empty();
      }
    }
    return compiled.hasErrors() || rewritten.isEmpty()
        ? Optional.empty()
        : Optional.of(compiled.source().text());
  }

  /** Makes the error's line the RETURN, and turns any other RETURN into a comment. */
  private static Optional<String> withLineDrawn(String text, Span error) {
    int start = error.start() - error.column() + 1;
    int end = (text + "\n").indexOf('\n', error.start());
    String line = text.substring(start, end);
    String code = line.split("//|#|/\\*", 2)[0].stripTrailing();
    Matcher returning = RETURN.matcher(code);
    boolean isReturn = returning.lookingAt();
    String formula = code.substring(isReturn ? returning.end() : 0).strip();
    Matcher equation = EQUATION.matcher(formula);
    Matcher word = NAME.matcher(formula);
    if (formula.isEmpty()
        || (word.lookingAt() && Lexeme.KEYWORDS.contains(word.group().toUpperCase(Locale.ROOT)))) {
      return Optional.empty();
    }
    Optional<String> shape = Optional.empty();
    if (equation.matches()) {
      shape = regionOf(equation.group(1), equation.group(2));
    } else if (!isReturn && line.substring(0, error.column() - 1).isBlank()) {
      shape = Optional.of(formula);
    }
    String before = withoutReturn(text.substring(0, start));
    String after = line.substring(code.length()) + withoutReturn(text.substring(end));
    return shape.map(drawn -> before + "RETURN " + drawn + after);
  }

  /** Returns the region above a graph or within a curve, unless the equation is a definition. */
  private static Optional<String> regionOf(String left, String right) {
    if (left.equals("x") || left.equals("y")) {
      return Optional.of(left + " > " + right);
    }
    if (GRAPH.matcher(left).matches()) {
      return Optional.of("y > " + right);
    }
    return NAME.matcher(left).matches() ? Optional.empty() : Optional.of(left + " < " + right);
  }

  private static String withoutReturn(String text) {
    return RETURN.matcher(text).replaceAll("// $0");
  }
}
