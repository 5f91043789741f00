package org.ranok.language.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ranok.engine.graph.Term;
import org.ranok.support.text.Numbers;

/**
 * The base of the printers for programming languages, which write a function f and its helpers. A
 * helper is used where the language lacks a function, or has one that turns NaN into a number.
 */
abstract class CodePrinter extends Printer {
  private final Identifiers identifiers;
  private final Map<String, String> helpers;
  private final Set<String> used = new TreeSet<>();

  /** A script's names avoid the pattern {@code reserved}. The map holds each helper's source. */
  CodePrinter(String reserved, Map<String, String> helpers) {
    this.helpers = helpers;
    Predicate<String> isWord = Pattern.compile(reserved).asMatchPredicate();
    identifiers =
        new Identifiers(name -> name.equals("f") || helpers.containsKey(name) || isWord.test(name));
  }

  /**
   * Adds the functions that choose by a comparison, in the syntax of C. The languages' own would
   * drop an undefined operand. Here it fails both comparisons, and the last branch passes it on.
   */
  static Map<String, String> withChoices(String modifier, String type, Map<String, String> others) {
    Map<String, String> all = new HashMap<>(others);
    Map.of(
            "minimum", "(T a, T b) { return a < b ? a : a >= b ? b : a + b; }",
            "maximum", "(T a, T b) { return a > b ? a : a <= b ? b : a + b; }",
            "signum", "(T a) { return a > 0.0 ? 1.0 : a < 0.0 ? -1.0 : a; }",
            "if_less", "(T a, T b, T c, T d) { return a < b ? c : a >= b ? d : a + b; }")
        .forEach(
            (name, rest) -> all.put(name, modifier + type + " " + name + rest.replace("T", type)));
    return all;
  }

  /** Returns the language's name for a built-in of RANOK. */
  abstract String function(String builtin);

  @Override
  final String name(String name) {
    return identifiers.of(name);
  }

  @Override
  final String call(String builtin, List<String> arguments) {
    String function = function(builtin);
    if (helpers.containsKey(function)) {
      used.add(function);
    }
    return function + "(" + String.join(", ", arguments) + ")";
  }

  /** Prints a number with a point or an exponent, to avoid integer division. */
  @Override
  Printed number(double value) {
    String text = Numbers.exact(value);
    return new Printed(text.contains(".") || text.contains("e") ? text : text + ".0", ATOM);
  }

  @Override
  final String ifLess(String a, String b, String then, String otherwise) {
    return call("IF_LESS", List.of(a, b, then, otherwise));
  }

  @Override
  Printed power(Term.Binary power) {
    return new Printed(
        power.right().equals(Term.of(2))
            ? call("SQUARE", List.of(text(power.left())))
            : call("POW", List.of(text(power.left()), text(power.right()))),
        ATOM);
  }

  /** Prints the result. A model is undefined where it is infinite, although its parts may be. */
  final String result(Listing listing) {
    return call("FINITE_OR_NAN", List.of(text(listing.result())));
  }

  /** Returns the helpers that the terms printed so far call, each followed by the separator. */
  final String helpers(String separator) {
    return used.stream().map(name -> helpers.get(name) + separator).collect(Collectors.joining());
  }

  final String parameters(Listing listing, String before) {
    return listing.axes().stream()
        .map(axis -> before + name(axis.name()))
        .collect(Collectors.joining(", "));
  }

  /** Prints the function f in the syntax of C, with this type for numbers. */
  final String functionInC(Listing listing, String type) {
    StringBuilder text =
        new StringBuilder(type + " f(" + parameters(listing, type + " ") + ") {\n");
    for (Listing.Definition definition : listing.definitions()) {
      text.append("  " + type + " " + name(definition.name()) + " = ");
      text.append(text(definition.term())).append(";\n");
    }
    return text + "  return " + result(listing) + ";\n}\n";
  }
}
