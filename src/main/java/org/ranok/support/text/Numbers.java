package org.ranok.support.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  /** A number in ASCII, with or without a sign, a point and an exponent. */
  public static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

  /** A number beyond these is written with an exponent. */
  private static final int MAX_WHOLE_DIGITS = 21;

  private static final int MIN_PLAIN_EXPONENT = -5;

  private Numbers() {}

  /** Digits enough to read back as the same double: 0.25, 512, 1e-7, or "undefined". */
  public static String exact(double value) {
    return Double.isFinite(value)
        ? decimal(BigDecimal.valueOf(value), MAX_WHOLE_DIGITS)
        : "undefined";
  }

  /** Rounded to so many significant digits, for people to read. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? decimal(BigDecimal.valueOf(value).round(new MathContext(digits)), Math.max(digits, 6))
        : "undefined";
  }

  /** Rounded to a power of ten that is no coarser than {@code precision}. */
  public static String toWithin(double value, double precision) {
    int decimals = (int) Math.ceil(-Math.log10(precision));
    return decimal(
        BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP), MAX_WHOLE_DIGITS);
  }

  /** Rounded coordinates in brackets: (0.5, -1). */
  public static String point(int digits, double... coordinates) {
    return Arrays.stream(coordinates)
        .mapToObj(each -> rounded(each, digits))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** A count with its thousands marked: 5,000,000. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** A finite decimal number, with any kind of minus; not Java's extras such as 1f or NaN. */
  public static OptionalDouble parse(String text) {
    String plain = text.strip().replace('−', '-').replace('–', '-').replace('—', '-');
    if (!DECIMAL.matcher(plain).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(plain);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** The least of 1, 2, 5, 10, 20, 50… times a power of ten that is at least {@code rough}. */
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
