package org.ranok.jobs.help;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.ranok.geometry.Field;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.curve.DistanceField;
import org.ranok.language.compile.Axis;
import org.ranok.language.compile.Builtin;
import org.ranok.language.compile.CompileResult;
import org.ranok.language.compile.Program;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.language.compile.Symbol;
import org.ranok.language.compile.SymbolTable;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Expr.Operator;
import org.ranok.language.syntax.Statement;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * Explains a formula to a student. It writes out each R-operation as a definition in plain
 * arithmetic, which can be typed in the REPL, and adds a table of signs (a truth table).
 */
public final class Explanation {
  private static final int MAX_TABLE_OPERANDS = 5;
  private static final int MAX_STEPS = 200;

  /** A name or its negation. The predicate gives its sign from a bit set of positive operands. */
  private record Term(String text, IntPredicate positive) {
    Term negated() {
      return new Term(text.startsWith("-") ? text.substring(1) : "-" + text, positive.negate());
    }

    String factor() {
      return text.startsWith("-") ? "(" + text + ")" : text;
    }
  }

  private final double alpha;
  private final SymbolTable symbols;
  private final Set<String> taken;
  private final List<String> steps = new ArrayList<>();
  private final Map<String, Term> operands = new LinkedHashMap<>();
  private final Term result;
  private int operations;

  /**
   * Returns the lines that explain a script's result. A name is explained by its definition, and a
   * polygon by its half-planes.
   */
  public static List<String> of(CompileResult compiled) {
    SymbolTable symbols = compiled.symbols();
    int place = 0;
    while (!(compiled.statements().get(place) instanceof Statement.Result)) {
      place++;
    }
    Expr formula = ((Statement.Result) compiled.statements().get(place)).body();
    double alpha = symbols.alphaAt(place);
    Symbol named = formula instanceof Expr.Name name ? symbols.symbolOf(name).orElse(null) : null;
    if (named != null && named.definition().isPresent()) {
      formula = named.definition().get().body();
      alpha = named.alpha();
    }
    return new Explanation(formula, alpha, symbols).lines(compiled.program().function());
  }

  /** Returns the lines that explain a named function. */
  public static List<String> of(Program program, String name) {
    Symbol symbol = Program.find(program.symbols(), name);
    if (symbol.definition().isEmpty()) {
      throw new InputException(Message.of("help.explanation.no-operations"));
    }
    return new Explanation(symbol.definition().get().body(), symbol.alpha(), program.symbols())
        .lines(program.function(symbol));
  }

  private List<String> lines(ScriptFunction function) {
    Optional<Polyline> polygon =
        function
            .model()
            .formula()
            .field()
            .map(Field::ofSameSign)
            .filter(DistanceField.class::isInstance)
            .map(field -> ((DistanceField) field).curve())
            .filter(curve -> curve.parts().size() == 1 && curve.isClosed())
            .map(curve -> curve.parts().get(0));
    if (polygon.isPresent()) {
      return PolygonExplanation.of(
          polygon.get(), function.axes().stream().map(Axis::name).toList(), this::take);
    }
    List<String> lines = new ArrayList<>(steps);
    if (result.text.startsWith("-")) {
      lines.add(take("r") + " = " + result.text);
    }
    if (operations > 0) {
      lines.add("");
      lines.addAll(table());
    } else {
      lines.add(Message.of("help.explanation.no-operations").text());
    }
    return lines;
  }

  private Explanation(Expr formula, double alpha, SymbolTable symbols) {
    this.alpha = alpha;
    this.symbols = symbols;
    taken =
        symbols.symbols().stream().map(Symbol::name).collect(Collectors.toCollection(HashSet::new));
    result = term(formula);
  }

  private List<String> table() {
    if (operands.size() > MAX_TABLE_OPERANDS) {
      return List.of(Message.of("help.explanation.too-many-operands", operands.size()).text());
    }
    List<String> names = operands.values().stream().map(Term::text).toList();
    List<String> rows = new ArrayList<>();
    rows.add(String.join("  ", names) + "  | " + Message.of("help.explanation.result"));
    for (int row = 0; row < 1 << names.size(); row++) {
      StringBuilder line = new StringBuilder();
      int signs = 0;
      for (int k = 0; k < names.size(); k++) {
        boolean positive = (row >> (names.size() - 1 - k) & 1) == 0;
        signs |= positive ? 1 << k : 0;
        line.append(positive ? '+' : '-').append(" ".repeat(names.get(k).length() + 1));
      }
      Message side =
          result.positive.test(signs)
              ? Message.of("help.explanation.inside")
              : Message.of("help.explanation.outside");
      rows.add(line + "| " + side);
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
        return folded(chain.children(), operator);
      }
    }
    if (expr instanceof Expr.Call call) {
      String name = symbols.builtinOf(call.name()).map(Builtin::name).orElse("");
      List<Expr> arguments = call.arguments();
      if (name.equals("UNION") || name.equals("INTERSECT")) {
        return folded(arguments, name.equals("INTERSECT") ? Operator.AND : Operator.OR);
      }
      if (name.equals("DIFF")) {
        return operation(term(arguments.get(0)), term(arguments.get(1)).negated(), Operator.AND);
      }
      if (name.equals("NEG")) {
        return term(arguments.get(0)).negated();
      }
    }
    return operand(text(expr), expr instanceof Expr.Name);
  }

  private Term folded(List<Expr> parts, Operator operator) {
    Term folded = term(parts.get(0));
    for (Expr part : parts.subList(1, parts.size())) {
      folded = operation(folded, term(part), operator);
    }
    return folded;
  }

  private Term comparisons(Expr.Chain chain) {
    Expr left = chain.first();
    Term all = null;
    for (Expr.Link link : chain.links()) {
      Expr greater = link.operator().isLess() ? link.operand() : left;
      Expr lesser = link.operator().isLess() ? left : link.operand();
      Term one = operand(bracketed(greater) + " - " + bracketed(lesser), /* isName= */ false);
      all = all == null ? one : operation(all, one, Operator.AND);
      left = link.operand();
    }
    return requireNonNull(all);
  }

  private Term operand(String text, boolean isName) {
    int bit = operands.size();
    return operands.computeIfAbsent(
        text, key -> new Term(isName ? text : step("p", text), signs -> (signs >> bit & 1) != 0));
  }

  /** Adds the step for one R-conjunction or R-disjunction, with the alpha in force. */
  private Term operation(Term a, Term b, Operator operator) {
    boolean and = operator == Operator.AND;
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
      throw new InputException(Message.of("help.explanation.too-many-steps", MAX_STEPS));
    }
    String name = take(letter);
    steps.add(name + " = " + formula);
    return name;
  }

  /** Returns the first free name of stem1, stem2 and so on, and marks it as taken. */
  private String take(String stem) {
    int number = 1;
    while (!taken.add(stem + number)) {
      number++;
    }
    return stem + number;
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
