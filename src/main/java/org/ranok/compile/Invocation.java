package org.ranok.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ranok.base.InputException;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Field;
import org.ranok.graph.FieldOp;
import org.ranok.graph.Formula;
import org.ranok.graph.Graph;
import org.ranok.syntax.Expr;
import org.ranok.syntax.ScriptException;
import org.ranok.syntax.Span;

/** One call of a built-in, with the means to read its arguments as what they must be. */
final class Invocation {
  final Expander expander;
  final Workshop shop;
  final Graph graph;
  final Context context;

  private final Expr.Call call;
  private final List<Value> values = new ArrayList<>();

  Invocation(Expander expander, Expr.Call call, Context context) {
    this.expander = expander;
    this.call = call;
    this.context = context;
    shop = expander.shop;
    graph = shop.graph;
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
    shop.at(place());
    try {
      return known ? builtin.body().of(this) : Value.UNKNOWN;
    } catch (Graph.TooLarge | ScriptException fatal) {
      throw fatal;
    } catch (InputException e) {
      throw new Fault(call.span(), String.valueOf(e.getMessage()), "");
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
    return shop.node(values.get(k), argument(k).span());
  }

  Formula formula(int k) {
    Formula formula = new Formula(graph, node(k));
    shop.spend(formula.size());
    return formula;
  }

  double number(int k) {
    return shop.number(values.get(k), argument(k).span(), "this argument of " + name(), "");
  }

  Curve curve(int k) {
    return shop.curve(values.get(k), argument(k).span());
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
      throw new Fault(
          call.span(), name() + " needs at least " + least + " points, not " + count() / 2, "");
    }
    return xy;
  }

  Path file(int k) {
    if (!(values.get(k) instanceof Value.File file)) {
      throw fault(k, name() + " needs a file's name here", "Put the name in double quotes.");
    }
    return ScriptFiles.find(file, shop.folder);
  }

  /** The field as a function of the first two arguments. */
  Value ofField(Field field) {
    return real(graph.apply(new FieldOp(field), graph.argument(0), graph.argument(1)));
  }

  Value real(int node) {
    return new Value.Real(node);
  }

  Fault fault(int k, String problem, String mend) {
    return new Fault(argument(k).span(), problem, mend);
  }

  private Fault wrongCount(boolean tooMany, String problem, String mend) {
    return Fault.wrongCount(call.span(), call.arguments(), tooMany, problem, mend);
  }
}
