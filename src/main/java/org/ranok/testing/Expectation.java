package org.ranok.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.compile.Program;
import org.ranok.eval.PointEvaluator;
import org.ranok.syntax.Lexeme;
import org.ranok.syntax.Source;
import org.ranok.syntax.Span;
import org.ranok.text.Numbers;
import org.ranok.voxel.Slice;

/** A comment such as {@code // expect (0, 0) inside}, and whether the model meets it. */
public record Expectation(Span comment, String problem) {
  private static final Pattern START =
      Pattern.compile("(?is)(?://|#|/\\*)\\s*+(expect:?+\\s*+[(\\d.+-].*?)(?:\\*/)?");
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)expect:?+\\s*+\\(([^)]*+)\\)\\s*+(?:(inside|outside|undefined)\\b.*+|=\\s*+([^\\s±]+?)(?:\\s*+(?:±|\\+-)\\s*+(\\S++))?)\\s*+");
  private static final double RELATIVE_TOLERANCE = 1e-6;
  private static final double MIN_TOLERANCE = 1e-9;

  /** Checks all the expectations of a script. */
  public static List<Expectation> check(Source source, Program program) {
    Slice slice = program.slice(program.result());
    List<Expectation> checked = new ArrayList<>();
    for (Lexeme lexeme : Lexeme.allOf(source)) {
      Matcher start =
          START.matcher(lexeme.kind() == Lexeme.Kind.COMMENT ? lexeme.span().text() : "");
      if (start.matches()) {
        checked.add(new Expectation(lexeme.span(), problem(start.group(1), slice)));
      }
    }
    return checked;
  }

  public boolean isMet() {
    return problem.isEmpty();
  }

  private static String problem(String text, Slice slice) {
    String unreadable =
        "this expectation cannot be read; write expect (0, 0) inside, outside, undefined, = 1.5 or = 1.41 +- 0.01";
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      return unreadable;
    }
    double[] point =
        Arrays.stream(form.group(1).split(",", -1)).mapToDouble(Expectation::number).toArray();
    double wanted = form.group(3) == null ? 0 : number(form.group(3));
    double tolerance =
        form.group(4) != null
            ? number(form.group(4))
            : Math.max(MIN_TOLERANCE, RELATIVE_TOLERANCE * Math.abs(wanted));
    if (point.length < 2
        || point.length > slice.point().length
        || Double.isNaN(Arrays.stream(point).sum() + wanted + tolerance)) {
      return unreadable;
    }
    double value = new PointEvaluator(slice.pointTape(point.length, false)).at(point)[0];
    String side = Double.isNaN(value) ? "undefined" : value >= 0 ? "inside" : "outside";
    String at = Numbers.point(15, point);
    if (form.group(2) == null) {
      return Math.abs(value - wanted) <= tolerance
          ? ""
          : "the value at "
              + at
              + " should be "
              + Numbers.exact(wanted)
              + ", but it is "
              + Numbers.rounded(value, 10);
    }
    String wantedSide = form.group(2).toLowerCase(Locale.ROOT);
    return side.equals(wantedSide) ? "" : at + " should be " + wantedSide + ", but it is " + side;
  }

  private static double number(String text) {
    return Numbers.parse(text).orElse(Double.NaN);
  }
}
