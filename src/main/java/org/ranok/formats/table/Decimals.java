package org.ranok.formats.table;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Text;

/** Reads one file's numbers, which may have a decimal point or a decimal comma, but not both. */
public final class Decimals {
  /** Matches NaN as C, Python and Microsoft's runtime print it. */
  private static final Pattern NAN =
      Pattern.compile("(?i)[-+]?+(?:nan(?:\\(\\w*+\\))?+|1[.,]#(?:qnan|ind)0*+)");

  private static final Pattern SPACED_THOUSANDS =
      Pattern.compile("[-+−]?+\\d{1,3}+(?: \\d{3})++(?:[.,]\\d*+)?+");

  private @Nullable String withPoint;
  private @Nullable String withComma;

  public static boolean isNumber(String cell) {
    return Numbers.parse(plain(cell)).isPresent();
  }

  public static boolean isNan(String cell) {
    return cell.length() > 2 && NAN.matcher(cell).matches();
  }

  /** Parses a number that may be missing, such as a height. */
  public double parseOrNan(String cell, Function<Message, InputException> error) {
    return isNan(cell) ? Double.NaN : parse(cell, error);
  }

  /** Parses a number. If it cannot, it throws what {@code error} makes of the message. */
  public double parse(String cell, Function<Message, InputException> error) {
    OptionalDouble value = Numbers.parse(plain(cell));
    if (value.isEmpty()) {
      throw error.apply(
          cell.isEmpty()
              ? Message.of("formats.number.missing")
              : Message.of("formats.number.invalid", Text.quote(cell)));
    }
    if (cell.indexOf(',') >= 0) {
      withComma = cell;
    }
    if (cell.indexOf('.') >= 0) {
      withPoint = cell;
    }
    if (withPoint != null && withComma != null) {
      throw error.apply(
          Message.of(
              "formats.number.mixed-decimal-signs", Text.quote(withPoint), Text.quote(withComma)));
    }
    return value.getAsDouble();
  }

  private static String plain(String cell) {
    boolean hasThousands = cell.indexOf(' ') > 0 && SPACED_THOUSANDS.matcher(cell).matches();
    return (hasThousands ? cell.replace(" ", "") : cell).replace(',', '.');
  }
}
