package org.ranok.geometry;

/** A point of space, or the vector to it. */
public record Vector(double x, double y, double z) {
  public static final Vector ZERO = new Vector(0, 0, 0);

  public double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public double[] toArray() {
    return new double[] {x, y, z};
  }

  public static Vector along(int axis, double length) {
    return new Vector(axis == 0 ? length : 0, axis == 1 ? length : 0, axis == 2 ? length : 0);
  }

  public Vector with(int axis, double value) {
    return new Vector(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
  }

  /** Returns this vector plus a multiple of another. */
  public Vector plus(Vector other, double factor) {
    return new Vector(x + other.x * factor, y + other.y * factor, z + other.z * factor);
  }

  public Vector minus(Vector other) {
    return new Vector(x - other.x, y - other.y, z - other.z);
  }

  public Vector times(double factor) {
    return new Vector(x * factor, y * factor, z * factor);
  }

  public double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  /** Returns this vector scaled to length 1. The zero vector stays as it is. */
  public Vector unit() {
    double largest = Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
    if (largest == 0) {
      return this;
    }
    Vector scaled = new Vector(x / largest, y / largest, z / largest);
    double length = scaled.length();
    return new Vector(scaled.x / length, scaled.y / length, scaled.z / length);
  }
}
