package org.ranok.jobs.notebook;

import static java.util.Objects.requireNonNull;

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
 * One edit that makes a faulty text into a script that draws: what a user of a graphing calculator
 * meant by y = 2x, or the result of several fixes in a row.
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

  private final Function<String, CompileResult> compiler;

  private Suggestion(Function<String, CompileResult> compiler) {
    this.compiler = compiler;
  }

  /**
   * The whole new text, if a line of the old one is a bare formula or an equation and the result
   * has no errors.
   */
  public static Optional<String> of(
      CompileResult faulty, Function<String, CompileResult> compiler) {
    return faulty.source().text().length() > MAX_LENGTH
        ? Optional.empty()
        : new Suggestion(compiler).from(faulty);
  }

  private Optional<String> from(CompileResult faulty) {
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
      } else if (fix == null) {
        return Optional.empty();
      }
      compiled =
          compiler.apply(
              drawn.orElseGet(
                  () ->
                      text.substring(0, requireNonNull(fix).span().start())
                          + fix.replacement()
                          + text.substring(fix.span().end())));
    }
    return compiled.hasErrors() || rewritten.isEmpty()
        ? Optional.empty()
        : Optional.of(compiled.source().text());
  }

  /** With the error's line as the RETURN, and any other RETURN made a comment. */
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
    Optional<String> shape =
        equation.matches()
            ? regionOf(equation.group(1), equation.group(2))
            : isReturn || !line.substring(0, error.column() - 1).isBlank()
                ? Optional.empty()
                : Optional.of(formula);
    return shape.map(
        drawn ->
            withoutReturn(text.substring(0, start))
                + "RETURN "
                + drawn
                + line.substring(code.length())
                + withoutReturn(text.substring(end)));
  }

  /** What lies above a graph, or within a curve; nothing if the equation is a definition. */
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
