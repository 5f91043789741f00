package org.ranok.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ranok.text.Message;

/**
 * What a view's colours mean: named swatches, or a scale with a colour for each fraction from 0 at
 * the bottom to 1 at the top and evenly spaced labels, from the bottom up.
 */
public record Legend(List<Swatch> swatches, @Nullable Scale scale) {
  private static final int LABELS = 5;

  /** A colour and its meaning. */
  public record Swatch(int colour, String label) {}

  /** See {@link Legend}. */
  public record Scale(DoubleToIntFunction colour, List<String> labels) {}

  static Legend ofSigns(int inside, int outside, int undefined) {
    return new Legend(
        List.of(
            new Swatch(inside, "f ≥ 0"),
            new Swatch(outside, "f < 0"),
            new Swatch(undefined, Message.of("picture.legend.undefined").text())),
        null);
  }

  static Legend ofScale(DoubleToIntFunction colour, DoubleUnaryOperator value) {
    List<String> labels = new ArrayList<>();
    for (int k = 0; k < LABELS; k++) {
      labels.add(Tick.label(value.applyAsDouble(k / (LABELS - 1.0)), 4));
    }
    return new Legend(List.of(), new Scale(colour, labels));
  }

  /** For text of size {@code em}. */
  double width(double em) {
    List<String> labels =
        scale != null ? scale.labels : swatches.stream().map(Swatch::label).toList();
    return labels.isEmpty() ? 0 : 1.6 * em + Glyphs.widest(labels, em);
  }

  void draw(Canvas canvas, int left, int top, int height, double em) {
    int bar = (int) Math.round(em);
    for (int k = 0; k < swatches.size(); k++) {
      int y = top + (int) (1.7 * em * k);
      canvas.fill(left, y, bar, bar, swatches.get(k).colour);
      canvas.outline(left, y, bar, bar, 1, Colours.INK);
      canvas.text(swatches.get(k).label, left + 1.5 * em, y + bar / 2.0, em, Canvas.LEFT);
    }
    if (scale != null) {
      for (int y = 0; y < height; y++) {
        canvas.fill(left, top + y, bar, 1, scale.colour.applyAsInt(1 - (y + 0.5) / height));
      }
      canvas.outline(left, top, bar, height, 1, Colours.INK);
      for (int k = 0; k < LABELS; k += height < 7 * em ? 2 : 1) {
        canvas.text(
            scale.labels.get(k),
            left + 1.5 * em,
            top + height * (1 - k / (LABELS - 1.0)),
            em,
            Canvas.LEFT);
      }
    }
  }
}
