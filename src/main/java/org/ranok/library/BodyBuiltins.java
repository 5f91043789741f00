package org.ranok.library;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.ranok.engine.graph.Choices;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Op;
import org.ranok.engine.graph.Powers;
import org.ranok.engine.graph.ROperation;
import org.ranok.language.compile.Invocation;
import org.ranok.language.compile.Value;
import org.ranok.support.text.Message;

/** Bodies and transforms of space. They need a script of three arguments. */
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
      int from = k - 3;
      int to = k;
      int ends =
          graph.add(
              length(graph, axis -> graph.subtract(graph.argument(axis), call.node(from + axis))),
              length(graph, axis -> graph.subtract(graph.argument(axis), call.node(to + axis))));
      // ABS keeps rounding from making it negative on its own segment.
      int flob =
          graph.apply(
              Choices.ABS,
              graph.subtract(
                  ends,
                  length(
                      graph,
                      axis -> graph.subtract(call.node(to + axis), call.node(from + axis)))));
      chain =
          k == 3
              ? flob
              : graph.apply(ROperation.alpha(ROperation.Connective.AND, call.alpha()), chain, flob);
    }
    return call.real(chain);
  }

  private static int length(Graph graph, IntUnaryOperator along) {
    return graph.apply(
        Powers.HYPOT,
        graph.apply(Powers.HYPOT, along.applyAsInt(0), along.applyAsInt(1)),
        along.applyAsInt(2));
  }
}
