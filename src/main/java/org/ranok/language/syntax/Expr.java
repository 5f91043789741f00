package org.ranok.language.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * An expression in the abstract syntax tree. Operators of equal precedence form one flat {@link
 * Chain}, so {@code a + b - 2*c} is a chain of a, b and the chain {@code 2*c}. The depth of the
 * tree therefore grows with the brackets, and not with the length of a formula.
 */
public sealed interface Expr {
  Span span();

  /** A number as it is written. A minus before it is not part of it. */
  record Literal(Span span, double value) implements Expr {}

  /** A file's name in quotes. */
  record Quoted(Span span, String text) implements Expr {}

  /** A name without brackets after it. */
  record Name(Span span, String text) implements Expr {}

  /** A name with arguments in brackets after it. */
  record Call(Span span, Name name, List<Expr> arguments) implements Expr {}

  /** A loop, which is written {@code name(body FOR counter = from TO to)}. */
  record Loop(Span span, Name name, Expr body, Name counter, Expr from, Expr to) implements Expr {}

  /** An odd number of minus signs before an operand. */
  record Negation(Span span, Expr operand) implements Expr {}

  /** Operators of equal precedence. They group to the left, except for comparisons. */
  record Chain(Span span, Expr first, List<Link> links) implements Expr {}

  /** Powers, which group to the right. A sign applies last, so {@code -a^b} is {@code -(a^b)}. */
  record PowerChain(Span span, List<PowerOperand> operands) implements Expr {}

  /** An operator, its place, and its right operand. */
  record Link(Operator operator, Span at, Expr operand) {}

  /** One operand of a {@link PowerChain}. */
  record PowerOperand(boolean negated, Expr base) {}

  /** The binary operators, except the power. */
  enum Operator {
    OR,
    AND,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    PLUS,
    MINUS,
    TIMES,
    DIVIDE;

    public boolean isLess() {
      return this == LESS || this == AT_MOST;
    }

    public boolean compares() {
      return isLess() || this == GREATER || this == AT_LEAST;
    }
  }

  /** Returns the expressions directly inside this one. */
  default List<Expr> children() {
    List<Expr> children = new ArrayList<>();
    if (this instanceof Call call) {
      children.addAll(call.arguments);
    } else if (this instanceof Loop loop) {
      children.addAll(List.of(loop.body, loop.from, loop.to));
    } else if (this instanceof Negation negation) {
      children.add(negation.operand);
    } else if (this instanceof Chain chain) {
      children.add(chain.first);
      chain.links.forEach(link -> children.add(link.operand));
    } else if (this instanceof PowerChain powerChain) {
      powerChain.operands.forEach(operand -> children.add(operand.base));
    }
    return children;
  }

  /** Returns this expression and all those inside it, outer ones first. */
  default List<Expr> descendants() {
    List<Expr> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children());
    }
    return all;
  }

  /** Returns the names that this expression reads or calls. */
  default Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (Expr part : descendants()) {
      if (part instanceof Name name) {
        names.add(name.text);
      } else if (part instanceof Call call) {
        names.add(call.name.text);
      }
    }
    return names;
  }
}
