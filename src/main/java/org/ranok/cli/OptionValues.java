package org.ranok.cli;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ranok.compile.Program;
import org.ranok.math.Rect;
import org.ranok.text.Numbers;
import org.ranok.text.Text;
import org.ranok.voxel.Grid;

/** Reads the values of options; an error names the option and its form. */
final class OptionValues {
  private OptionValues() {}

  /** Numbers between commas, from {@code least} to {@code most} of them. */
  static double[] numbers(String option, String text, String form, int least, int most) {
    String[] parts = text.split(",", -1);
    double[] numbers = new double[parts.length];
    for (int k = 0; k < parts.length; k++) {
      numbers[k] = Numbers.parse(parts[k]).orElse(Double.NaN);
    }
    if (parts.length < least
        || parts.length > most
        || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
      throw new UsageException(
          option + " needs " + form + ", with decimal points, not " + Text.quote(text));
    }
    return numbers;
  }

  static @Nullable Rect rect(@Nullable String text) {
    if (text == null) {
      return null;
    }
    double[] c = numbers("--rect", text, "four numbers x0,y0,x1,y1", 4, 4);
    return Subcommand.checked(() -> Rect.ofCorners(c[0], c[1], c[2], c[3]));
  }

  static Program.@Nullable Size size(@Nullable String text) {
    if (text == null) {
      return null;
    }
    // A Russian keyboard gives a Cyrillic х.
    Matcher sides = Pattern.compile("(\\d{1,18})[xXхХ×](\\d{1,18})").matcher(text);
    if (!sides.matches()) {
      throw new UsageException(
          "--size needs a width and a height, as in 800x600, not " + Text.quote(text));
    }
    return Subcommand.checked(
        () ->
            new Program.Size(
                Grid.checkSide(Double.parseDouble(sides.group(1))),
                Grid.checkSide(Double.parseDouble(sides.group(2)))));
  }
}
