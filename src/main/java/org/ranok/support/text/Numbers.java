package org.ranok.support.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Formats and parses numbers in the same way in every locale. */
public final class Numbers {
  /** Matches a number in ASCII, with an optional sign, decimal point and exponent. */
  public static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

  /** A number beyond this limit or the next is written with an exponent. */
  private static final int MAX_WHOLE_DIGITS = 21;

  private static final int MIN_PLAIN_EXPONENT = -5;

  private Numbers() {}

  /** Returns enough digits to read back the same double: 0.25, 512, 1e-7, or "undefined". */
  public static String exact(double value) {
    return Double.isFinite(value)
        ? decimal(BigDecimal.valueOf(value), MAX_WHOLE_DIGITS)
        : "undefined";
  }

  /** Rounds to the given number of significant digits, for people to read. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? decimal(BigDecimal.valueOf(value).round(new MathContext(digits)), Math.max(digits, 6))
        : "undefined";
  }

  /** Rounds to a multiple of the largest power of ten that is at most {@code precision}. */
  public static String toWithin(double value, double precision) {
    int decimals = (int) Math.ceil(-Math.log10(precision));
    return decimal(
        BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP), MAX_WHOLE_DIGITS);
  }

  /** Formats rounded coordinates in brackets, as in (0.5, -1). */
  public static String point(int digits, double... coordinates) {
    return Arrays.stream(coordinates)
        .mapToObj(each -> rounded(each, digits))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** Formats a count with thousands separators, as in 5,000,000. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Parses a finite decimal number with any kind of minus sign. It rejects 1f, NaN and such. */
  public static OptionalDouble parse(String text) {
    String plain = text.strip().replace('−', '-').replace('–', '-').replace('—', '-');
    if (!DECIMAL.matcher(plain).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(plain);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Rounds up to 1, 2 or 5 times a power of ten. */
  public static double roundStep(double rough) {
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double leading = rough / power;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
  }

  private static String decimal(BigDecimal value, int maxWholeDigits) {
    BigDecimal trimmed = value.stripTrailingZeros();
    int exponent = trimmed.precision() - trimmed.scale() - 1;
    return exponent >= MIN_PLAIN_EXPONENT && exponent < maxWholeDigits
        ? trimmed.toPlainString()
        : trimmed.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
