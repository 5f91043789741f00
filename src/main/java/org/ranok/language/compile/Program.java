package org.ranok.language.compile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ranok.engine.graph.FieldOp;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Op;
import org.ranok.engine.voxel.Sampling;
import org.ranok.engine.voxel.StoredModel;
import org.ranok.geometry.Curve;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Span;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Spelling;
import org.ranok.support.text.Text;

/**
 * A compiled script, or a stored model in the same form.
 *
 * @param script is the text that a model stored from it will carry
 * @param result is the node of the model, or {@link Op#NONE} if an optional RETURN is missing
 * @param fixed holds a value for each argument, of which those after the second fix the slice
 * @param sampling holds the rectangle and the image size that the script asks for
 * @param origins lists the places in the script that {@link Graph#origin} refers to
 * @param recipe is absent for a stored model
 */
public record Program(
    String name,
    String script,
    Graph graph,
    int result,
    List<Axis> axes,
    List<Double> fixed,
    Sampling sampling,
    boolean hasRectangle,
    SymbolTable symbols,
    List<Diagnostic> warnings,
    List<Span> origins,
    Optional<Recipe> recipe) {
  public static Program of(String name, String script, StoredModel model) {
    Graph graph = new Graph(Compilation.MAX_OPERATIONS);
    int result = graph.apply(new FieldOp(model), graph.argument(0), graph.argument(1));
    return new Program(
        name,
        script,
        graph,
        result,
        List.of(Axis.withDefaultRange("x"), Axis.withDefaultRange("y")),
        List.of(0.0, 0.0),
        Sampling.of(model.grid()),
        /* hasRectangle= */ true,
        new SymbolTable(),
        List.of(),
        List.of(),
        Optional.empty());
  }

  /** Returns the third axis, and refuses a script of two arguments. */
  public Axis thirdAxis() {
    if (axes.size() < 3) {
      throw new InputException(Message.of("compile.slice.no-third-argument"));
    }
    return axes.get(2);
  }

  /** Tells whether the script has a RECTANGLE, or a range for one of its first three arguments. */
  public boolean givesRanges() {
    return axes.stream().limit(3).anyMatch(Axis::hasOwnRange) || hasRectangle;
  }

  public boolean hasResult() {
    return result != Op.NONE;
  }

  /** Returns the model, which is the function after RETURN or the one chosen in its place. */
  public ScriptFunction function() {
    return new ScriptFunction(this, result, Optional.empty(), fixedPoint());
  }

  public ScriptFunction function(Symbol symbol) {
    return new ScriptFunction(this, symbol.node, Optional.of(symbol.name()), fixedPoint());
  }

  private double[] fixedPoint() {
    return fixed.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the function with a name that the user gave outside the script. */
  public ScriptFunction function(String wanted) {
    return function(find(symbols, wanted));
  }

  /** Returns the last curve with a name that the user gave outside the script. */
  public Curve curve(String wanted) {
    return last(
            symbols.symbols().stream().filter(symbol -> symbol.curve != null),
            wanted,
            hint -> Message.of("compile.program.no-such-curve", Text.quote(wanted), hint))
        .curve()
        .orElseThrow();
  }

  /** Returns the last function or curve with a name that the user gave outside the script. */
  public Symbol drawable(String wanted) {
    return last(
        symbols.symbols().stream().filter(symbol -> symbol.curve != null || symbol.hasValue()),
        wanted,
        hint -> Message.of("compile.program.nothing-to-draw", Text.quote(wanted), hint));
  }

  private static Symbol last(
      Stream<Symbol> candidates, String wanted, Function<Object, Message> missing) {
    Map<String, Symbol> named = new LinkedHashMap<>();
    candidates.forEach(symbol -> named.put(symbol.name(), symbol));
    return Spelling.inAnyCase(wanted, named.keySet())
        .map(named::get)
        .orElseThrow(
            () -> new InputException(missing.apply(Spelling.didYouMean(wanted, named.keySet()))));
  }

  /** Returns the last value with a name that the user gave outside the script. */
  public static Symbol find(SymbolTable symbols, String wanted) {
    return last(
        symbols.values().stream(),
        wanted,
        hint -> Message.of("compile.program.no-such-function", Text.quote(wanted), hint));
  }

  /** Returns the place in the script that built a node, or nothing for a stored model. */
  public Optional<Span> origin(int node) {
    return origins.isEmpty() ? Optional.empty() : Optional.of(origins.get(graph.origin(node)));
  }
}
