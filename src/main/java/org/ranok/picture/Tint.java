package org.ranok.picture;

/** How a smooth view colours a voxel, away from the zero line. */
interface Tint {
  int colour(double value, double slopeX, double slopeY);

  /** In pixels. */
  double zeroLineWidth();

  Legend legend();
}
