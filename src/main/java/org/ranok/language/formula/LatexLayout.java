package org.ranok.language.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ranok.engine.graph.Term;

/**
 * Breaks a listing into rows that fit an A4 page. A sum continues on the next row. TeX cannot break
 * a root, a fraction or a bracket, so a part of one that is too wide gets a name and its own row.
 */
final class LatexLayout {
  /** This is the text width of LaTeX's article class on A4. All widths here are in points. */
  private static final double TEXT_WIDTH = 345;

  /** This is the width of the equals sign, or of the indent and sign that begin a continued row. */
  private static final double LEAD_WIDTH = 28;

  /** A name that leaves less room than this is too long for any layout. */
  private static final double MIN_ROOM = 100;

  /** A part that is no wider than a new name is not worth naming. */
  private static final double NAME_WIDTH = 25;

  private static final Pattern TOKEN = Pattern.compile("\\\\[A-Za-z]+|[^\\s{}^]");

  /** This matches the two rows of a choice that has no other choice inside it. */
  private static final Pattern CASES =
      Pattern.compile("\\\\begin\\{cases}([^&]*&[^&]*)\\\\\\\\([^&]*&[^&]*?)\\\\end\\{cases}");

  private final LatexPrinter printer;
  private final Listing listing;
  private final String heading;
  private final double room;
  private final List<String> rows = new ArrayList<>();
  private int lastIndex;

  LatexLayout(LatexPrinter printer, Listing listing) {
    this.printer = printer;
    this.listing = listing;
    heading =
        listing.axes().stream()
            .map(axis -> printer.name(axis.name()))
            .collect(Collectors.joining(", ", "f(", ")"));
    double widestName = width(heading);
    for (Listing.Definition definition : listing.definitions()) {
      widestName = Math.max(widestName, width(printer.name(definition.name())));
    }
    room = Math.max(MIN_ROOM, TEXT_WIDTH - widestName - LEAD_WIDTH);
  }

  List<String> rows() {
    for (Listing.Definition definition : listing.definitions()) {
      addEquation(printer.name(definition.name()), definition.term());
    }
    addEquation(heading, listing.result());
    return rows;
  }

  private void addEquation(String left, Term right) {
    List<String> summands = summands(right);
    String start = left + " &= ";
    String row = summands.get(0);
    for (String summand : summands.subList(1, summands.size())) {
      if (width(row + " " + summand) > room) {
        rows.add(start + row);
        start = "&\\quad ";
        row = summand;
      } else {
        row += " " + summand;
      }
    }
    rows.add(start + row);
  }

  /** Returns the texts of the summands, each with its sign and narrow enough for a row. */
  private List<String> summands(Term term) {
    if (term instanceof Term.Binary sum && (sum.operator() == '+' || sum.operator() == '-')) {
      List<String> summands = summands(sum.left());
      summands.add(sum.operator() + " " + printer.operand(narrowed(sum.right()), Printer.PRODUCT));
      return summands;
    }
    return new ArrayList<>(List.of(printer.text(narrowed(term))));
  }

  /** Replaces the term's widest parts with names until it fits a row. */
  private Term narrowed(Term term) {
    List<Term> parts = new ArrayList<>(term.children());
    Term result = term;
    while (!parts.isEmpty() && width(printer.operand(result, Printer.PRODUCT)) > room) {
      int widest = 0;
      for (int k = 1; k < parts.size(); k++) {
        if (savingOf(parts.get(k)) > savingOf(parts.get(widest))) {
          widest = k;
        }
      }
      if (savingOf(parts.get(widest)) <= 0) {
        break;
      }
      parts.set(widest, named(parts.get(widest)));
      result = withParts(term, parts);
    }
    return result;
  }

  private double savingOf(Term part) {
    return part instanceof Term.Name ? 0 : width(printer.text(part)) - NAME_WIDTH;
  }

  private Term named(Term part) {
    do {
      lastIndex++;
    } while (printer.isTaken("u" + lastIndex));
    String name = "u" + lastIndex;
    addEquation(printer.name(name), part);
    return new Term.Name(name);
  }

  private static Term withParts(Term term, List<Term> parts) {
    if (term instanceof Term.Binary binary) {
      return new Term.Binary(parts.get(0), binary.operator(), parts.get(1));
    }
    if (term instanceof Term.Call call) {
      return new Term.Call(call.function(), List.copyOf(parts));
    }
    if (term instanceof Term.IfLess) {
      return new Term.IfLess(parts.get(0), parts.get(1), parts.get(2), parts.get(3));
    }
    return new Term.Negation(parts.get(0));
  }

  /**
   * Estimates the width of a formula in 10-point Computer Modern. The estimate errs on the wide
   * side, since it sets indices at full size and the two halves of a fraction side by side.
   */
  private static double width(String latex) {
    Matcher cases = CASES.matcher(latex);
    if (cases.find()) {
      String wider =
          width(cases.group(1)) > width(cases.group(2)) ? cases.group(1) : cases.group(2);
      // The brace and the gap between the columns are as wide as two plus signs.
      return width(
          latex.substring(0, cases.start())
              + wider.replace("&", "++")
              + latex.substring(cases.end()));
    }
    double width = 0;
    Matcher tokens = TOKEN.matcher(latex);
    while (tokens.find()) {
      width += tokenWidth(tokens.group());
    }
    return width;
  }

  private static double tokenWidth(String token) {
    return switch (token) {
      case "\\", "\\mathit", "\\operatorname" -> 0;
      case "_", ".", "\\frac", "\\left", "\\right" -> 3;
      case "m", "w", "\\cdot" -> 9;
      case "M", "W", "\\sqrt" -> 11;
      case "+", "-", "<", "\\ge" -> 13;
      default -> {
        if (token.startsWith("\\")) {
          // A function is set as its name, which is wider than a Greek letter of that name.
          yield 5 * token.length();
        }
        if (Character.isUpperCase(token.charAt(0))) {
          yield 9;
        }
        yield Character.isDigit(token.charAt(0)) ? 5 : 5.7;
      }
    };
  }
}
