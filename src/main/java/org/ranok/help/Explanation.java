package org.ranok.help;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ranok.syntax.Expr;
import org.ranok.syntax.Expr.Operator;
import org.ranok.text.InputException;
import org.ranok.text.Numbers;

/**
 * A formula's R-operations written out as arithmetic, one definition each, and its table of signs.
 */
public final class Explanation {
  private static final int MAX_TABLED = 5;
  private static final int MAX_STEPS = 200;

  /** A name or a negated name, and its sign for each row of the table: bit k is operand k's. */
  private record Term(String text, IntPredicate positive) {
    Term negated() {
      return new Term(text.startsWith("-") ? text.substring(1) : "-" + text, positive.negate());
    }

    String factor() {
      return text.startsWith("-") ? "(" + text + ")" : text;
    }
  }

  private final double alpha;
  private final Set<String> taken;
  private final List<String> steps = new ArrayList<>();
  private final Map<String, Term> operands = new LinkedHashMap<>();
  private final Term result;
  private int operations;

  /** The steps' names avoid those that are {@code taken}. */
  public Explanation(Expr formula, double alpha, Collection<String> taken) {
    this.alpha = alpha;
    this.taken = new HashSet<>(taken);
    result = term(formula);
  }

  public boolean hasOperations() {
    return operations > 0;
  }

  /** Definitions that end in the formula's value, as they would be typed in the REPL. */
  public List<String> steps() {
    List<String> all = new ArrayList<>(steps);
    if (result.text.startsWith("-")) {
      all.add(fresh("r") + " = " + result.text);
    }
    return all;
  }

  public List<String> table() {
    if (operands.size() > MAX_TABLED) {
      return List.of(
          "With " + operands.size() + " operands the table of signs is too long to show.");
    }
    List<String> names = operands.values().stream().map(Term::text).toList();
    List<String> rows = new ArrayList<>(List.of(String.join("  ", names) + "  | result"));
    for (int row = 0; row < 1 << names.size(); row++) {
      StringBuilder line = new StringBuilder();
      int signs = 0;
      for (int k = 0; k < names.size(); k++) {
        boolean positive = (row >> (names.size() - 1 - k) & 1) == 0;
        signs |= positive ? 1 << k : 0;
        line.append(positive ? '+' : '-').append(" ".repeat(names.get(k).length() + 1));
      }
      rows.add(line + "| " + (result.positive.test(signs) ? "+ inside" : "- outside"));
    }
    return rows;
  }

  private Term term(Expr expr) {
    if (expr instanceof Expr.Negation negation) {
      return term(negation.operand()).negated();
    }
    if (expr instanceof Expr.Chain chain) {
      Operator operator = chain.links().get(0).operator();
      if (operator.compares()) {
        return comparisons(chain);
      }
      if (operator == Operator.AND || operator == Operator.OR) {
        return folded(chain.children(), operator == Operator.AND);
      }
    }
    if (expr instanceof Expr.Call call
        && taken.stream().noneMatch(call.name().text()::equalsIgnoreCase)) {
      String name = call.name().text().toUpperCase(Locale.ROOT);
      List<Expr> arguments = call.arguments();
      if (name.equals("UNION") || name.equals("INTERSECT")) {
        return folded(arguments, name.equals("INTERSECT"));
      }
      if (name.equals("DIFF")) {
        return operation(term(arguments.get(0)), term(arguments.get(1)).negated(), true);
      }
      if (name.equals("NEG")) {
        return term(arguments.get(0)).negated();
      }
    }
    return operand(text(expr), expr instanceof Expr.Name);
  }

  private Term folded(List<Expr> parts, boolean and) {
    Term folded = term(parts.get(0));
    for (Expr part : parts.subList(1, parts.size())) {
      folded = operation(folded, term(part), and);
    }
    return folded;
  }

  private Term comparisons(Expr.Chain chain) {
    Expr left = chain.first();
    Term all = null;
    for (Expr.Link link : chain.links()) {
      boolean less = link.operator().isLess();
      Term one =
          operand(
              bracketed(less ? link.operand() : left)
                  + " - "
                  + bracketed(less ? left : link.operand()),
              false);
      all = all == null ? one : operation(all, one, true);
      left = link.operand();
    }
    return requireNonNull(all);
  }

  private Term operand(String text, boolean isName) {
    int bit = operands.size();
    return operands.computeIfAbsent(
        text, key -> new Term(isName ? text : step("p", text), signs -> (signs >> bit & 1) != 0));
  }

  private Term operation(Term a, Term b, boolean and) {
    operations++;
    String p = a.factor();
    String q = b.factor();
    String skew =
        alpha == 0
            ? ""
            : (alpha > 0 ? " - " : " + ") + Numbers.exact(2 * Math.abs(alpha)) + "*" + p + "*" + q;
    String sum =
        p + " + " + q + (and ? " - " : " + ") + "SQRT(" + p + "^2 + " + q + "^2" + skew + ")";
    String formula = alpha == 0 ? sum : "(" + sum + ")/" + Numbers.exact(1 + alpha);
    return new Term(
        step("r", formula + "   // " + a.text + (and ? " & " : " | ") + b.text),
        and ? a.positive.and(b.positive) : a.positive.or(b.positive));
  }

  private String step(String letter, String formula) {
    if (steps.size() == MAX_STEPS) {
      throw new InputException(
          "this formula is too long to write out: the limit is " + MAX_STEPS + " steps");
    }
    String name = fresh(letter);
    taken.add(name);
    steps.add(name + " = " + formula);
    return name;
  }

  private String fresh(String letter) {
    return IntStream.iterate(1, k -> k + 1)
        .mapToObj(k -> letter + k)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  private static String bracketed(Expr expr) {
    return expr instanceof Expr.Chain || expr instanceof Expr.Negation
        ? "(" + text(expr) + ")"
        : text(expr);
  }

  private static String text(Expr expr) {
    return expr.span().text();
  }
}
