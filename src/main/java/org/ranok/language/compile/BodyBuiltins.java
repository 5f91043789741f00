package org.ranok.language.compile;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.ranok.engine.graph.Choices;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Op;
import org.ranok.engine.graph.Powers;
import org.ranok.engine.graph.ROperation;
import org.ranok.support.text.Message;

/** Bodies and transforms of space. They need a script of three arguments. */
final class BodyBuiltins {
  private static final String SPACE = "ARGUMENT x, y, z; ";

  private BodyBuiltins() {}

  static List<Builtin> all() {
    return Stream.of(
            Builtin.written(
                "SPHERE(cx, cy, cz, r)",
                "A ball. Like all these bodies it is positive inside, with slope 1 on its surface.",
                SPACE + "SPHERE(0, 0, 12, 14) is 1",
                "r - HYPOT(HYPOT(x - cx, y - cy), z - cz)"),
            Builtin.written(
                "CUBOID(x0, y0, z0, x1, y1, z1)",
                "A box, by two opposite corners.",
                SPACE + "CUBOID(0, 0, -1, 3, 8, 1) is 0",
                "EXTRUDE(BOX(x0, y0, x1, y1), z0, z1)"),
            Builtin.written(
                "CYLINDER(cx, cy, r, z0, z1)",
                "An upright cylinder between two heights.",
                SPACE + "CYLINDER(0, 0, 5, -1, 1) is 0",
                "EXTRUDE(CIRCLE(cx, cy, r), z0, z1)"),
            Builtin.written(
                "TORUS(cx, cy, cz, major, minor)",
                "A ring that lies flat, by the radii of its middle line and of its tube.",
                SPACE + "TORUS(0, 0, 0, 5, 2) is 2",
                "minor - HYPOT(HYPOT(x - cx, y - cy) - major, z - cz)"),
            Builtin.written(
                "EXTRUDE(w, z0, z1)",
                "The prism on the plane shape w, between two heights.",
                SPACE + "EXTRUDE(x, 0, 2) is 0",
                "w & (MIN(z0, z1) < z < MAX(z0, z1))"),
            Builtin.written(
                    "REVOLVE(w)",
                    "The body that the plane shape w sweeps round the z axis. Its x is the radius, and its y the height.",
                    SPACE + "REVOLVE(CIRCLE(5, 0, 2)) is 2",
                    "AT(w, HYPOT(x, y), z)")
                .as(Builtin.Role.TRANSFORM),
            Builtin.written(
                    "MOVE3(w, dx, dy, dz)",
                    "w moved along all three axes.",
                    SPACE + "MOVE3(z, 1, 1, 2) is -2",
                    "AT(w, x - dx, y - dy, z - dz)")
                .as(Builtin.Role.TRANSFORM),
            Builtin.written(
                    "ROTATE_X(w, angle)",
                    "w turned about the x axis, from y towards z.",
                    SPACE + "ROTATE_X(z, PI/2) is -4",
                    "AT(w, x, y*COS(angle) + z*SIN(angle), z*COS(angle) - y*SIN(angle))")
                .as(Builtin.Role.TRANSFORM),
            Builtin.written(
                    "ROTATE_Y(w, angle)",
                    "w turned about the y axis, from z towards x.",
                    SPACE + "ROTATE_Y(z, PI/2) is 3",
                    "AT(w, x*COS(angle) - z*SIN(angle), y, z*COS(angle) + x*SIN(angle))")
                .as(Builtin.Role.TRANSFORM),
            Builtin.written(
                    "ROTATE_Z(w, angle)",
                    "w turned about the z axis, from x towards y.",
                    SPACE + "ROTATE_Z(x, PI/2) is 4",
                    "ROTATE(w, angle)")
                .as(Builtin.Role.TRANSFORM),
            Builtin.written(
                    "SCALE3(w, k)",
                    "w made k times as large along all three axes. Its values stay.",
                    SPACE + "SCALE3(SPHERE(0, 0, 0, 1), 5) is 0",
                    "AT(w, x/k, y/k, z/k)")
                .as(Builtin.Role.TRANSFORM),
            new Builtin(
                    "FLOB3(x1, y1, z1, x2, y2, z2, ...)",
                    "FLOB in space: zero on the chain of segments through these points, and positive elsewhere.",
                    SPACE + "FLOB3(0, 0, 0, 0, 0, 12) is 6",
                    BodyBuiltins::flob)
                .taking(6, Builtin.ANY),
            new Builtin(
                "MESH(\"file\")",
                "The signed distance to an STL, OBJ or PLY mesh, positive inside.",
                SPACE + "MESH(\"unit-cube.obj\") is -3.60555",
                DataBuiltins.unlessPrinted(DataBuiltins::mesh)))
        .map(Builtin::inSpace)
        .toList();
  }

  private static Value flob(Invocation call) {
    Graph graph = call.graph;
    if (call.count() % 3 != 0) {
      throw call.error(call.count() - 1, Message.of("compile.body-builtins.triples", call.count()));
    }
    int chain = Op.NONE;
    for (int k = 3; k < call.count(); k += 3) {
      int from = k - 3;
      int to = k;
      int ends =
          graph.add(
              length(graph, axis -> graph.subtract(graph.argument(axis), call.node(from + axis))),
              length(graph, axis -> graph.subtract(graph.argument(axis), call.node(to + axis))));
      // Rounding may not make it negative on its own segment.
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
              : graph.apply(
                  ROperation.alpha(ROperation.Connective.AND, call.context.alpha()), chain, flob);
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
