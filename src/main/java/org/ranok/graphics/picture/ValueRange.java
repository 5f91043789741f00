package org.ranok.graphics.picture;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** The values that a colour scale spans. */
public record ValueRange(double low, double high) {
  private static final int DIGITS = 14;

  public ValueRange {
    if (!(low < high) || !Double.isFinite(high - low)) {
      throw new InputException(Message.of("picture.value-range.not-increasing"));
    }
  }

  double at(double fraction) {
    return low + fraction * (high - low);
  }

  double fractionOf(double value) {
    return (value - low) / (high - low);
  }

  public ValueRange including(ValueRange other) {
    return new ValueRange(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** Returns a round step that divides the range into at most about this many parts. */
  public double step(double parts) {
    return Numbers.roundStep((high - low) / parts);
  }

  /** Returns the number of equal parts whose width is the shortest number to write. */
  int roundIntervals() {
    return Stream.of(4, 5, 3, 6, 7)
        .min(
            Comparator.comparingInt(
                parts ->
                    Numbers.rounded((high - low) / parts, 6).replaceAll("e.*|[0.]", "").length()))
        .orElseThrow();
  }

  /** Returns the range widened to multiples of a step. */
  public ValueRange roundedTo(double step) {
    return new ValueRange(
        multiple(Math.floor(low / step), step), multiple(Math.ceil(high / step), step));
  }

  public List<Double> multiplesOf(double step) {
    double first = Math.ceil(low / step);
    return IntStream.rangeClosed(0, (int) (Math.floor(high / step) - first))
        .mapToObj(k -> multiple(first + k, step))
        .toList();
  }

  /** Rounds the product, so that three times 0.1 is 0.3. */
  private static double multiple(double times, double step) {
    return Double.parseDouble(Numbers.rounded(times * step, DIGITS));
  }
}
