package org.ranok.graphics.picture;

/**
 * RANOK's own view: half-tones of the surface's normal under a light from the upper left, blue
 * where the function is positive. The surface is first scaled so that its usual slope is the same
 * for any function.
 */
final class NormalShader implements Shader {
  static final ColourRamp INSIDE = new ColourRamp(0x12337A, 0x1F55B8, 0x3C83E6, 0x8FC2FF);
  private static final ColourRamp OUTSIDE = new ColourRamp(0x6E6E6E, 0x9C9C9C, 0xCACACA, 0xF8F8F8);

  private static final double LIGHT_X = -0.5;
  private static final double LIGHT_Y = 0.62;
  private static final double LIGHT_Z = Math.sqrt(1 - LIGHT_X * LIGHT_X - LIGHT_Y * LIGHT_Y);

  private final double flattening;

  NormalShader(double typicalSlope) {
    flattening = 0.8 / typicalSlope;
  }

  @Override
  public boolean isOutsideBackground() {
    return true;
  }

  @Override
  public int colour(double value, double slopeX, double slopeY) {
    double east = slopeX * flattening;
    double north = slopeY * flattening;
    double light =
        (LIGHT_Z - LIGHT_X * east - LIGHT_Y * north) / Math.sqrt(1 + east * east + north * north);
    return (value >= 0 ? INSIDE : OUTSIDE).at(0.36 + 0.64 * light);
  }

  @Override
  public double zeroLineWidth() {
    return 1.1;
  }

  @Override
  public Legend legend() {
    return Legend.ofSigns(colour(1, 0, 0), colour(-1, 0, 0), Colours.UNDEFINED);
  }
}
