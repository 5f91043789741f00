package org.ranok.picture;

/** How a smooth view colours a voxel, away from the zero line. */
interface Shader {
  int colour(double value, double slopeX, double slopeY);

  /** In pixels. */
  double zeroLineWidth();

  Legend legend();
}
