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
  /** As C, Python and Microsoft's runtime print it. */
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

  /** A height, which may be missing. */
  public double parseOrNan(String cell, Function<Message, InputException> error) {
    return isNan(cell) ? Double.NaN : parse(cell, error);
  }

  /** {@code error} makes the exception to throw from what is wrong. */
  public double parse(String cell, Function<Message, InputException> error) {
    OptionalDouble value = Numbers.parse(plain(cell));
    if (value.isEmpty()) {
      throw error.apply(
          cell.isEmpty()
              ? Message.of("formats.decimals.number-missing")
              : Message.of("formats.decimals.not-number", Text.quote(cell)));
    }
    withComma = cell.indexOf(',') >= 0 ? cell : withComma;
    withPoint = cell.indexOf('.') >= 0 ? cell : withPoint;
    if (withPoint != null && withComma != null) {
      throw error.apply(
          Message.of(
              "formats.decimals.file-both-use-decimal",
              Text.quote(withPoint),
              Text.quote(withComma)));
    }
    return value.getAsDouble();
  }

  private static String plain(String cell) {
    boolean hasThousands = cell.indexOf(' ') > 0 && SPACED_THOUSANDS.matcher(cell).matches();
    return (hasThousands ? cell.replace(" ", "") : cell).replace(',', '.');
  }
}
