package org.ranok.language.formula;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ranok.engine.graph.Term;
import org.ranok.support.text.Numbers;

/** Prints displayed equations for LaTeX with the package amsmath. */
final class LatexPrinter extends Printer {
  private static final Pattern INDEXED = Pattern.compile("(.*?\\D)_?(\\d+)");

  /** LaTeX has commands for these Greek letters, which look different from Latin ones. */
  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

  private static final Map<String, String> GREEK_BY_NAME =
      GREEK
          .chars()
          .mapToObj(letter -> Identifiers.ofGreek(letter).orElseThrow())
          .collect(Collectors.toMap(name -> name, name -> "\\" + name));

  /** A display of more rows may continue on the next page. */
  private static final int MAX_UNBROKEN_ROWS = 8;

  /** TeX holds a whole display in its memory, which some thousands of rows exhaust. */
  private static final int MAX_DISPLAY_ROWS = 200;

  private final Map<String, String> symbols = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  @Override
  String program(Listing listing) {
    List<String> rows = new LatexLayout(this, listing).rows();
    StringBuilder text = new StringBuilder();
    for (int from = 0; from < rows.size(); from += MAX_DISPLAY_ROWS) {
      List<String> display = rows.subList(from, Math.min(rows.size(), from + MAX_DISPLAY_ROWS));
      text.append("\\begin{align*}\n  ")
          .append(String.join(" \\\\\n  ", display))
          .append("\n\\end{align*}\n");
    }
    return rows.size() > MAX_UNBROKEN_ROWS
        ? "\\begingroup\\allowdisplaybreaks\n" + text + "\\endgroup\n"
        : text.toString();
  }

  /**
   * Names are set in Latin letters, because pdflatex has no others without further packages. Two
   * names that would look alike, such as a1 and a_1, are told apart by an index.
   */
  @Override
  String name(String name) {
    return symbols.computeIfAbsent(
        name,
        key -> {
          String latin = Identifiers.inLatin(name);
          String plain = latin.matches("[A-Za-z_].*") ? latin : "v" + latin;
          String symbol = symbol(plain);
          for (int k = 2; !taken.add(symbol); k++) {
            symbol = stem(plain) + "_{" + k + "}";
          }
          return symbol;
        });
  }

  /** Tells whether a name that was printed before looks as this one would. */
  boolean isTaken(String latinName) {
    return taken.contains(symbol(latinName));
  }

  private static String symbol(String name) {
    Matcher indexed = INDEXED.matcher(name);
    return indexed.matches() && !indexed.group(1).equals("_")
        ? stem(indexed.group(1)) + "_{" + indexed.group(2) + "}"
        : stem(name);
  }

  private static String stem(String name) {
    return GREEK_BY_NAME.getOrDefault(
        name, name.matches("[A-Za-z]") ? name : "\\mathit{" + name.replace("_", "\\_") + "}");
  }

  @Override
  Printed number(double value) {
    String[] parts = Numbers.exact(value).split("e", -1);
    if (value == Math.PI) {
      return new Printed("\\pi", ATOM);
    }
    return parts.length == 1
        ? new Printed(parts[0], ATOM)
        : new Printed(
            (parts[0].equals("1") ? "" : parts[0] + " \\cdot ") + "10^{" + parts[1] + "}", PRODUCT);
  }

  @Override
  String bracketed(String text) {
    return "\\left(" + text + "\\right)";
  }

  @Override
  Printed product(Term.Binary product) {
    if (product.operator() == '/') {
      return new Printed(
          "\\frac{" + text(product.left()) + "}{" + text(product.right()) + "}", POWER);
    }
    String right = operand(product.right(), POWER);
    boolean isCoefficient =
        product.left() instanceof Term.Literal
            && !Character.isDigit(right.charAt(0))
            && !right.startsWith("\\frac");
    return new Printed(
        operand(product.left(), PRODUCT) + (isCoefficient ? "\\," : " \\cdot ") + right, PRODUCT);
  }

  @Override
  Printed power(Term.Binary power) {
    String base =
        power.left() instanceof Term.Call
            ? bracketed(text(power.left()))
            : operand(power.left(), ATOM);
    return new Printed(base + "^{" + text(power.right()) + "}", POWER);
  }

  @Override
  String call(String function, List<String> arguments) {
    String a = arguments.get(0);
    String name = function.toLowerCase(Locale.ROOT);
    String list = bracketed(String.join(", ", arguments));
    return switch (function) {
      case "SQRT" -> "\\sqrt{" + a + "}";
      case "ABS" -> "\\left|" + a + "\\right|";
      case "FLOOR", "CEIL" -> "\\left\\l" + name + " " + a + "\\right\\r" + name;
      case "LOG10", "LOG2" -> "\\log_{" + name.substring(3) + "}" + list;
      case "ASIN", "ACOS", "ATAN" -> "\\arc" + name.substring(1) + list;
      case "ATAN2", "ROUND", "SIGN", "MOD" -> "\\operatorname{" + name + "}" + list;
      default -> "\\" + name + list;
    };
  }

  @Override
  Term rewritten(Term.Call call) {
    return call.function().equals("HYPOT")
        ? Term.call("SQRT", call.arguments().get(0).toThe(2).plus(call.arguments().get(1).toThe(2)))
        : call;
  }

  @Override
  String ifLess(String a, String b, String then, String otherwise) {
    String first = then + ", & " + a + " < " + b;
    String second = otherwise + ", & " + a + " \\ge " + b;
    return bracketed("\\begin{cases} " + first + " \\\\ " + second + " \\end{cases}");
  }
}
