package org.ranok.engine.graph;

import java.util.List;

/** The syntax tree of a formula that is to be printed. */
public sealed interface Term {
  /** A number that is not negative. */
  record Literal(double value) implements Term {}

  /** The name of an argument or of a definition. */
  record Name(String text) implements Term {}

  /** An operand with a minus sign. */
  record Negation(Term operand) implements Term {}

  /** The operator is one of + - * / ^. */
  record Binary(Term left, char operator, Term right) implements Term {
    public boolean isWholePower() {
      return operator == '^'
          && right instanceof Literal exponent
          && exponent.value == Math.rint(exponent.value);
    }
  }

  /** A call of one of RANOK's built-ins. */
  record Call(String function, List<Term> arguments) implements Term {}

  /** A choice, which is {@code then} where a is less than b. */
  record IfLess(Term a, Term b, Term then, Term otherwise) implements Term {}

  static Term of(double value) {
    return value < 0 ? new Negation(new Literal(-value)) : new Literal(value + 0.0);
  }

  static Term call(String function, Term... arguments) {
    return new Call(function, List.of(arguments));
  }

  default Term plus(Term other) {
    if (other.equals(of(0))) {
      return this;
    }
    if (other instanceof Negation negation) {
      return new Binary(this, '-', negation.operand);
    }
    return this instanceof Negation own
        ? new Binary(other, '-', own.operand)
        : new Binary(this, '+', other);
  }

  default Term minus(Term other) {
    return plus(other.negated());
  }

  default Term negated() {
    if (this instanceof Negation own) {
      return own.operand;
    }
    return equals(of(0)) ? this : new Negation(this);
  }

  default Term times(double factor) {
    Term size = Math.abs(factor) == 1 ? this : of(Math.abs(factor)).times(this);
    return factor < 0 ? size.negated() : size;
  }

  default Term times(Term other) {
    if (this instanceof Binary power && power.isWholePower() && power.left.equals(other)) {
      return other.toThe(((Literal) power.right).value + 1);
    }
    return new Binary(this, '*', other);
  }

  default Term over(Term other) {
    return other.equals(of(1)) ? this : new Binary(this, '/', other);
  }

  default Term toThe(double exponent) {
    return this instanceof Binary power && power.isWholePower() && exponent == Math.rint(exponent)
        ? power.left.toThe(((Literal) power.right).value * exponent)
        : new Binary(this, '^', of(exponent));
  }

  /** Returns the terms directly inside this one. */
  default List<Term> children() {
    if (this instanceof Binary binary) {
      return List.of(binary.left, binary.right);
    }
    if (this instanceof IfLess choice) {
      return List.of(choice.a, choice.b, choice.then, choice.otherwise);
    }
    if (this instanceof Negation negation) {
      return List.of(negation.operand);
    }
    return this instanceof Call call ? call.arguments : List.of();
  }
}
