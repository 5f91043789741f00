package org.ranok.library;

import java.util.List;
import java.util.stream.IntStream;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Field;
import org.ranok.geometry.curve.Bezier;
import org.ranok.geometry.curve.Curves;
import org.ranok.geometry.curve.DistanceField;
import org.ranok.geometry.curve.FlobField;
import org.ranok.language.compile.Invocation;
import org.ranok.language.compile.Value;
import org.ranok.support.concurrent.Cache;
import org.ranok.support.text.Message;

/** The built-ins that make curves, and those that turn a curve into a function. */
final class CurveBuiltins {
  /** Two passes of a curve coincide if they are nearer than this fraction of its length. */
  private static final double RETRACING = 2e-4;

  private record DistanceKey(Curve curve) implements Cache.Key<Field> {}

  private record FlobKey(Curve curve, double alpha, FlobField.Sign sign)
      implements Cache.Key<Field> {}

  private record RetracedKey(Curve curve) implements Cache.Key<Boolean> {}

  private CurveBuiltins() {}

  static List<BuiltinEntry> all() {
    return List.of(
        new BuiltinEntry(
                "POLYLINE(x1, y1, x2, y2, ...)",
                "The open curve through these points.",
                "DISTANCE(POLYLINE(0, 0, 9, 0)) is 4",
                call -> curveValue(call, Curves.polyline(Points.of(call, 2))))
            .taking(1, BuiltinEntry.ANY)
            .as(BuiltinEntry.Role.CORNERS),
        new BuiltinEntry(
                "POLYGON(x1, y1, x2, y2, ...)",
                "The closed curve through these points.",
                "DISTANCE(POLYGON(0, 0, 20, 0, 0, 20)) is 3",
                call -> curveValue(call, Curves.polygon(Points.of(call, 3))))
            .taking(1, BuiltinEntry.ANY)
            .as(BuiltinEntry.Role.CORNERS),
        new BuiltinEntry(
            "ARC(cx, cy, r, from, to)",
            "An arc between two angles: anticlockwise if to > from, else clockwise.",
            "DISTANCE(ARC(0, 0, 3, -PI, 0)) is 4",
            CurveBuiltins::arc),
        new BuiltinEntry(
                "BEZIER(x0, y0, x1, y1, ...)",
                "A Bezier curve of any degree. As a function: zero on the curve, positive to its left.",
                "BEZIER(0, 0, 3, 8, 6, 0) is 0",
                call -> new Value.BezierCurve(Bezier.of(Points.of(call, 2))))
            .taking(1, BuiltinEntry.ANY)
            .as(BuiltinEntry.Role.CONTROL_POINTS),
        new BuiltinEntry(
                "PARAMETRIC(t, from, to, X, Y [, steps])",
                "The curve of the points (X, Y), which are formulas in the name t.",
                "DISTANCE(PARAMETRIC(t, 0, 9, t, 1)) is 3",
                ParametricCurve::of)
            .taking(5, 6)
            .withWholeArgument(5)
            .readingOwnArguments(),
        new BuiltinEntry(
                "JOIN(c1, c2, ...)",
                "Open curves end to end, with gaps bridged. A closed one stays a ring, and so can be a hole.",
                "DISTANCE(JOIN(POLYLINE(0, 0, 1, 0), POLYLINE(8, 0, 9, 0))) is 4",
                CurveBuiltins::join)
            .taking(1, BuiltinEntry.ANY),
        new BuiltinEntry(
                "FLOB(curve)",
                "Zero on the curve, positive elsewhere: the & of its segments' |PA| + |PB| - |AB|. Takes a polyline's coordinates too.",
                "FLOB(0, 0, 3, 0) is 6",
                call -> call.real(flob(call, false)))
            .printedAs(call -> call.real(formulasOf(call, false).flob(call.alpha())))
            .taking(1, BuiltinEntry.ANY)
            .as(BuiltinEntry.Role.CORNERS)
            .alias("FLOZ"),
        new BuiltinEntry(
                "CONTOUR(curve)",
                "FLOB with a sign: positive inside a closed curve, or to the left of an open one. Takes a polygon's coordinates too.",
                "CONTOUR(0, 0, 6, 0, 6, 8) is 0",
                call -> call.real(flob(call, true)))
            .printedAs(call -> call.real(formulasOf(call, true).contour(call.alpha())))
            .taking(1, BuiltinEntry.ANY)
            .as(BuiltinEntry.Role.CORNERS),
        new BuiltinEntry(
                "DISTANCE(curve)",
                "The exact distance to the curve, with the sign of CONTOUR.",
                "DISTANCE(POLYLINE(9, 0, 0, 0)) is -4",
                call -> call.real(distance(call)))
            .printedAs(call -> call.real(printedDistance(call))));
  }

  private static Value arc(Invocation call) {
    Curve arc =
        Curves.arc(call.number(0), call.number(1), call.number(2), call.number(3), call.number(4));
    return curveValue(call, arc);
  }

  private static Value join(Invocation call) {
    List<Curve> parts = IntStream.range(0, call.count()).mapToObj(call::curve).toList();
    return curveValue(call, Curves.join(parts));
  }

  static Value curveValue(Invocation call, Curve curve) {
    call.charge(curve.pointCount());
    return new Value.Curve(curve);
  }

  static int distance(Invocation call) {
    Curve curve = call.curve(0);
    warnIfTracedTwice(call, curve);
    return call.nodeOf(call.once(new DistanceKey(curve), () -> new DistanceField(curve)));
  }

  static int printedDistance(Invocation call) {
    return new CurveFormulas(call.graph, call.curve(0)).distance();
  }

  private static int flob(Invocation call, boolean isSigned) {
    Curve curve = curveOf(call, isSigned);
    if (isSigned) {
      warnIfTracedTwice(call, curve);
    }
    FlobKey key =
        new FlobKey(curve, call.alpha(), isSigned ? FlobField.Sign.OF_SIDE : FlobField.Sign.NONE);
    return call.nodeOf(call.once(key, () -> new FlobField(curve, key.alpha, key.sign)));
  }

  private static CurveFormulas formulasOf(Invocation call, boolean isSigned) {
    return new CurveFormulas(call.graph, curveOf(call, isSigned));
  }

  /** FLOB and CONTOUR take either a curve or the coordinates of its corners. */
  private static Curve curveOf(Invocation call, boolean isClosed) {
    if (call.count() == 1) {
      return call.curve(0);
    }
    return isClosed ? Curves.polygon(Points.of(call, 3)) : Curves.polyline(Points.of(call, 2));
  }

  private static void warnIfTracedTwice(Invocation call, Curve curve) {
    if (call.once(
        new RetracedKey(curve),
        () -> curve.parts().stream().anyMatch(part -> part.isTracedTwice(RETRACING)))) {
      call.warn(
          Message.of("library.curve.traced-twice"), Message.of("library.curve.traced-twice-hint"));
    }
  }
}
