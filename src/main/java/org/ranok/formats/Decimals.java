package org.ranok.formats;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ranok.text.InputException;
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
  double parse(String cell, Function<String, InputException> error) {
    OptionalDouble value = Numbers.parse(cell.replace(',', '.'));
    if (value.isEmpty()) {
      throw error.apply(
          cell.isEmpty() ? "a number is missing" : Text.quote(cell) + " is not a number");
    }
    withComma = cell.indexOf(',') >= 0 ? cell : withComma;
    withPoint = cell.indexOf('.') >= 0 ? cell : withPoint;
    if (withPoint != null && withComma != null) {
      throw error.apply(
          "the file has both "
              + Text.quote(withPoint)
              + " and "
              + Text.quote(withComma)
              + "; use one decimal sign throughout, and nothing between thousands");
    }
    return value.getAsDouble();
  }
}
