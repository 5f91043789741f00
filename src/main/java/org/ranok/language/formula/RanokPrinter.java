package org.ranok.language.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.ranok.engine.graph.Term;
import org.ranok.engine.voxel.Sampling;
import org.ranok.language.compile.Axis;
import org.ranok.support.text.Numbers;

/** Prints a RANOK script that needs nothing but arithmetic and the elementary functions. */
final class RanokPrinter extends Printer {
  @Override
  String program(Listing listing) {
    Sampling sampling = listing.sampling();
    List<String> lines = new ArrayList<>();
    lines.add("RECTANGLE(" + numbers(sampling.rect().corners()) + ")");
    sampling
        .size()
        .ifPresent(size -> lines.add("RECTBMP(" + numbers(size.width(), size.height()) + ")"));
    lines.add("ARGUMENT " + String.join(", ", listing.axes().stream().map(this::axis).toList()));
    for (Listing.Definition definition : listing.definitions()) {
      String keyword = isNumber(definition.term()) ? "CONSTANT " : "FUNCTION ";
      lines.add(keyword + definition.name() + " = " + text(definition.term()));
    }
    lines.add("RETURN " + text(listing.result()));
    return String.join("\n", lines) + "\n";
  }

  private String axis(Axis axis) {
    return axis.name() + (axis.hasOwnRange() ? "(" + numbers(axis.from(), axis.to()) + ")" : "");
  }

  private static boolean isNumber(Term term) {
    Term unsigned = term instanceof Term.Negation negation ? negation.operand() : term;
    return unsigned instanceof Term.Literal;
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
    return new Printed(operand(power.left(), ATOM) + "^" + operand(power.right(), ATOM), POWER);
  }
}
