package org.ranok.frontend.browser.patches;

import org.teavm.jso.JSBody;

/** Uses the browser's exact conversions, since TeaVM's can be wrong in the last digit. */
public final class DoublePatch {
  private DoublePatch() {}

  public static double parseDouble(String text) {
    double value = number(text);
    if (text.isBlank() || (Double.isNaN(value) && !text.strip().equals("NaN"))) {
      throw new NumberFormatException(text);
    }
    return value;
  }

  /** Writes a number as Java does, for example 0.001, 1.0E-4 or 1.0E7. */
  public static String toString(double value) {
    double size = Math.abs(value);
    boolean isPlain = size == 0 || !Double.isFinite(value) || (size >= 1e-3 && size < 1e7);
    String text = (isPlain ? plain(size) : exponential(size)).replace("+", "");
    int end = isPlain ? text.length() : text.indexOf('e');
    return (value < 0 || (value == 0 && 1 / value < 0) ? "-" : "")
        + text.substring(0, end)
        + (text.indexOf('.') < 0 && Double.isFinite(value) ? ".0" : "")
        + text.substring(end).replace('e', 'E');
  }

  @JSBody(params = "text", script = "return Number(text);")
  private static native double number(String text);

  @JSBody(params = "value", script = "return String(value);")
  private static native String plain(double value);

  @JSBody(params = "value", script = "return value.toExponential();")
  private static native String exponential(double value);
}
