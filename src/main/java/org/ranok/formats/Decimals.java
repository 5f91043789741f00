package org.ranok.formats;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ranok.text.InputException;
import org.ranok.text.Message;
import org.ranok.text.Numbers;
import org.ranok.text.Text;

/** Reads one file's numbers, which may have a decimal point or a decimal comma, but not both. */
final class Decimals {
  private @Nullable String withPoint;
  private @Nullable String withComma;

  static boolean isNumber(String cell) {
    return Numbers.parse(cell.replace(',', '.')).isPresent();
  }

  /** {@code error} makes the exception to throw from what is wrong. */
  double parse(String cell, Function<Message, InputException> error) {
    OptionalDouble value = Numbers.parse(cell.replace(',', '.'));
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
}
