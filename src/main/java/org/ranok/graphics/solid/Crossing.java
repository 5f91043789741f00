package org.ranok.graphics.solid;

/**
 * The search for where a ray enters the body, between a depth outside it and one inside.
 *
 * <p>It does not use {@link org.ranok.support.math.RootFinder}, because other steps would end at a
 * slightly different depth, and so change pixels in the pictures that users have approved.
 */
final class Crossing {
  /** In pixels. A wall thinner than this may be missed. */
  static final double TOLERANCE = 1.0 / 256;

  private double outside;
  private double inside;
  private double atOutside;
  private double atInside;
  private int step;

  Crossing(double outside, double atOutside, double inside, double atInside) {
    this.outside = outside;
    this.atOutside = atOutside;
    this.inside = inside;
    this.atInside = atInside;
  }

  boolean isFound() {
    return !(inside - outside > TOLERANCE);
  }

  double depth() {
    return inside;
  }

  /**
   * The depth at which it wants the value: by false position, or by halving where that does not
   * close in.
   */
  double guess() {
    double fraction = atOutside / (atOutside - atInside);
    return outside
        + (inside - outside) * (step % 3 < 2 && fraction >= 0 && fraction <= 1 ? fraction : 0.5);
  }

  void take(double value) {
    double guess = guess();
    step++;
    if (Math.abs(value) * (inside - outside) < 4 * TOLERANCE * (atInside - atOutside)) {
      outside = guess;
      inside = guess;
    } else if (value >= 0) {
      inside = guess;
      atInside = value;
    } else {
      outside = guess;
      atOutside = value;
    }
  }
}
