package org.ranok.numerics.region;

/**
 * How finely a cell is cut into slabs. All lengths are relative to the rectangle.
 *
 * @param meanDeviation the error of area allowed for each unit of a curve's length
 * @param turn the angle through which a curve may turn within one slab
 * @param sag how far a chord between two nodes may lie from its curve
 * @param minLength a curve shorter than this is not cut again, which limits the work
 */
record Accuracy(double meanDeviation, double turn, double sag, double minLength) {
  static final double ANY = Double.POSITIVE_INFINITY;

  /** This accuracy cuts a cell only where its curves cross. */
  static final Accuracy ROUGH = new Accuracy(ANY, ANY, ANY, ANY);

  boolean isRough() {
    return minLength == ANY;
  }
}
