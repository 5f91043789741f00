package org.ranok.language.compile;

import java.util.Arrays;
import java.util.List;
import org.ranok.support.text.Message;

/** Substitution, and the shapes and transforms, which are written in RANOK for students to read. */
final class ShapeBuiltins {
  private ShapeBuiltins() {}

  static List<Builtin> all() {
    return List.of(
        Builtin.written(
            "CIRCLE(cx, cy, r)",
            "A disc. Like all these shapes it is positive inside, with slope 1 on its boundary.",
            "CIRCLE(0, 0, 6) is 1",
            "r - HYPOT(x - cx, y - cy)"),
        Builtin.written(
            "BOX(x0, y0, x1, y1)",
            "A rectangle, by two opposite corners.",
            "BOX(0, 0, 3, 8) is 0",
            "(MIN(x0, x1) < x < MAX(x0, x1)) & (MIN(y0, y1) < y < MAX(y0, y1))"),
        Builtin.written(
            "ELLIPSE(cx, cy, a, b)",
            "An ellipse with the semi-axes a along x and b along y.",
            "ELLIPSE(3, 0, 2, 4) is 0",
            "NORMALIZE(1 - ((x - cx)/a)^2 - ((y - cy)/b)^2)"),
        Builtin.written(
            "HALFPLANE(x1, y1, x2, y2)",
            "All to the left of the line from the first point to the second.",
            "HALFPLANE(0, 0, 9, 0) is 4",
            "((x2 - x1)*(y - y1) - (y2 - y1)*(x - x1))/HYPOT(x2 - x1, y2 - y1)"),
        new Builtin(
                "AT(w, X, Y [, Z])",
                "w with its arguments replaced by X, Y and any further ones.",
                "AT(x*y, x - 1, 10) is 20",
                ShapeBuiltins::substituted)
            .taking(2, Builtin.ANY)
            .as(Builtin.Role.TRANSFORM),
        Builtin.written(
                "MOVE(w, dx, dy)",
                "w moved right by dx and up by dy.",
                "MOVE(CIRCLE(0, 0, 2), 3, 4) is 2",
                "AT(w, x - dx, y - dy)")
            .as(Builtin.Role.TRANSFORM),
        Builtin.written(
                "ROTATE(w, angle)",
                "w turned anticlockwise about the origin.",
                "ROTATE(x, PI/2) is 4",
                "AT(w, x*COS(angle) + y*SIN(angle), y*COS(angle) - x*SIN(angle))")
            .as(Builtin.Role.TRANSFORM),
        Builtin.written(
                "SCALE(w, k)",
                "w made k times as large about the origin. Its values stay.",
                "SCALE(CIRCLE(0, 0, 1), 5) is 0",
                "AT(w, x/k, y/k)")
            .as(Builtin.Role.TRANSFORM));
  }

  private static Value substituted(Invocation call) {
    int[] arguments = new int[call.count() - 1];
    Arrays.setAll(arguments, k -> call.node(k + 1));
    int axes = call.compilation.domain.axes().size();
    if (arguments.length > axes) {
      throw call.error(
          axes + 1,
          Message.of(
              "compile.shape-builtins.coordinates-but-script-arguments", arguments.length, axes));
    }
    return call.real(call.formula(0).rebuild(call.graph, arguments, 0)[0]);
  }
}
