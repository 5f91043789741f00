package org.ranok.graphics.picture;

import java.util.List;

/** How a smooth view colours a voxel, away from the zero line. */
interface Shader {
  int colour(double value, double slopeX, double slopeY);

  default int colourWithoutLines(double value, double slopeX, double slopeY) {
    return colour(value, slopeX, slopeY);
  }

  /** Those that {@link #colour} draws a line at, but for 0. */
  default List<Double> levels() {
    return List.of();
  }

  /** Whether what is outside the shape goes with the background. */
  boolean isOutsideBackground();

  /** In pixels. */
  double zeroLineWidth();

  Legend legend();
}
