package org.ranok.cli;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.text.Numbers;
import org.ranok.text.Text;

/** A distance as typed: a number, and perhaps a unit, which means that the input is in degrees. */
record Length(double value, String unit) {
  private static final Map<String, Double> METRES =
      Map.of("", 1.0, "m", 1.0, "km", 1000.0, "nmi", 1852.0);
  private static final Pattern FORM = Pattern.compile("(.*?)\\s*([a-z]*)");

  static Length parse(String option, String text) {
    Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    OptionalDouble number =
        parts.matches() ? Numbers.parse(parts.group(1)) : OptionalDouble.empty();
    if (number.isEmpty() || !METRES.containsKey(parts.group(2))) {
      throw new UsageException(
          option + " needs a number, bare or with the unit m, km or nmi, not " + Text.quote(text));
    }
    if (number.getAsDouble() <= 0) {
      throw new UsageException(
          option
              + " must be positive, not "
              + Text.quote(text)
              + (option.equals("--distance")
                  ? "; choose the other side with --side, and write decimals with a point"
                  : ""));
    }
    return new Length(number.getAsDouble(), parts.group(2));
  }

  boolean isGeographic() {
    return !unit.isEmpty();
  }

  /** In metres, if it has a unit. */
  double size() {
    return value * requireNonNull(METRES.get(unit));
  }
}
