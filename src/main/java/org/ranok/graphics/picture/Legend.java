package org.ranok.graphics.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ranok.support.text.Message;

/** The key to a view's colours. It has named swatches, and perhaps a colour scale. */
public record Legend(List<Swatch> swatches, @Nullable Scale scale) {
  static final int DEFAULT_INTERVALS = 4;

  /** A colour and its meaning. */
  public record Swatch(int colour, String label) {}

  /** A colour for each fraction from 0 at the bottom to 1, with evenly spaced labels upward. */
  public record Scale(DoubleToIntFunction colour, List<String> labels) {}

  public static final Legend NONE = new Legend(List.of(), null);

  static Legend ofSigns(int inside, int outside, int undefined) {
    return new Legend(
        List.of(
            new Swatch(inside, "f ≥ 0"),
            new Swatch(outside, "f < 0"),
            new Swatch(undefined, Message.of("picture.legend.undefined").text())),
        null);
  }

  static Legend ofScale(DoubleToIntFunction colour, DoubleUnaryOperator value) {
    return ofScale(colour, value, DEFAULT_INTERVALS);
  }

  static Legend ofScale(DoubleToIntFunction colour, DoubleUnaryOperator value, int intervals) {
    List<String> labels = new ArrayList<>();
    for (int k = 0; k <= intervals; k++) {
      labels.add(Tick.label(value.applyAsDouble(k / (double) intervals), 4));
    }
    return new Legend(List.of(), new Scale(colour, labels));
  }

  /** Returns this legend with more swatches below its own. */
  public Legend with(List<Swatch> more) {
    return new Legend(Stream.concat(swatches.stream(), more.stream()).toList(), scale);
  }

  /** Returns the width in pixels, for text of size {@code em}. */
  double width(double em) {
    if (swatches.isEmpty()) {
      return scaleWidth(em);
    }
    double labels = Glyphs.widest(swatches.stream().map(Swatch::label).toList(), em);
    return scaleWidth(em) + ((scale == null ? 0 : em) + 1.6 * em + labels);
  }

  private double scaleWidth(double em) {
    return scale == null ? 0 : 1.6 * em + Glyphs.widest(scale.labels, em);
  }

  void draw(Surface surface, int left, int top, int height, double em) {
    int bar = (int) Math.round(em);
    int x = left + (scale == null ? 0 : (int) (scaleWidth(em) + em));
    for (int k = 0; k < swatches.size(); k++) {
      int y = top + (int) (1.7 * em * k);
      surface.fill(x, y, bar, bar, swatches.get(k).colour);
      surface.outline(x, y, bar, bar, 1, Colours.INK);
      surface.text(swatches.get(k).label, x + 1.5 * em, y + bar / 2.0, em, Surface.LEFT);
    }
    if (scale != null) {
      for (int y = 0; y < height; y++) {
        surface.fill(left, top + y, bar, 1, scale.colour.applyAsInt(1 - (y + 0.5) / height));
      }
      surface.outline(left, top, bar, height, 1, Colours.INK);
      int intervals = scale.labels.size() - 1;
      int stride =
          height >= 1.75 * intervals * em ? 1 : intervals % 2 == 0 ? intervals / 2 : intervals;
      for (int k = 0; k <= intervals; k += stride) {
        double y = top + height * (1 - k / (double) intervals);
        surface.text(scale.labels.get(k), left + 1.5 * em, y, em, Surface.LEFT);
      }
    }
  }
}
