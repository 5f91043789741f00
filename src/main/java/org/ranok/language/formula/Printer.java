package org.ranok.language.formula;

import java.util.List;
import org.ranok.engine.graph.Term;
import org.ranok.support.text.Numbers;

/** Writes a listing in one language. This class knows where brackets are needed. */
abstract class Printer {
  /** How tightly a text holds together. */
  static final int SUM = 1;

  static final int PRODUCT = 2;
  static final int POWER = 3;
  static final int ATOM = 4;

  /** A term's text, with its precedence. */
  record Printed(String text, int precedence) {}

  abstract String program(Listing listing);

  abstract String name(String name);

  abstract String call(String function, List<String> arguments);

  abstract String ifLess(String a, String b, String then, String otherwise);

  abstract Printed power(Term.Binary power);

  Printed number(double value) {
    return new Printed(Numbers.exact(value), ATOM);
  }

  Printed product(Term.Binary product) {
    return new Printed(
        within(product.left(), PRODUCT) + product.operator() + within(product.right(), POWER),
        PRODUCT);
  }

  /** Another way to write a call that the language has no name for. */
  Term rewritten(Term.Call call) {
    return call;
  }

  String bracketed(String text) {
    return "(" + text + ")";
  }

  final String text(Term term) {
    return print(term).text;
  }

  /** In brackets, unless it has this precedence. */
  final String within(Term term, int precedence) {
    Printed printed = print(term);
    return printed.precedence < precedence ? bracketed(printed.text) : printed.text;
  }

  private Printed print(Term given) {
    Term term = given instanceof Term.Call written ? rewritten(written) : given;
    if (term instanceof Term.Binary binary) {
      return switch (binary.operator()) {
        case '^' -> power(binary);
        case '*', '/' -> product(binary);
        default ->
            new Printed(
                text(binary.left())
                    + " "
                    + binary.operator()
                    + " "
                    + within(binary.right(), PRODUCT),
                SUM);
      };
    }
    if (term instanceof Term.Literal literal) {
      return number(literal.value());
    }
    if (term instanceof Term.Negation negation) {
      return new Printed("-" + within(negation.operand(), PRODUCT), SUM);
    }
    List<String> parts = term.children().stream().map(this::text).toList();
    return new Printed(
        term instanceof Term.Name name
            ? name(name.text())
            : term instanceof Term.Call call
                ? call(call.function(), parts)
                : ifLess(parts.get(0), parts.get(1), parts.get(2), parts.get(3)),
        ATOM);
  }
}
