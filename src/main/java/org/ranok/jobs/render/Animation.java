package org.ranok.jobs.render;

import java.nio.file.Path;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.NumberLists;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Text;

/**
 * A request for an animation, in which a constant, an argument or the camera's azimuth goes in even
 * steps from one value to another.
 */
public record Animation(String name, double from, double to, int frames) {
  private static final int MAX_FRAMES = 10_000;
  private static final int DIGITS = 14;

  public Animation {
    if (frames < 2 || frames > MAX_FRAMES || !Double.isFinite(to - from)) {
      throw new InputException(
          Message.of("render.animation.bad-frames", Numbers.count(MAX_FRAMES)));
    }
  }

  /** Reads the form NAME=FROM:TO:FRAMES. */
  public static Animation parse(String text) {
    String[] parts = text.split("=", 2);
    double[] numbers =
        parts.length < 2 || parts[1].contains(",")
            ? new double[0]
            : NumberLists.parse(parts[1].replace(':', ','), 3, 3).orElse(new double[0]);
    if (parts[0].isBlank() || numbers.length == 0 || numbers[2] != Math.rint(numbers[2])) {
      throw new InputException(Message.of("render.animation.bad-form", Text.quote(text)));
    }
    return new Animation(parts[0].strip(), numbers[0], numbers[1], (int) numbers[2]);
  }

  /** Returns a frame's value. It is rounded, so that a whole number comes out exactly. */
  public double valueAt(int frame) {
    double value = (from * (frames - 1 - frame) + to * frame) / (frames - 1);
    return Double.parseDouble(Numbers.rounded(value, DIGITS));
  }

  /** Returns the file of a frame, such as NAME-007.png for NAME.png. Files are numbered from 1. */
  public Path fileOf(Path file, int frame) {
    int digits = Math.max(3, String.valueOf(frames).length());
    String number = String.valueOf(frame + 1);
    String stem = FileNames.stem(file) + "-" + "0".repeat(digits - number.length()) + number;
    return file.resolveSibling(stem + "." + FileNames.extension(file));
  }
}
