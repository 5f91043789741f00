package org.ranok.formats.height;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.height.Heights;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Remarks;

/** Replaces the no-data values of a grid with NaN. */
final class NoData {
  /** This is nearly the largest float. */
  private static final double MAX_HEIGHT = 3.4e38;

  /** A larger marker belongs to a grid of floats, and may be rounded to as few as six digits. */
  private static final double MAX_INTEGER_MARKER = 1e10;

  private static final double MARKER_TOLERANCE = 1e-5;

  /** Programs often use these values to mark cells without data. */
  private static final Set<Double> COMMON_MARKERS =
      Set.of(-9999.0, -32767.0, -32768.0, -99999.0, -999999.0);

  private NoData() {}

  static Heights heights(
      int width,
      int height,
      double[] samples,
      double marker,
      @Nullable Rect place,
      Remarks remarks) {
    replaceWithNan(samples, marker, remarks);
    return Heights.ofTerrain(width, height, samples, place, remarks.file.file());
  }

  /** Replaces markers and huge values with NaN. The marker is NaN if the file names none. */
  static void replaceWithNan(double[] samples, double marker, Remarks remarks) {
    double least = Double.POSITIVE_INFINITY;
    Message infinite = Message.of("formats.left-out.infinite");
    for (int i = 0; i < samples.length; i++) {
      if (isMarker(samples[i], marker)) {
        samples[i] = Double.NaN;
      } else if (Math.abs(samples[i]) >= MAX_HEIGHT) {
        remarks.leftOut(infinite);
        samples[i] = Double.NaN;
      } else if (samples[i] < least) {
        least = samples[i];
      }
    }
    if (COMMON_MARKERS.contains(least)) {
      remarks.warn(Message.of("formats.no-data.undeclared", Numbers.exact(least)));
    }
  }

  /** Allows for rounding, since a header often has more or fewer digits than the cells have. */
  private static boolean isMarker(double value, double marker) {
    return value == marker
        || (marker != 0
            && (float) value == (float) marker
            && !(value == Math.rint(value) && marker == Math.rint(marker)))
        || (Math.abs(marker) > MAX_INTEGER_MARKER
            && Math.abs(value / marker - 1) < MARKER_TOLERANCE);
  }
}
