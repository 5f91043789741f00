package org.ranok.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Field;
import org.ranok.graph.FieldOp;
import org.ranok.graph.Formula;
import org.ranok.graph.Graph;
import org.ranok.syntax.Expr;
import org.ranok.syntax.ScriptException;
import org.ranok.syntax.Span;
import org.ranok.text.InputException;

/** One call of a built-in, with the means to read its arguments as what they must be. */
final class Invocation {
  final Expander expander;
  final Compilation compilation;
  final Graph graph;
  final Context context;

  private final Expr.Call call;
  private final List<Value> values = new ArrayList<>();

  Invocation(Expander expander, Expr.Call call, Context context) {
    this.expander = expander;
    this.call = call;
    this.context = context;
    compilation = expander.compilation;
    graph = compilation.graph;
  }

  Value of(Builtin builtin) {
    boolean known = true;
    for (int k = 0; !builtin.readsOwnArguments() && k < count(); k++) {
      values.add(expander.value(argument(k), context));
      known &= !(values.get(k) instanceof Value.Unknown);
    }
    if (!builtin.takes(count())) {
      throw wrongCount(
          builtin.takesFewerThan(count()),
          name() + " cannot take " + count() + (count() == 1 ? " argument" : " arguments"),
          "It is written " + builtin.signature() + ".");
    }
    compilation.at(place());
    try {
      return known ? builtin.body().of(this) : Value.UNKNOWN;
    } catch (Graph.TooLarge | ScriptException fatal) {
      throw fatal;
    } catch (InputException e) {
      throw new CompileError(call.span(), String.valueOf(e.getMessage()), "");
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
    return compilation.number(values.get(k), argument(k).span(), "this argument of " + name(), "");
  }

  Curve curve(int k) {
    return compilation.curve(values.get(k), argument(k).span());
  }

  /** All the arguments, as the coordinates of at least so many points. */
  double[] points(int least) {
    double[] xy = new double[count()];
    Arrays.setAll(xy, this::number);
    if (count() % 2 != 0) {
      throw wrongCount(
          true,
          name() + " has an odd count of coordinates, " + count(),
          "Each point needs an x and a y.");
    }
    if (count() < 2 * least) {
      throw new CompileError(
          call.span(), name() + " needs at least " + least + " points, not " + count() / 2, "");
    }
    return xy;
  }

  Path file(int k) {
    if (!(values.get(k) instanceof Value.File file)) {
      throw error(k, name() + " needs a file's name here", "Put the name in double quotes.");
    }
    return ScriptFiles.find(file, compilation.folder);
  }

  /** The field as a function of the first two arguments. */
  Value ofField(Field field) {
    return real(graph.apply(new FieldOp(field), graph.argument(0), graph.argument(1)));
  }

  Value real(int node) {
    return new Value.Real(node);
  }

  CompileError error(int k, String problem, String hint) {
    return new CompileError(argument(k).span(), problem, hint);
  }

  private CompileError wrongCount(boolean tooMany, String problem, String hint) {
    return CompileError.wrongCount(call.span(), call.arguments(), tooMany, problem, hint);
  }
}
