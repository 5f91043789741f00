package org.ranok.language.compile;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Field;
import org.ranok.geometry.curve.Bezier;
import org.ranok.geometry.curve.Curves;
import org.ranok.geometry.curve.DistanceField;
import org.ranok.geometry.curve.FlobField;

/** Curves, and the functions made from them. */
final class CurveBuiltins {
  private CurveBuiltins() {}

  static List<Builtin> all() {
    return List.of(
        new Builtin(
                "POLYLINE(x1, y1, x2, y2, ...)",
                "The open curve through these points.",
                "DISTANCE(POLYLINE(0, 0, 9, 0)) is 4",
                call -> line(call, Curves.polyline(call.points(2))))
            .taking(1, Builtin.ANY)
            .as(Builtin.Role.CORNERS),
        new Builtin(
                "POLYGON(x1, y1, x2, y2, ...)",
                "The closed curve through these points.",
                "DISTANCE(POLYGON(0, 0, 20, 0, 0, 20)) is 3",
                call -> line(call, Curves.polygon(call.points(3))))
            .taking(1, Builtin.ANY)
            .as(Builtin.Role.CORNERS),
        new Builtin(
            "ARC(cx, cy, r, from, to)",
            "An arc between two angles: anticlockwise if to > from, else clockwise.",
            "DISTANCE(ARC(0, 0, 3, -PI, 0)) is 4",
            call ->
                line(
                    call,
                    Curves.arc(
                        call.number(0),
                        call.number(1),
                        call.number(2),
                        call.number(3),
                        call.number(4)))),
        new Builtin(
                "BEZIER(x0, y0, x1, y1, ...)",
                "A Bezier curve of any degree. As a function: zero on the curve, positive to its left.",
                "BEZIER(0, 0, 3, 8, 6, 0) is 0",
                call -> new Value.BezierCurve(Bezier.of(call.points(2))))
            .taking(1, Builtin.ANY)
            .as(Builtin.Role.CONTROL_POINTS),
        new Builtin(
                "PARAMETRIC(t, from, to, X, Y [, steps])",
                "The curve of the points (X, Y), which are formulas in the name t.",
                "DISTANCE(PARAMETRIC(t, 0, 9, t, 1)) is 3",
                ParametricCurve::of)
            .taking(5, 6)
            .withWholeArgument(5)
            .readingOwnArguments(),
        new Builtin(
                "JOIN(c1, c2, ...)",
                "Open curves end to end, with gaps bridged. A closed one stays a ring, and so can be a hole.",
                "DISTANCE(JOIN(POLYLINE(0, 0, 1, 0), POLYLINE(8, 0, 9, 0))) is 4",
                call ->
                    line(
                        call,
                        Curves.join(
                            IntStream.range(0, call.count()).mapToObj(call::curve).toList())))
            .taking(1, Builtin.ANY),
        new Builtin(
                "FLOB(curve)",
                "Zero on the curve, positive elsewhere: the & of its segments' |PA| + |PB| - |AB|. Takes a polyline's coordinates too.",
                "FLOB(0, 0, 3, 0) is 6",
                call -> flob(call, FlobField.Sign.NONE))
            .taking(1, Builtin.ANY)
            .as(Builtin.Role.CORNERS)
            .alias("FLOZ"),
        new Builtin(
                "CONTOUR(curve)",
                "FLOB with a sign: positive inside a closed curve, or to the left of an open one. Takes a polygon's coordinates too.",
                "CONTOUR(0, 0, 6, 0, 6, 8) is 0",
                call -> flob(call, FlobField.Sign.OF_SIDE))
            .taking(1, Builtin.ANY)
            .as(Builtin.Role.CORNERS),
        new Builtin(
            "DISTANCE(curve)",
            "The exact distance to the curve, with the sign of CONTOUR.",
            "DISTANCE(POLYLINE(9, 0, 0, 0)) is -4",
            CurveBuiltins::distance));
  }

  static Value line(Invocation call, Curve curve) {
    call.compilation.charge(curve.pointCount());
    return new Value.Curve(curve);
  }

  static Value distance(Invocation call) {
    Curve curve = Lints.enclosing(call, call.curve(0));
    return call.compilation.isForPrinting
        ? call.real(new CurveFormulas(call.graph, curve).distance())
        : fieldOf(call, curve, "distance", DistanceField::new);
  }

  private static Value flob(Invocation call, FlobField.Sign sign) {
    boolean signed = sign == FlobField.Sign.OF_SIDE;
    Curve curve =
        call.count() == 1
            ? call.curve(0)
            : signed ? Curves.polygon(call.points(3)) : Curves.polyline(call.points(2));
    double alpha = call.context.alpha();
    if (call.compilation.isForPrinting) {
      CurveFormulas formulas = new CurveFormulas(call.graph, curve);
      return call.real(signed ? formulas.contour(alpha) : formulas.flob(alpha));
    }
    return fieldOf(
        call,
        signed ? Lints.enclosing(call, curve) : curve,
        List.of(alpha, sign),
        each -> new FlobField(each, alpha, sign));
  }

  private static Value fieldOf(
      Invocation call, Curve curve, Object kind, Function<Curve, Field> maker) {
    return call.ofField(
        call.compilation.reused(
            Field.class, List.of(kind, curve), () -> maker.apply(call.compilation.refined(curve))));
  }
}
