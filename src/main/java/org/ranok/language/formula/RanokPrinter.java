package org.ranok.language.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.ranok.engine.graph.Term;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Numbers;

/** A script that needs nothing but arithmetic and the elementary functions. */
final class RanokPrinter extends Printer {
  @Override
  String program(Listing listing) {
    Rect rect = listing.sampling().rect();
    List<String> lines = new ArrayList<>();
    lines.add("RECTANGLE(" + numbers(rect.corners()) + ")");
    listing
        .sampling()
        .size()
        .ifPresent(size -> lines.add("RECTBMP(" + numbers(size.width(), size.height()) + ")"));
    lines.add(
        listing.axes().stream()
            .map(
                axis ->
                    axis.name()
                        + (axis.hasOwnRange() ? "(" + numbers(axis.from(), axis.to()) + ")" : ""))
            .collect(Collectors.joining(", ", "ARGUMENT ", "")));
    for (Listing.Definition definition : listing.definitions()) {
      lines.add(
          (definition.term() instanceof Term.Literal || isNegativeNumber(definition.term())
                  ? "CONSTANT "
                  : "FUNCTION ")
              + definition.name()
              + " = "
              + text(definition.term()));
    }
    lines.add("RETURN " + text(listing.result()));
    return String.join("\n", lines) + "\n";
  }

  private static boolean isNegativeNumber(Term term) {
    return term instanceof Term.Negation negation && negation.operand() instanceof Term.Literal;
  }

  private static String numbers(double... values) {
    return Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(", "));
  }

  @Override
  String name(String name) {
    return name;
  }

  @Override
  String call(String function, List<String> arguments) {
    return function + "(" + String.join(", ", arguments) + ")";
  }

  @Override
  String ifLess(String a, String b, String then, String otherwise) {
    return "IF(" + a + " < " + b + ", " + then + ", " + otherwise + ")";
  }

  @Override
  Printed power(Term.Binary power) {
    return new Printed(within(power.left(), ATOM) + "^" + within(power.right(), ATOM), POWER);
  }
}
