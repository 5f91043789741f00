package org.ranok.geometry.height;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Rect;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * Samples at cell centres, row 0 on top; NaN is no data.
 *
 * @param place the outer edges of the cells, if the file tells them
 * @param low the value that a script's own low stands for: black, or the least height
 * @param high likewise white, or the greatest height
 */
public record Heights(
    int width, int height, double[] samples, @Nullable Rect place, double low, double high) {
  /** 4,096 × 4,096. */
  public static final int MAX_CELLS = 1 << 24;

  /** For real heights, whose own range is the one to rescale. */
  public static Heights ofTerrain(
      int width, int height, double[] samples, @Nullable Rect place, Object file) {
    DoubleSummaryStatistics range =
        Arrays.stream(samples).filter(Double::isFinite).summaryStatistics();
    if (range.getCount() == 0) {
      throw new DataFileException(
          file, Message.of("geometry.heights.holds-no-heights-every", file));
    }
    return new Heights(width, height, samples, place, range.getMin(), range.getMax());
  }

  public static int checkSize(double width, double height, Object file) {
    if (width < 1 || height < 1 || width != Math.rint(width) || height != Math.rint(height)) {
      throw new DataFileException(
          file, Message.of("geometry.heights.damaged-numbers-columns-rows", file));
    }
    if (width * height > MAX_CELLS) {
      throw new DataFileException(
          file,
          Message.of(
              "geometry.heights.too-large-claims-x",
              file,
              Numbers.exact(width),
              Numbers.exact(height),
              Numbers.count(MAX_CELLS)));
    }
    return (int) (width * height);
  }
}
