package org.ranok.language.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A formula. Chains are flat lists, so the tree is only as deep as the brackets. */
public sealed interface Expr {
  Span span();

  /** A number as written. */
  record Literal(Span span, double value) implements Expr {
    @Override
    public <R, C> R accept(Visitor<R, C> visitor, C context) {
      return visitor.literal(this, context);
    }
  }

  /** A file's name in quotes. */
  record Quoted(Span span, String text) implements Expr {
    @Override
    public <R, C> R accept(Visitor<R, C> visitor, C context) {
      return visitor.quoted(this, context);
    }
  }

  /** A name without brackets after it. */
  record Name(Span span, String text) implements Expr {
    @Override
    public <R, C> R accept(Visitor<R, C> visitor, C context) {
      return visitor.name(this, context);
    }
  }

  /** A name with arguments. */
  record Call(Span span, Name name, List<Expr> arguments) implements Expr {
    @Override
    public <R, C> R accept(Visitor<R, C> visitor, C context) {
      return visitor.call(this, context);
    }
  }

  /** {@code name(body FOR counter = from TO to)}. */
  record Loop(Span span, Name name, Expr body, Name counter, Expr from, Expr to) implements Expr {
    @Override
    public <R, C> R accept(Visitor<R, C> visitor, C context) {
      return visitor.loop(this, context);
    }
  }

  /** An odd number of minus signs before an operand. */
  record Negation(Span span, Expr operand) implements Expr {
    @Override
    public <R, C> R accept(Visitor<R, C> visitor, C context) {
      return visitor.negation(this, context);
    }
  }

  /** Operators of one level, which group to the left; comparisons share their operands. */
  record Chain(Span span, Expr first, List<Link> links) implements Expr {
    @Override
    public <R, C> R accept(Visitor<R, C> visitor, C context) {
      return visitor.chain(this, context);
    }
  }

  /**
   * Powers, which group to the right. An operand's sign applies to it and all that stands above.
   */
  record PowerChain(Span span, List<PowerOperand> operands) implements Expr {
    @Override
    public <R, C> R accept(Visitor<R, C> visitor, C context) {
      return visitor.powerChain(this, context);
    }
  }

  /** An operator, its place, and its right operand. */
  record Link(Operator operator, Span at, Expr operand) {}

  /** One operand of a {@link PowerChain}. */
  record PowerOperand(boolean negated, Expr base) {}

  /** The operators that stand between two operands, but for the power. */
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

  /** Does something for each kind of formula, so that none can be forgotten. */
  interface Visitor<R, C> {
    R literal(Literal literal, C context);

    R quoted(Quoted quoted, C context);

    R name(Name name, C context);

    R call(Call call, C context);

    R loop(Loop loop, C context);

    R negation(Negation negation, C context);

    R chain(Chain chain, C context);

    R powerChain(PowerChain powers, C context);
  }

  <R, C> R accept(Visitor<R, C> visitor, C context);

  /** The formulas directly inside this one. */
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

  /** This formula and all inside it, outer ones first. */
  default List<Expr> descendants() {
    List<Expr> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children());
    }
    return all;
  }

  /** The names that it uses, called or not. */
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
