package org.ranok.library;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.ranok.engine.graph.Choices;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Op;
import org.ranok.engine.graph.Powers;
import org.ranok.engine.graph.ROperation;
import org.ranok.engine.graph.ROperation.Connective;
import org.ranok.language.compile.Invocation;
import org.ranok.language.compile.Value;
import org.ranok.support.text.Message;

/** The built-in bodies and transforms of space. They need a script of three arguments. */
final class BodyBuiltins {
  private static final String SPACE = "ARGUMENT x, y, z; ";

  private BodyBuiltins() {}

  static List<BuiltinEntry> all() {
    List<BuiltinEntry> all = WrittenBuiltins.in("bodies.ranok", BuiltinEntry.Role.PLAIN);
    all.addAll(WrittenBuiltins.in("transforms-of-space.ranok", BuiltinEntry.Role.TRANSFORM));
    all.add(
        new BuiltinEntry(
                "FLOB3(x1, y1, z1, x2, y2, z2, ...)",
                "FLOB in space: zero on the chain of segments through these points, and positive elsewhere.",
                SPACE + "FLOB3(0, 0, 0, 0, 0, 12) is 6",
                BodyBuiltins::flob)
            .taking(6, BuiltinEntry.ANY)
            .inSpace());
    all.add(
        new BuiltinEntry(
                "MESH(\"file\")",
                "The signed distance to an STL, OBJ or PLY mesh, positive inside.",
                SPACE + "MESH(\"unit-cube.obj\") is -3.60555",
                DataBuiltins::mesh)
            .withoutFormula()
            .inSpace());
    return all;
  }

  private static Value flob(Invocation call) {
    Graph graph = call.graph;
    if (call.count() % 3 != 0) {
      throw call.error(
          call.count() - 1, Message.of("library.flob3.incomplete-point", call.count()));
    }
    int chain = Op.NONE;
    for (int k = 3; k < call.count(); k += 3) {
      int start = k - 3;
      IntUnaryOperator from = axis -> call.node(start + axis);
      IntUnaryOperator to = axis -> call.node(start + 3 + axis);
      int toEnds =
          graph.add(distance(graph, graph::argument, from), distance(graph, graph::argument, to));
      // ABS keeps rounding from making the function negative on its own segment.
      int flob = graph.apply(Choices.ABS, graph.subtract(toEnds, distance(graph, to, from)));
      chain =
          k == 3 ? flob : graph.apply(ROperation.alpha(Connective.AND, call.alpha()), chain, flob);
    }
    return call.real(chain);
  }

  /** Builds the distance between two points, each of which maps an axis to a node. */
  private static int distance(Graph graph, IntUnaryOperator a, IntUnaryOperator b) {
    IntUnaryOperator along = axis -> graph.subtract(a.applyAsInt(axis), b.applyAsInt(axis));
    return graph.apply(
        Powers.HYPOT,
        graph.apply(Powers.HYPOT, along.applyAsInt(0), along.applyAsInt(1)),
        along.applyAsInt(2));
  }
}
