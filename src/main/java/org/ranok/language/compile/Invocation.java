package org.ranok.language.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ranok.engine.graph.FieldOp;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Field;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.ScriptException;
import org.ranok.language.syntax.Span;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** One call of a built-in, with the means to read its arguments as what they must be. */
final class Invocation {
  final Expander expander;
  final Compilation compilation;
  final Graph graph;
  final Context context;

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
    boolean known = true;
    for (int k = 0; !builtin.readsOwnArguments() && k < count(); k++) {
      values.add(expander.value(argument(k), context));
      known &= !(values.get(k) instanceof Value.Unknown);
    }
    if (!builtin.takes(count())) {
      Message problem = Message.of("compile.invocation.cannot-take-argument", name(), count());
      Message hint = Message.of("compile.declarations.it-is-written", builtin.signature());
      throw builtin.takesFewerThan(count())
          ? CompileError.tooMany(call.span(), call.arguments(), problem, hint)
          : new CompileError(call.span(), problem, hint);
    }
    if (builtin.needsSpace() && compilation.domain.axes().size() < 3) {
      throw new CompileError(
          call.span(),
          Message.of("compile.invocation.space", name()),
          Message.of("compile.invocation.space-hint"));
    }
    compilation.at(place());
    try {
      return known ? builtin.body().of(this) : Value.UNKNOWN;
    } catch (Graph.TooLarge | ScriptException fatal) {
      throw fatal;
    } catch (InputException e) {
      throw new CompileError(call.span(), e.message());
    }
  }

  String name() {
    return call.name().text();
  }

  Span place() {
    return context.shown(call.span());
  }

  int count() {
    return call.arguments().size();
  }

  Builtin builtin() {
    return builtin;
  }

  List<Expr> arguments() {
    return call.arguments();
  }

  Expr argument(int k) {
    return call.arguments().get(k);
  }

  List<Value> values() {
    return values;
  }

  int node(int k) {
    return compilation.node(values.get(k), argument(k).span());
  }

  Formula formula(int k) {
    Formula formula = new Formula(graph, node(k));
    compilation.charge(formula.size());
    return formula;
  }

  double number(int k) {
    return compilation.number(values.get(k), argument(k).span(), NumberUse.argumentOf(name()));
  }

  Curve curve(int k) {
    return compilation.curve(values.get(k), argument(k).span());
  }

  /** All the arguments, as the coordinates of at least so many points. */
  double[] points(int minPoints) {
    double[] xy = new double[count()];
    Arrays.setAll(xy, this::number);
    if (count() % 2 != 0) {
      throw CompileError.tooMany(
          call.span(),
          call.arguments(),
          Message.of("compile.invocation.odd-count-coordinates", name(), count()),
          Message.of("compile.invocation.each-point-needs-x"));
    }
    if (count() < 2 * minPoints) {
      throw new CompileError(
          call.span(),
          Message.of("compile.invocation.needs-least-points-not", name(), minPoints, count() / 2));
    }
    Lints.pointsOfSpace(this);
    return xy;
  }

  Path file(int k) {
    if (!(values.get(k) instanceof Value.File file)) {
      throw error(
          k,
          Message.of("compile.invocation.needs-files-name", name()),
          Message.of("compile.invocation.put-name-double-quotes"));
    }
    return ScriptFiles.find(file, compilation.files);
  }

  /** The field as a function of the first two arguments. */
  Value ofField(Field field) {
    return real(graph.apply(new FieldOp(field), graph.argument(0), graph.argument(1)));
  }

  Value real(int node) {
    return new Value.Real(node);
  }

  CompileError error(int k, Message problem) {
    return new CompileError(argument(k).span(), problem);
  }

  CompileError error(int k, Message problem, Message hint) {
    return new CompileError(argument(k).span(), problem, hint);
  }

  void warn(Diagnostic warning) {
    compilation.diagnostics.add(warning);
  }

  /** The node of a formula's derivative by one argument. */
  int derivative(Formula formula, int argument) {
    int before = graph.size();
    int node = formula.derivative(argument);
    compilation.chargeDerivative(graph.size() - before);
    Lints.derivative(this, new Formula(graph, node));
    return node;
  }
}
