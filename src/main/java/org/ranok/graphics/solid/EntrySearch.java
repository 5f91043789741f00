package org.ranok.graphics.solid;

/**
 * The search for where a ray enters the body, between a depth outside it and one inside.
 *
 * <p>It does not use {@link org.ranok.support.math.RootFinder}, because other steps would end at a
 * slightly different depth, and so change pixels in the pictures that users have approved.
 */
final class EntrySearch {
  /** A depth is found to this fraction of a pixel. A wall thinner than this may be missed. */
  static final double TOLERANCE = 1.0 / 256;

  private double outside;
  private double inside;
  private double atOutside;
  private double atInside;
  private int step;

  EntrySearch(double outside, double atOutside, double inside, double atInside) {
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

  /** Returns the next depth to evaluate, by false position. Every third step is a bisection. */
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
