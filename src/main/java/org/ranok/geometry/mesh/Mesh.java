package org.ranok.geometry.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** A triangle soup: unconnected triangles of any orientation, added one corner at a time. */
public final class Mesh {
  /** A mesh thinner than this fraction of its diagonal is flat, as STL keeps seven digits. */
  private static final double MIN_THICKNESS = 1e-6;

  public static final int MAX_TRIANGLES = 3_000_000;

  /** Storage grows in pieces, so that a large mesh is never copied. */
  private static final int PIECE_LENGTH = 9 << 12;

  private final List<double[]> pieces = new ArrayList<>();
  private int numbers;
  private final double[] least = {
    Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY
  };
  private final double[] greatest = {
    Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY
  };

  public static void checkCount(long triangles) {
    if (triangles > MAX_TRIANGLES) {
      throw new InputException(
          Message.of("geometry.mesh.too-many-triangles", Numbers.count(MAX_TRIANGLES)));
    }
  }

  public void addCorner(double x, double y, double z) {
    checkCount(triangles() + 1);
    add(0, x);
    add(1, y);
    add(2, z);
  }

  public int triangles() {
    return numbers / 9;
  }

  public double coordinate(int triangle, int corner, int axis) {
    int at = 9 * triangle + 3 * corner + axis;
    return pieces.get(at / PIECE_LENGTH)[at % PIECE_LENGTH];
  }

  public Box box() {
    return new Box(
        new Vector(least[0], least[1], least[2]),
        new Vector(greatest[0], greatest[1], greatest[2]));
  }

  /** Refuses a mesh whose corners lie in any one plane, or whose triangles have all collapsed. */
  public void checkNotFlat(String name) {
    Vector origin = corner(0);
    List<Vector> spanned = new ArrayList<>();
    double noise = MIN_THICKNESS * box().diagonal();
    if (IntStream.range(0, triangles()).allMatch(triangle -> hasEdgeWithin(triangle, noise))) {
      throw flat(name);
    }
    for (int dimension = 0; dimension < 3; dimension++) {
      Vector farthest = Vector.ZERO;
      for (int k = 0; k < 3 * triangles(); k++) {
        Vector rest = corner(k).minus(origin);
        for (Vector direction : spanned) {
          rest = rest.plus(direction, -rest.dot(direction));
        }
        if (rest.dot(rest) > farthest.dot(farthest)) {
          farthest = rest;
        }
      }
      if (!(farthest.length() > noise)) {
        throw flat(name);
      }
      spanned.add(farthest.unit());
    }
  }

  private boolean hasEdgeWithin(int triangle, double length) {
    int first = 3 * triangle;
    return IntStream.range(0, 3)
        .anyMatch(k -> corner(first + k).minus(corner(first + (k + 1) % 3)).length() <= length);
  }

  private static InputException flat(String name) {
    return new InputException(Message.of("geometry.mesh.flat", name));
  }

  Vector corner(int index) {
    return new Vector(
        coordinate(index / 3, index % 3, 0),
        coordinate(index / 3, index % 3, 1),
        coordinate(index / 3, index % 3, 2));
  }

  private void add(int axis, double value) {
    if (numbers % PIECE_LENGTH == 0) {
      pieces.add(new double[PIECE_LENGTH]);
    }
    pieces.get(numbers / PIECE_LENGTH)[numbers % PIECE_LENGTH] = value;
    numbers++;
    least[axis] = Math.min(least[axis], value);
    greatest[axis] = Math.max(greatest[axis], value);
  }
}
