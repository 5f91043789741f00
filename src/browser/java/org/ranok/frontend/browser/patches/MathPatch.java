package org.ranok.frontend.browser.patches;

import org.teavm.interop.NoSideEffects;
import org.teavm.jso.JSBody;

/** Replaces the Math methods that in TeaVM overflow, lose digits, round wrongly or are slow. */
public final class MathPatch {

  /** A sum of squares between these bounds neither overflows nor loses digits. */
  private static final double MIN_SQUARE = 1e-290;

  private static final double MAX_SQUARE = 1e290;

  /** Adding this number rounds a smaller one to an integer. */
  private static final double TWO_TO_THE_52 = 0x1p52;

  private MathPatch() {}

  @JSBody(params = "x", script = "return Math.sinh(x);")
  @NoSideEffects
  public static native double sinh(double x);

  @JSBody(params = "x", script = "return Math.cosh(x);")
  @NoSideEffects
  public static native double cosh(double x);

  @JSBody(params = "x", script = "return Math.tanh(x);")
  @NoSideEffects
  public static native double tanh(double x);

  @JSBody(params = "x", script = "return Math.expm1(x);")
  @NoSideEffects
  public static native double expm1(double x);

  @JSBody(params = "x", script = "return Math.log1p(x);")
  @NoSideEffects
  public static native double log1p(double x);

  @JSBody(params = "x", script = "return Math.log10(x);")
  @NoSideEffects
  public static native double log10(double x);

  public static double hypot(double x, double y) {
    double square = x * x + y * y;
    return square > MIN_SQUARE && square < MAX_SQUARE ? Math.sqrt(square) : scaledHypot(x, y);
  }

  public static double rint(double x) {
    double size = Math.abs(x);
    return size < TWO_TO_THE_52 ? copySign(size + TWO_TO_THE_52 - TWO_TO_THE_52, x) : x;
  }

  public static long round(double x) {
    double below = Math.floor(x);
    return Double.isNaN(x)
        ? 0
        : Math.abs(x) >= 0x1p63
            ? (x > 0 ? Long.MAX_VALUE : Long.MIN_VALUE)
            : (long) (x - below >= 0.5 ? below + 1 : below);
  }

  public static int round(float x) {
    return (int) Math.floor(x + 0.5);
  }

  public static double copySign(double size, double sign) {
    return sign < 0 || 1 / sign < 0 ? -Math.abs(size) : Math.abs(size);
  }

  public static double scalb(double x, int exponent) {
    return x * powerOfTwo(exponent / 2) * powerOfTwo(exponent - exponent / 2);
  }

  public static double ulp(double x) {
    double size = Math.abs(x);
    return !Double.isFinite(x)
        ? size
        : size < Double.MIN_NORMAL ? Double.MIN_VALUE : scalb(1, Math.getExponent(size) - 52);
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) Math.max(0, Math.min(2047, exponent + 1023)) << 52);
  }

  @JSBody(
      params = {"x", "y"},
      script = "return Math.hypot(x, y);")
  @NoSideEffects
  private static native double scaledHypot(double x, double y);
}
