package org.ranok.graphics.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.voxel.Grid;
import org.ranok.support.text.Numbers;

/**
 * A diverging scale with level lines at round values. Both signs share one scale, unless one
 * reaches so much further that the other would be a single tone.
 */
final class FieldShader implements Shader {
  private static final ColourRamp POSITIVE = new ColourRamp(0xE2EEF9, 0x9CC6E6, 0x5596CF, 0x2560A8);
  private static final ColourRamp NEGATIVE = new ColourRamp(0xFDF1E4, 0xF8CBA0, 0xEC9A64, 0xC95F36);
  private static final double LEVELS_PER_SIGN = 8;
  private static final double MAX_REACH_RATIO = 3;

  /** One sign's level lines are {@code step} apart, and its colour deepens up to {@code limit}. */
  private record Scale(double step, double limit) {
    static Scale reaching(double reach) {
      double step = Numbers.roundStep(reach / LEVELS_PER_SIGN);
      return new Scale(step, Math.ceil(reach / step) * step);
    }
  }

  private final Scale positive;
  private final Scale negative;

  /** This is the range that the user asked for, if any. It need not hold 0. */
  private final @Nullable ValueRange range;

  private final double dx;
  private final double dy;
  private final double lineWidth;
  private final double maxSpacing;

  FieldShader(ValueStatistics statistics, Grid grid) {
    this(scalesOf(statistics), null, grid);
  }

  FieldShader(ValueRange range, Grid grid) {
    this(
        List.of(
            new Scale(range.step(2 * LEVELS_PER_SIGN), range.high()),
            new Scale(range.step(2 * LEVELS_PER_SIGN), -range.low())),
        range,
        grid);
  }

  private static List<Scale> scalesOf(ValueStatistics statistics) {
    double up = statistics.reach(true);
    double down = statistics.reach(false);
    boolean even = Math.max(up, down) <= MAX_REACH_RATIO * Math.min(up, down);
    Scale positive = Scale.reaching(even ? Math.max(up, down) : up);
    return List.of(positive, even ? positive : Scale.reaching(down));
  }

  private FieldShader(List<Scale> scales, @Nullable ValueRange range, Grid grid) {
    positive = scales.get(0);
    negative = scales.get(1);
    this.range = range;
    dx = grid.dx();
    dy = grid.dy();
    lineWidth = Canvas.penFor(grid);
    maxSpacing = 4.0 * Math.max(grid.width(), grid.height());
  }

  @Override
  public int colour(double value, double slopeX, double slopeY) {
    int colour = plain(value);
    Scale scale = value >= 0 ? positive : negative;
    double levels = Math.abs(value) / scale.step;
    double east = slopeX * dx / scale.step;
    double north = slopeY * dy / scale.step;
    double spacing = 1 / Math.sqrt(east * east + north * north);
    double level = Math.rint(levels);
    double cover = 0.5 + lineWidth / 2 - Math.abs(levels - level) * spacing;
    // A function that levels off at a round value has no line there.
    if (level == 0 || !(cover > 0) || spacing > maxSpacing) {
      return colour;
    }
    // Lines fade where they crowd, as they do near a pole.
    double room = Math.min(1, (spacing / lineWidth - 3) / 4);
    return Colours.mix(colour, Colours.INK, 0.3 * Math.min(cover, 1) * room);
  }

  @Override
  public int colourWithoutLines(double value, double slopeX, double slopeY) {
    return plain(value);
  }

  @Override
  public List<Double> levels() {
    List<Double> levels = new ArrayList<>();
    if (negative.limit > 0) {
      levels.addAll(
          new ValueRange(-negative.limit, Math.min(0, positive.limit)).multiplesOf(negative.step));
    }
    if (positive.limit > 0) {
      levels.addAll(
          new ValueRange(Math.max(0, -negative.limit), positive.limit).multiplesOf(positive.step));
    }
    levels.removeIf(level -> level == 0);
    return levels;
  }

  @Override
  public boolean isOutsideBackground() {
    return false;
  }

  @Override
  public double zeroLineWidth() {
    return 2.2;
  }

  @Override
  public Legend legend() {
    DoubleUnaryOperator value =
        range != null
            ? range::at
            : fraction -> (2 * fraction - 1) * (fraction < 0.5 ? negative.limit : positive.limit);
    return Legend.ofScale(
        fraction -> plain(value.applyAsDouble(fraction)),
        value,
        range == null ? Legend.DEFAULT_INTERVALS : range.roundIntervals());
  }

  private int plain(double value) {
    if (range != null && (range.low() >= 0 || range.high() <= 0)) {
      return range.low() >= 0
          ? POSITIVE.at(range.fractionOf(value))
          : NEGATIVE.at(1 - range.fractionOf(value));
    }
    return value >= 0 ? POSITIVE.at(value / positive.limit) : NEGATIVE.at(-value / negative.limit);
  }
}
