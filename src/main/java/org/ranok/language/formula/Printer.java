package org.ranok.language.formula;

import java.util.List;
import org.ranok.engine.graph.Term;
import org.ranok.support.text.Numbers;

/** Writes a listing in one language. This class knows where brackets are needed. */
abstract class Printer {
  /** These are the levels of precedence, from the lowest up. */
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
        operand(product.left(), PRODUCT) + product.operator() + operand(product.right(), POWER),
        PRODUCT);
  }

  /** Returns another way to write a call that the language has no function for. */
  Term rewritten(Term.Call call) {
    return call;
  }

  String bracketed(String text) {
    return "(" + text + ")";
  }

  final String text(Term term) {
    return print(term).text;
  }

  /** Prints a term, in brackets if its precedence is lower than the given one. */
  final String operand(Term term, int precedence) {
    Printed printed = print(term);
    return printed.precedence < precedence ? bracketed(printed.text) : printed.text;
  }

  private Printed print(Term given) {
    Term term = given instanceof Term.Call written ? rewritten(written) : given;
    if (term instanceof Term.Binary binary) {
      return switch (binary.operator()) {
        case '^' -> power(binary);
        case '*', '/' -> product(binary);
        default -> sum(binary);
      };
    }
    if (term instanceof Term.Literal literal) {
      return number(literal.value());
    }
    if (term instanceof Term.Negation negation) {
      return new Printed("-" + operand(negation.operand(), PRODUCT), SUM);
    }
    if (term instanceof Term.Name name) {
      return new Printed(name(name.text()), ATOM);
    }
    List<String> parts = term.children().stream().map(this::text).toList();
    if (term instanceof Term.Call call) {
      return new Printed(call(call.function(), parts), ATOM);
    }
    return new Printed(ifLess(parts.get(0), parts.get(1), parts.get(2), parts.get(3)), ATOM);
  }

  private Printed sum(Term.Binary sum) {
    return new Printed(
        text(sum.left()) + " " + sum.operator() + " " + operand(sum.right(), PRODUCT), SUM);
  }
}
