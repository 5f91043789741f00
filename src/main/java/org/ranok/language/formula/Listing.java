package org.ranok.language.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ranok.engine.graph.Argument;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Named;
import org.ranok.engine.graph.Op;
import org.ranok.engine.graph.Term;
import org.ranok.engine.graph.TopologicalOrder;
import org.ranok.engine.voxel.Sampling;
import org.ranok.language.compile.Axis;
import org.ranok.language.compile.Program;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.language.compile.Symbol;
import org.ranok.language.syntax.Span;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Text;

/** A function as a list of definitions and a result, ready to print. Each name is defined once. */
public record Listing(
    List<Axis> axes,
    Sampling sampling,
    List<Definition> definitions,
    Term result,
    boolean isConstant) {
  private static final int MAX_OPERATIONS = 200_000;

  /** A part of more terms than this gets a name, which keeps the lines readable. */
  private static final int MAX_TERMS_PER_LINE = 30;

  /** One named term. It is constant if it depends on no argument. */
  public record Definition(String name, Term term, boolean isConstant) {}

  /** Makes the listing of a function that was compiled with its names kept. */
  public static Listing of(ScriptFunction function) {
    Program program = function.program();
    Graph graph = program.graph();
    TopologicalOrder order = new TopologicalOrder(graph, function.model().formula().root());
    if (order.size() > MAX_OPERATIONS) {
      throw new InputException(
          Message.of(
              "formula.listing.too-long",
              Numbers.count(order.size()),
              Numbers.count(MAX_OPERATIONS)));
    }
    // Sorting puts the nodes in the order in which the script built them.
    int[] nodes = IntStream.range(0, order.size()).map(order::node).sorted().toArray();
    Map<Integer, Integer> uses = uses(program, nodes);
    Names names = new Names(program);
    Map<Integer, Term> terms = new HashMap<>();
    List<Definition> definitions = new ArrayList<>();
    for (int node : nodes) {
      Term term =
          graph.op(node) instanceof Argument argument
              ? new Term.Name(program.axes().get(argument.index()).name())
              : termOf(program, node, operand -> terms.getOrDefault(operand, Term.of(0)));
      boolean isShared =
          uses.getOrDefault(node, 0) > 1 && size(term) > (term instanceof Term.Negation ? 2 : 1);
      boolean isLong = uses.getOrDefault(node, 0) > 0 && size(term) > MAX_TERMS_PER_LINE;
      if (graph.op(node) instanceof Named || isShared || isLong) {
        String name =
            graph.op(node) instanceof Named named ? names.like(named.name()) : names.fresh();
        definitions.add(new Definition(name, term, graph.dependencies(node) == 0));
        term = new Term.Name(name);
      }
      terms.put(node, term);
    }
    return new Listing(
        program.axes(),
        program.sampling(),
        definitions,
        requireNonNull(terms.get(nodes[nodes.length - 1])),
        function.isConstant());
  }

  /** Counts how often each node would be printed, apart from the definition of its own name. */
  private static Map<Integer, Integer> uses(Program program, int[] nodes) {
    Map<Integer, Integer> uses = new HashMap<>();
    for (int node : nodes) {
      Op op = program.graph().op(node);
      if (!(op instanceof Argument) && !(op instanceof Named)) {
        count(termOf(program, node, operand -> new Term.Name("" + operand)), uses);
      }
    }
    return uses;
  }

  private static void count(Term term, Map<Integer, Integer> uses) {
    if (term instanceof Term.Name name) {
      uses.merge(Integer.valueOf(name.text()), 1, Integer::sum);
    }
    term.children().forEach(child -> count(child, uses));
  }

  private static Term termOf(Program program, int node, IntFunction<Term> operands) {
    Graph graph = program.graph();
    IntFunction<Term> in = which -> operands.apply(graph.operand(node, which));
    Term term = graph.op(node).term(in.apply(0), in.apply(1), in.apply(2), in.apply(3));
    if (term == null) {
      Span place = program.origin(node).orElseThrow();
      throw new InputException(
          Message.of("formula.listing.no-formula", place.place(), Text.quote(place.text())));
    }
    return term;
  }

  private static int size(Term term) {
    return 1 + term.children().stream().mapToInt(Listing::size).sum();
  }

  /** Gives out distinct names. An invented one differs from the script's names in any case. */
  private static final class Names {
    private final Set<String> given = new HashSet<>();
    private final Set<String> ofScript = new HashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();

    Names(Program program) {
      program.axes().forEach(axis -> given.add(axis.name()));
      for (Symbol symbol : program.symbols().symbols()) {
        ofScript.add(symbol.name().toLowerCase(Locale.ROOT));
      }
    }

    String like(String name) {
      return given.add(name) ? name : numbered(name + "_", 1);
    }

    String fresh() {
      return numbered("t", 0);
    }

    private String numbered(String stem, int after) {
      counts.putIfAbsent(stem, after);
      String name;
      do {
        name = stem + counts.merge(stem, 1, Integer::sum);
      } while (ofScript.contains(name.toLowerCase(Locale.ROOT)) || !given.add(name));
      return name;
    }
  }
}
