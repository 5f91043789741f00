package org.ranok.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** An axis-aligned box in space, given by its least and greatest corners. */
public record Box(Vector least, Vector greatest) {
  /** Takes two opposite corners as x0, y0, z0, x1, y1, z1, and refuses a flat box. */
  public static Box ofCorners(double... c) {
    Box box = around(new Vector(c[0], c[1], c[2]), new Vector(c[3], c[4], c[5]));
    if (box.side(0) == 0
        || box.side(1) == 0
        || box.side(2) == 0
        || !Double.isFinite(box.diagonal())) {
      throw new InputException(Message.of("geometry.box.flat-or-too-large"));
    }
    return box;
  }

  /** Returns the bounding box of one or more points. */
  public static Box around(Vector... points) {
    Box box = new Box(points[0], points[0]);
    for (int k = 1; k < points.length; k++) {
      box = box.including(points[k]);
    }
    return box;
  }

  public Box including(Vector point) {
    return new Box(
        new Vector(
            Math.min(least.x(), point.x()),
            Math.min(least.y(), point.y()),
            Math.min(least.z(), point.z())),
        new Vector(
            Math.max(greatest.x(), point.x()),
            Math.max(greatest.y(), point.y()),
            Math.max(greatest.z(), point.z())));
  }

  public boolean contains(Box other) {
    return including(other.least).including(other.greatest).equals(this);
  }

  public double side(int axis) {
    return greatest.get(axis) - least.get(axis);
  }

  public double minSide() {
    return Math.min(side(0), Math.min(side(1), side(2)));
  }

  public double clamped(double coordinate, int axis) {
    return coordinate < least.get(axis)
        ? least.get(axis)
        : coordinate > greatest.get(axis) ? greatest.get(axis) : coordinate;
  }

  /** Returns the least and the greatest value of each axis in turn. */
  public double[] ranges() {
    return new double[] {least.x(), greatest.x(), least.y(), greatest.y(), least.z(), greatest.z()};
  }

  /** Returns the corners in the order that {@link #ofCorners} takes. */
  public double[] corners() {
    return new double[] {least.x(), least.y(), least.z(), greatest.x(), greatest.y(), greatest.z()};
  }

  /** Returns the three edges that start at the least corner. */
  public Vector[] edges() {
    return new Vector[] {
      Vector.along(0, side(0)), Vector.along(1, side(1)), Vector.along(2, side(2))
    };
  }

  public double diagonal() {
    return greatest.minus(least).length();
  }

  public Vector centre() {
    return least.plus(greatest.minus(least), 0.5);
  }

  /** Returns the lower and the upper half along an axis. */
  public List<Box> halves(int axis) {
    double middle = least.get(axis) + side(axis) / 2;
    return List.of(
        new Box(least, greatest.with(axis, middle)), new Box(least.with(axis, middle), greatest));
  }

  /** Returns the box that has the same centre and sides twice as long. */
  public Box doubled() {
    Vector diagonal = greatest.minus(least);
    return new Box(least.plus(diagonal, -0.5), greatest.plus(diagonal, 0.5));
  }

  /** Formats the corners as the command line takes them. */
  public String format() {
    // Far from the origin, six digits would not tell the sides apart.
    double ratio = centre().length() / minSide();
    int digits = (int) Math.max(6, Math.min(17, 4 + Math.log10(ratio)));
    return Arrays.stream(corners())
        .mapToObj(value -> Numbers.rounded(value, digits))
        .collect(Collectors.joining(","));
  }
}
