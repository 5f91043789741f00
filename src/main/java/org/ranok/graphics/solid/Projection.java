package org.ranok.graphics.solid;

import org.ranok.geometry.Vector;

/**
 * Picture space, in pixels: u to the right, v down and w away from the viewer. The three vectors
 * are one pixel's step along each.
 */
record Projection(Vector origin, Vector right, Vector down, Vector away, int depth) {

  /** The picture's shorter side spans this many radii of the ball, which leaves a margin of 2%. */
  private static final double FRAME_RADII = 2.04;

  static Projection framing(Body.Ball ball, Camera camera, int width, int height) {
    double across = Math.min(width, height) * camera.zoom();
    int depth = (int) Math.ceil(across);
    double pixel = FRAME_RADII * ball.radius() / across;
    Vector zero = Vector.ZERO;
    Vector right = zero.plus(camera.right(), pixel);
    Vector down = zero.plus(camera.up(), -pixel);
    Vector away = zero.plus(camera.towardsViewer(), -pixel);
    return new Projection(
        ball.centre().plus(right, -width / 2.0).plus(down, -height / 2.0).plus(away, -depth / 2.0),
        right,
        down,
        away,
        depth);
  }

  Vector toWorld(double u, double v, double w) {
    return origin.plus(right, u).plus(down, v).plus(away, w);
  }

  /** Returns the three edges, in the world, of a cube with this side in pixels. */
  Vector[] edges(double side) {
    return new Vector[] {right.times(side), down.times(side), away.times(side)};
  }

  /** Returns how far a cube of one pixel reaches along an axis of the world. */
  double spread(int axis) {
    return Math.abs(right.get(axis)) + Math.abs(down.get(axis)) + Math.abs(away.get(axis));
  }

  /** Converts a direction of the world to a unit vector: right, up and towards the viewer. */
  Vector seen(Vector direction) {
    Vector unit = direction.unit();
    return new Vector(unit.dot(right), -unit.dot(down), -unit.dot(away)).unit();
  }
}
