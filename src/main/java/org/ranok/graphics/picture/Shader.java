package org.ranok.graphics.picture;

import java.util.List;

/** How a smooth view colours a voxel, away from the zero line. */
interface Shader {
  int colour(double value, double slopeX, double slopeY);

  default int colourWithoutLines(double value, double slopeX, double slopeY) {
    return colour(value, slopeX, slopeY);
  }

  /** Returns the levels other than 0 at which {@link #colour} draws a line. */
  default List<Double> levels() {
    return List.of();
  }

  /** Tells whether the outside of the shape counts as background. */
  boolean isOutsideBackground();

  /** Returns the width of the zero line, in fine lines (see {@link Canvas#penFor}). */
  double zeroLineWidth();

  Legend legend();
}
