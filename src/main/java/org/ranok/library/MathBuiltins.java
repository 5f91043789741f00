package org.ranok.library;

import java.util.List;
import org.ranok.engine.graph.Arctangent;
import org.ranok.engine.graph.Argument;
import org.ranok.engine.graph.Arithmetic;
import org.ranok.engine.graph.Choices;
import org.ranok.engine.graph.Exponential;
import org.ranok.engine.graph.Monotone;
import org.ranok.engine.graph.Op;
import org.ranok.engine.graph.Powers;
import org.ranok.engine.graph.Sinusoid;
import org.ranok.engine.graph.Steps;
import org.ranok.language.compile.Invocation;
import org.ranok.language.compile.Value;
import org.ranok.support.text.Message;

/** The built-in constants and elementary functions. */
final class MathBuiltins {
  private MathBuiltins() {}

  static List<BuiltinEntry> all() {
    return List.of(
        BuiltinEntry.constant("PI", "Half a turn, in radians.", "PI is 3.14159", Math.PI)
            .alias("π"),
        BuiltinEntry.constant("E", "The base of natural logarithms.", "E is 2.71828", Math.E),
        of("ABS(a)", "The absolute value.", "ABS(-3) is 3", Choices.ABS),
        of("SQRT(a)", "The square root; undefined below 0.", "SQRT(y) is 2", Powers.SQRT),
        of("POW(a, b)", "The same as a^b.", "POW(2, 10) is 1024", Powers.POWER),
        of("HYPOT(a, b)", "The length of the vector (a, b).", "HYPOT(x, y) is 5", Powers.HYPOT),
        of("EXP(a)", "E to the power a.", "EXP(2) is 7.38906", Exponential.EXP),
        of("LN(a)", "The natural logarithm.", "LN(E^2) is 2", Monotone.LN).alias("LOG"),
        of("LOG10(a)", "The logarithm to base 10.", "LOG10(1000) is 3", Monotone.LOG10),
        of("LOG2(a)", "The logarithm to base 2.", "LOG2(8) is 3", Monotone.LOG2),
        of("SIN(a)", "The sine of an angle in radians.", "SIN(PI/6) is 0.5", Sinusoid.SIN),
        of("COS(a)", "The cosine.", "COS(PI/3) is 0.5", Sinusoid.COS),
        of("TAN(a)", "The tangent.", "TAN(PI/4) is 1", Sinusoid.TAN).alias("TG"),
        new BuiltinEntry(
            "CTG(a)",
            "The cotangent.",
            "CTG(PI/6) is 1.73205",
            call ->
                call.real(
                    call.graph.divide(
                        call.graph.constant(1), call.graph.apply(Sinusoid.TAN, call.node(0))))),
        of("ASIN(a)", "The angle with this sine.", "ASIN(1) is 1.5708", Monotone.ASIN)
            .alias("ARCSIN"),
        of("ACOS(a)", "The angle with this cosine.", "ACOS(-1) is 3.14159", Monotone.ACOS)
            .alias("ARCCOS"),
        of("ATAN(a)", "The angle with this tangent.", "ATAN(1) is 0.785398", Arctangent.ATAN)
            .alias("ARCTAN", "ARCTG"),
        of(
            "ATAN2(y, x)",
            "The angle of the point (x, y), from -PI to PI.",
            "ATAN2(1, -1) is 2.35619",
            Arctangent.ATAN2),
        of("SINH(a)", "The hyperbolic sine.", "SINH(LN(2)) is 0.75", Monotone.SINH),
        new BuiltinEntry(
            "COSH(a)",
            "The hyperbolic cosine.",
            "COSH(LN(2)) is 1.25",
            call -> call.real(Monotone.cosh(call.graph, call.node(0)))),
        of("TANH(a)", "The hyperbolic tangent.", "TANH(LN(2)) is 0.6", Monotone.TANH),
        of("FLOOR(a)", "Rounded down.", "FLOOR(-1.5) is -2", Steps.FLOOR),
        of("CEIL(a)", "Rounded up.", "CEIL(-1.5) is -1", Steps.CEIL),
        of(
            "ROUND(a)",
            "The nearest whole number; halves go away from 0.",
            "ROUND(-2.5) is -3",
            Steps.ROUND),
        of("SIGN(a)", "-1, 0 or 1.", "SIGN(x - y) is -1", Steps.SIGN),
        of("MOD(a, b)", "The remainder, with the sign of b.", "MOD(-1, 3) is 2", Steps.MOD),
        BuiltinEntry.folding(
            "SUM",
            "The sum. Takes a FOR loop too.",
            "SUM(i^2 FOR i = 1 TO 3) is 14",
            alpha -> Arithmetic.ADD),
        BuiltinEntry.folding(
            "MIN", "The least. Takes a FOR loop too.", "MIN(x, y, 7) is 3", alpha -> Choices.MIN),
        BuiltinEntry.folding(
            "MAX",
            "The greatest. Takes a FOR loop too.",
            "MAX(x, y, 1) is 4",
            alpha -> Choices.MAX),
        new BuiltinEntry(
            "DERIV(w, x)",
            "The derivative of w by an argument.",
            "DERIV(x^2*y, x) is 24",
            MathBuiltins::derivative));
  }

  private static BuiltinEntry of(String signature, String help, String example, Op op) {
    return new BuiltinEntry(
        signature,
        help,
        example,
        call -> call.real(call.graph.apply(op, call.node(0), call.node(call.count() - 1))));
  }

  private static Value derivative(Invocation call) {
    if (!(call.graph.op(call.node(1)) instanceof Argument argument)) {
      throw call.error(
          1,
          Message.of("library.deriv.not-an-argument"),
          Message.of("library.deriv.not-an-argument-hint"));
    }
    return call.real(call.derivative(call.formula(0), argument.index()));
  }
}
