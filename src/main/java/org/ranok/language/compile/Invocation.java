package org.ranok.language.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ranok.engine.graph.Argument;
import org.ranok.engine.graph.FieldOp;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Op;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Field;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.ScriptException;
import org.ranok.language.syntax.Span;
import org.ranok.language.syntax.Statement;
import org.ranok.support.concurrent.Cache;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remark;

/**
 * One call of a built-in. It is all that a built-in sees of the compiler: the means to read its
 * arguments as what they must be, to build nodes in the graph, and to report errors at their place.
 */
public final class Invocation {
  /** The kind of value that deferred work will give. */
  public enum Result {
    /** The result is a function of x and y. */
    FUNCTION,
    NUMBER
  }

  public final Graph graph;
  private final Expander expander;
  private final Compilation compilation;
  private final Context context;
  private final Builtin builtin;
  private final Expr.Call call;
  private final List<Value> values = new ArrayList<>();

  Invocation(Expander expander, Builtin builtin, Expr.Call call, Context context) {
    this.builtin = builtin;
    this.expander = expander;
    this.call = call;
    this.context = context;
    compilation = expander.compilation;
    graph = compilation.graph;
  }

  Value evaluate() {
    if (!builtin.readsOwnArguments()) {
      for (Expr argument : call.arguments()) {
        values.add(expander.value(argument, context));
      }
    }
    if (!builtin.takes(count())) {
      Message problem = Message.of("compile.builtin.wrong-count", name(), count());
      Message hint = Message.of("compile.form-hint", builtin.signature());
      throw IntStream.range(0, count()).anyMatch(builtin::takes)
          ? CompileError.tooMany(call.span(), call.arguments(), problem, hint)
          : new CompileError(call.span(), problem, hint);
    }
    if (builtin.needsSpace() && domain().axes().size() < 3) {
      throw new CompileError(
          call.span(),
          Message.of("compile.builtin.needs-space", name()),
          Message.of("compile.builtin.needs-space-hint"));
    }
    compilation.setOrigin(place());
    try {
      return values.contains(Value.UNKNOWN) ? Value.UNKNOWN : builtin.evaluate(this);
    } catch (Graph.TooLarge | ScriptException fatal) {
      throw fatal;
    } catch (InputException e) {
      throw new CompileError(call.span(), e.message());
    }
  }

  /** Returns the built-in's name as the script spells it. */
  public String name() {
    return call.name().text();
  }

  /** Returns the place to show the user. Within another built-in, that is the outer call. */
  public Span place() {
    return context.shown(call.span());
  }

  /** Tells whether the call stands in the text of another built-in, and not in the script. */
  public boolean isInBuiltin() {
    return context.builtIn();
  }

  public Domain domain() {
    return compilation.domain;
  }

  public Host host() {
    return compilation.host;
  }

  /** Returns the α of the R-system that is in force at the call. */
  public double alpha() {
    return context.alpha();
  }

  public int count() {
    return call.arguments().size();
  }

  public List<Expr> arguments() {
    return call.arguments();
  }

  public Value value(int k) {
    return values.get(k);
  }

  /** Returns the node of an argument that must be a number or a function. */
  public int node(int k) {
    return compilation.node(values.get(k), span(k));
  }

  public Formula formula(int k) {
    Formula formula = new Formula(graph, node(k));
    charge(formula.size());
    return formula;
  }

  public double number(int k) {
    return compilation.number(
        values.get(k), span(k), Message.of("compile.subject.argument", name()), null);
  }

  /** Returns an argument that must be the α of an R-system. */
  public double alphaArgument(int k) {
    return Declarations.checkAlpha(number(k), span(k));
  }

  public Curve curve(int k) {
    return compilation.curve(values.get(k), span(k));
  }

  public Path file(int k) {
    if (!(values.get(k) instanceof Value.File file)) {
      throw error(
          k, Message.of("compile.file.expected", name()), Message.of("compile.file.expected-hint"));
    }
    return file.find(host().files());
  }

  /** Evaluates a number for a built-in that reads its own arguments. An error gives NaN. */
  public double readNumber(int k, Message subject) {
    return expander.number(call.arguments().get(k), context, subject);
  }

  /** Returns a graph argument that neither the script nor an enclosing PARAMETRIC uses. */
  public OptionalInt spareArgument() {
    int index = Argument.MAX_COUNT - compilation.openCurves;
    return index < domain().axes().size() ? OptionalInt.empty() : OptionalInt.of(index);
  }

  /**
   * Evaluates a formula for a built-in that reads its own arguments and will sample the result at
   * once. In the formula, the name stands for the {@link #spareArgument}. An error gives {@link
   * Op#NONE}.
   */
  public int readFunctionOf(Expr.Name name, int k) {
    Context inner = context.with(name, real(graph.argument(spareArgument().orElseThrow())));
    compilation.openCurves++;
    int node = expander.node(call.arguments().get(k), inner);
    compilation.openCurves--;
    if (node != Op.NONE && compilation.deferred.hasPlaceholder(node, each -> true)) {
      throw new DeferredWork.ResultNeeded();
    }
    return node;
  }

  /** Expands a definition in RANOK with this call's arguments. It sees x, y and z, and no more. */
  public Value expand(Statement.Definition definition) {
    Context inner = Context.ofBuiltin();
    for (int axis = 0; axis < (builtin.needsSpace() ? 3 : 2); axis++) {
      Expr.Name name = new Expr.Name(definition.span(), List.of("x", "y", "z").get(axis));
      inner = inner.with(name, real(graph.argument(axis)));
    }
    return expander.apply(new UserFunction(definition, inner), definition, values, place());
  }

  /** Builds a formula's derivative by one argument, and returns its node. */
  public int derivative(Formula formula, int argument) {
    int before = graph.size();
    int node = formula.derivative(argument);
    compilation.chargeDerivative(graph.size() - before);
    Lints.derivative(this, new Formula(graph, node));
    return node;
  }

  /** Returns the node of a field at the point (x, y). */
  public int nodeOf(Field field) {
    return graph.apply(new FieldOp(field), graph.argument(0), graph.argument(1));
  }

  public Value real(int node) {
    return new Value.Real(node);
  }

  /** Makes something once for this script, however often it is called or compiled again. */
  public <T> T once(Cache.Key<T> key, Supplier<T> maker) {
    return compilation.inputs.get(key, maker);
  }

  /** Returns the value of long work, which is not done while the script is only being checked. */
  public Value defer(Object key, Result kind, Supplier<Value> work) {
    return compilation.deferred.valueOf(key, kind, work);
  }

  /** Counts steps of work against the limit that stops a script from expanding without end. */
  public void charge(long steps) {
    compilation.charge(steps);
  }

  /** Returns an error at one of the arguments, for the built-in to throw. */
  public CompileError error(int k, Message problem) {
    return new CompileError(span(k), problem);
  }

  public CompileError error(int k, Message problem, Message hint) {
    return new CompileError(span(k), problem, hint);
  }

  public void warn(Message problem, Message hint) {
    warn(Diagnostic.warning(place(), problem, hint));
  }

  public void warn(Diagnostic warning) {
    compilation.diagnostics.add(warning);
  }

  /** Shows what the reader of a file has remarked, at the argument that names the file. */
  public void report(int k, List<Remark> remarks) {
    compilation.diagnostics.addRemarks(context.shown(span(k)), remarks);
  }

  private Span span(int k) {
    return call.arguments().get(k).span();
  }
}
