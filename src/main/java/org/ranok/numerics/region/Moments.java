package org.ranok.numerics.region;

/**
 * The area, centroid and central second moments of weighted points, in relative lengths. They are
 * kept about the running centroid, so a small part far from the origin loses no digits.
 */
final class Moments {
  double area;
  double x;
  double y;
  double xx;
  double yy;
  double xy;

  void add(double atX, double atY, double weight) {
    if (weight > 0) {
      double dx = atX - x;
      double dy = atY - y;
      double fraction = weight / (area + weight);
      xx += area * fraction * dx * dx;
      yy += area * fraction * dy * dy;
      xy += area * fraction * dx * dy;
      x += fraction * dx;
      y += fraction * dy;
      area += weight;
    }
  }

  void add(Moments other) {
    add(other.x, other.y, other.area);
    xx += other.xx;
    yy += other.yy;
    xy += other.xy;
  }
}
