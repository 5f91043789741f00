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
      throw new InputException(Message.of("picture.value-range.order"));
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

  /** A round step that divides it into no more than about so many parts. */
  public double step(double parts) {
    return Numbers.roundStep((high - low) / parts);
  }

  /** Into how many equal parts to divide it, so that the numbers between them are the shortest. */
  int roundIntervals() {
    return Stream.of(4, 5, 3, 6, 7)
        .min(
            Comparator.comparingInt(
                parts ->
                    Numbers.rounded((high - low) / parts, 6).replaceAll("e.*|[0.]", "").length()))
        .orElseThrow();
  }

  /** Widened to multiples of a step. */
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

  /** Three times 0.1 is to be 0.3. */
  private static double multiple(double times, double step) {
    return Double.parseDouble(Numbers.rounded(times * step, DIGITS));
  }
}
