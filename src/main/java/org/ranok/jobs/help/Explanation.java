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
import java.util.stream.IntStream;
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
  private final SymbolTable symbols;
  private final Set<String> taken;
  private final List<String> steps = new ArrayList<>();
  private final Map<String, Term> operands = new LinkedHashMap<>();
  private final Term result;
  private int operations;

  /**
   * The lines that explain a script's result. A name is explained by its definition, and a polygon
   * by its half-planes.
   */
  public static List<String> of(CompileResult compiled) {
    SymbolTable symbols = compiled.symbols();
    int place =
        IntStream.range(0, compiled.statements().size())
            .filter(i -> compiled.statements().get(i) instanceof Statement.Result)
            .findFirst()
            .orElseThrow();
    return linesOf(
        of(
            ((Statement.Result) compiled.statements().get(place)).body(),
            symbols.alphaAt(place),
            symbols),
        compiled.program().function());
  }

  /** The same for a named function. */
  public static List<String> of(Program program, String name) {
    Symbol symbol = Program.find(program.symbols(), name);
    return linesOf(
        new Explanation(
            symbol
                .definition()
                .orElseThrow(() -> new InputException(Message.of("help.explanation.no-operations")))
                .body(),
            symbol.alpha(),
            program.symbols()),
        program.function(symbol));
  }

  private static List<String> linesOf(Explanation explanation, ScriptFunction function) {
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
          polygon.get(), function.axes().stream().map(Axis::name).toList(), explanation::take);
    }
    List<String> lines = explanation.steps();
    if (explanation.operations > 0) {
      lines.add("");
      lines.addAll(explanation.table());
    } else {
      lines.add(Message.of("help.explanation.no-operations").text());
    }
    return lines;
  }

  private static Explanation of(Expr formula, double alpha, SymbolTable symbols) {
    Optional<Symbol> named =
        formula instanceof Expr.Name name
            ? symbols.symbolOf(name).filter(symbol -> symbol.definition().isPresent())
            : Optional.empty();
    return named
        .map(
            symbol ->
                new Explanation(symbol.definition().orElseThrow().body(), symbol.alpha(), symbols))
        .orElseGet(() -> new Explanation(formula, alpha, symbols));
  }

  private Explanation(Expr formula, double alpha, SymbolTable symbols) {
    this.alpha = alpha;
    this.symbols = symbols;
    taken =
        symbols.symbols().stream().map(Symbol::name).collect(Collectors.toCollection(HashSet::new));
    result = term(formula);
  }

  /** Definitions that end in the formula's value, as they would be typed in the REPL. */
  private List<String> steps() {
    List<String> all = new ArrayList<>(steps);
    if (result.text.startsWith("-")) {
      all.add(fresh("r") + " = " + result.text);
    }
    return all;
  }

  private List<String> table() {
    if (operands.size() > MAX_TABLED) {
      return List.of(
          Message.of("help.explanation.operands-table-signs-too", operands.size()).text());
    }
    List<String> names = operands.values().stream().map(Term::text).toList();
    List<String> rows =
        new ArrayList<>(
            List.of(String.join("  ", names) + "  | " + Message.of("help.explanation.result")));
    for (int row = 0; row < 1 << names.size(); row++) {
      StringBuilder line = new StringBuilder();
      int signs = 0;
      for (int k = 0; k < names.size(); k++) {
        boolean positive = (row >> (names.size() - 1 - k) & 1) == 0;
        signs |= positive ? 1 << k : 0;
        line.append(positive ? '+' : '-').append(" ".repeat(names.get(k).length() + 1));
      }
      rows.add(
          line
              + "| "
              + (result.positive.test(signs)
                  ? Message.of("help.explanation.inside")
                  : Message.of("help.explanation.outside")));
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
      boolean less = link.operator().isLess();
      Term one =
          operand(
              bracketed(less ? link.operand() : left)
                  + " - "
                  + bracketed(less ? left : link.operand()),
              false);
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
      throw new InputException(Message.of("help.explanation.formula-too-long-out", MAX_STEPS));
    }
    String name = take(letter);
    steps.add(name + " = " + formula);
    return name;
  }

  private String take(String stem) {
    String name = fresh(stem);
    taken.add(name);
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
