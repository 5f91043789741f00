package org.ranok.geometry.height;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Rect;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * A table of heights at cell centres, with row 0 on top. NaN marks a cell with no data.
 *
 * @param place the outer edges of the cells, if the file gives them
 * @param low the sample that a script's low height maps to: black, or the least height
 * @param high the sample that a script's high height maps to: white, or the greatest height
 */
public record Heights(
    int width, int height, double[] samples, @Nullable Rect place, double low, double high) {
  /** This allows a table of 4,096 × 4,096 cells. */
  public static final int MAX_CELLS = 1 << 24;

  /** Makes a table of real heights, whose low and high are its least and greatest samples. */
  public static Heights ofTerrain(
      int width, int height, double[] samples, @Nullable Rect place, Object file) {
    DoubleSummaryStatistics range =
        Arrays.stream(samples).filter(Double::isFinite).summaryStatistics();
    if (range.getCount() == 0) {
      throw new DataFileException(file, Message.of("geometry.heights.no-data", file));
    }
    return new Heights(width, height, samples, place, range.getMin(), range.getMax());
  }

  public static int checkSize(double width, double height, Object file) {
    if (width < 1 || height < 1 || width != Math.rint(width) || height != Math.rint(height)) {
      throw new DataFileException(file, Message.of("geometry.heights.bad-size", file));
    }
    if (width * height > MAX_CELLS) {
      throw new DataFileException(
          file,
          Message.of(
              "geometry.heights.too-large",
              file,
              Numbers.exact(width),
              Numbers.exact(height),
              Numbers.count(MAX_CELLS)));
    }
    return (int) (width * height);
  }
}
