package org.ranok.jobs.service;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Text;

/** A positive distance. If it has a unit, the lines that it applies to are in degrees. */
public record Length(double value, String unit) {
  private static final Map<String, Double> METRES =
      Map.of("", 1.0, "m", 1.0, "km", 1000.0, "nmi", 1852.0);
  private static final Pattern FORM = Pattern.compile("(.*?)\\s*([a-z]*)");

  /** Reads a length such as 0.5, 20km or 12nmi. */
  public static Length parse(String text) {
    Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    OptionalDouble number =
        parts.matches() ? Numbers.parse(parts.group(1)) : OptionalDouble.empty();
    if (number.isEmpty() || !METRES.containsKey(parts.group(2))) {
      throw new InputException(Message.of("service.length.bad-form", Text.quote(text)));
    }
    if (number.getAsDouble() <= 0) {
      throw new InputException(Message.of("service.length.not-positive", Text.quote(text)));
    }
    return new Length(number.getAsDouble(), parts.group(2));
  }

  /** Reads lengths between commas, which all have a unit or all have none. */
  public static List<Length> parseAll(String text) {
    List<Length> lengths = Arrays.stream(text.split(",")).map(Length::parse).toList();
    checkAlike(lengths);
    return lengths;
  }

  static void checkAlike(List<Length> lengths) {
    if (lengths.stream().map(Length::isGeographic).distinct().count() != 1) {
      throw new InputException(Message.of("service.offset.mixed-units"));
    }
  }

  boolean isGeographic() {
    return !unit.isEmpty();
  }

  /** Returns the length in metres, or the bare number if it has no unit. */
  double size() {
    return value * requireNonNull(METRES.get(unit));
  }
}
