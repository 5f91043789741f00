package org.ranok.jobs.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.graph.Argument;
import org.ranok.jobs.service.Probe;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.language.syntax.Lexeme;
import org.ranok.language.syntax.Source;
import org.ranok.language.syntax.Span;
import org.ranok.support.text.Message;
import org.ranok.support.text.NumberLists;
import org.ranok.support.text.Numbers;

/** A comment such as {@code // expect (0, 0) inside}, and whether the model meets it. */
public record Expectation(Span comment, Optional<Message> problem) {
  private static final Pattern START =
      Pattern.compile("(?is)(?://|#|/\\*)\\s*+(expect:?+\\s*+[(\\d.+-].*?)(?:\\*/)?");
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)expect:?+\\s*+\\(([^)]*+)\\)\\s*+(?:(inside|outside|undefined)\\b.*+|=\\s*+([^\\s±]+?)(?:\\s*+(?:±|\\+-)\\s*+(\\S++))?)\\s*+");
  private static final double RELATIVE_TOLERANCE = 1e-6;
  private static final double MIN_TOLERANCE = 1e-9;

  /** Checks all the expectations of a script. */
  public static List<Expectation> check(Source source, ScriptFunction function) {
    List<Expectation> checked = new ArrayList<>();
    forEach(
        source,
        (comment, text) ->
            checked.add(new Expectation(comment, Optional.ofNullable(problem(text, function)))));
    return checked;
  }

  /** Returns the text of each expectation, from the word "expect" on. */
  public static List<String> textsIn(Source source) {
    List<String> found = new ArrayList<>();
    forEach(source, (comment, text) -> found.add(text));
    return found;
  }

  private static void forEach(Source source, BiConsumer<Span, String> action) {
    for (Lexeme lexeme : Lexeme.allOf(source)) {
      Matcher start =
          START.matcher(lexeme.kind() == Lexeme.Kind.COMMENT ? lexeme.span().text() : "");
      if (start.matches()) {
        action.accept(lexeme.span(), start.group(1));
      }
    }
  }

  public boolean isMet() {
    return problem.isEmpty();
  }

  private static @Nullable Message problem(String text, ScriptFunction function) {
    Message unreadable = Message.of("testing.expectation.unreadable");
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      return unreadable;
    }
    double[] point = NumberLists.parse(form.group(1), 2, Argument.MAX_COUNT).orElse(null);
    double wanted = form.group(3) == null ? 0 : number(form.group(3));
    double tolerance =
        form.group(4) != null
            ? number(form.group(4))
            : Math.max(MIN_TOLERANCE, RELATIVE_TOLERANCE * Math.abs(wanted));
    if (point == null || Double.isNaN(wanted + tolerance)) {
      return unreadable;
    }
    if (point.length > function.axes().size()) {
      return Message.of(
          "service.probe.wrong-coordinate-count", point.length, function.axes().size());
    }
    double value = new Probe(function, point).value();

    String at = Numbers.point(15, point);
    if (form.group(2) == null) {
      String found = Numbers.rounded(value, 10);
      return Math.abs(value - wanted) <= tolerance
          ? null
          : Message.of("testing.expectation.wrong-value", at, Numbers.exact(wanted), found);
    }
    String definedSide = value >= 0 ? "inside" : "outside";
    String side = Double.isNaN(value) ? "undefined" : definedSide;
    String wantedSide = form.group(2).toLowerCase(Locale.ROOT);
    return side.equals(wantedSide)
        ? null
        : Message.of("testing.expectation.wrong-side", at, inWords(wantedSide), inWords(side));
  }

  private static Message inWords(String side) {
    return switch (side) {
      case "inside" -> Message.of("testing.expectation.inside");
      case "outside" -> Message.of("testing.expectation.outside");
      default -> Message.of("testing.expectation.undefined");
    };
  }

  private static double number(String text) {
    return Numbers.parse(text).orElse(Double.NaN);
  }
}
