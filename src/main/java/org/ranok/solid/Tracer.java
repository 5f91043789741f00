package org.ranok.solid;

import java.util.List;
import org.ranok.eval.BoundsEvaluator;
import org.ranok.eval.PointEvaluator;
import org.ranok.eval.Pruner;
import org.ranok.eval.Sampler;
import org.ranok.eval.Slopes;
import org.ranok.eval.Tape;
import org.ranok.geometry.Vector;

/**
 * Finds where rays first meet a body. One thread's own.
 *
 * <p>Cubes of picture space are visited front to back and split into eight, with the tape pruned
 * for the sign in each; an empty cube, or one behind finished rays, is skipped. In a small cube
 * each ray is halved wherever its bounds allow a hit, far below a pixel, so thin walls are not
 * stepped over.
 */
final class Tracer {
  private static final int SMALLEST_CUBE = 4;

  /** In pixels. A wall thinner than this may be missed. */
  private static final double FINEST = 1.0 / 256;

  /** Loose bounds, as in x − x, would have every ray halved to the finest all along. */
  private static final int MAX_TRIES_A_CUBE = 64;

  private final Body body;
  private final Projection projection;
  private final Pruner pruner = new Pruner();
  private final BoundsEvaluator bounds = new BoundsEvaluator();
  private final Sampler slopes;
  private final double[] box = new double[6];
  private final double[] away;
  private final double[] least;
  private final double[] greatest;
  private int tries;

  Tracer(Body body, Projection projection) {
    this.body = body;
    this.projection = projection;
    away = projection.away().toArray();
    least = body.box().least().toArray();
    greatest = body.box().greatest().toArray();
    slopes = new Sampler(body.slice().pointTape(3, Slopes.WITH));
  }

  /** Sets the hit and the normal of rays that lie in one square, whose side is a power of two. */
  void trace(List<Ray> rays, int u, int v, int side) {
    RayPacket packet = RayPacket.of(rays, u, v, side);
    Tape tape = body.slice().pointTape(3, Slopes.WITHOUT);
    for (int w = 0; w < projection.depth(); w += side) {
      cube(tape, packet, w);
    }
    findNormals(rays.stream().filter(Ray::hasHit).toList());
  }

  private void cube(Tape wider, RayPacket packet, int w) {
    int side = packet.side;
    if (!packet.isOpenWithin(w, w + side)) {
      return;
    }
    Vector centre =
        projection.toWorld(packet.u + side / 2.0, packet.v + side / 2.0, w + side / 2.0);
    for (int axis = 0; axis < 3; axis++) {
      double reach =
          0.5001
              * side
              * (Math.abs(projection.right().get(axis))
                  + Math.abs(projection.down().get(axis))
                  + Math.abs(projection.away().get(axis)));
      box[2 * axis] = clamped(centre.get(axis) - reach, axis);
      box[2 * axis + 1] = clamped(centre.get(axis) + reach, axis);
    }
    Tape tape = pruner.forSign(wider, box);
    if (pruner.foundAllOutside()) {
      return;
    }
    if (side > SMALLEST_CUBE) {
      for (RayPacket quarter : packet.quarters()) {
        cube(tape, quarter, w);
        cube(tape, quarter, w + side / 2);
      }
      return;
    }
    PointEvaluator values = new PointEvaluator(tape);
    for (Ray ray : packet.rays) {
      if (ray.isOpenWithin(w, w + side)) {
        double near = Math.max(w, ray.enter);
        tries = 0;
        ray.hit =
            near == ray.enter && valueAt(values, ray, near) >= 0
                ? near
                : firstHit(tape, values, ray, near, Math.min(w + side, ray.leave));
      }
    }
  }

  /** NaN if there is none; the ray is outside at {@code near}. */
  private double firstHit(Tape tape, PointEvaluator values, Ray ray, double near, double far) {
    for (int axis = 0; axis < 3; axis++) {
      double one = coordinate(ray, near, axis);
      double other = coordinate(ray, far, axis);
      box[2 * axis] = one < other ? one : other;
      box[2 * axis + 1] = one < other ? other : one;
    }
    if (!(bounds.over(tape, box).hi >= 0)) {
      return Double.NaN;
    }
    double atFar = valueAt(values, ray, far);
    if (atFar >= 0) {
      // There may be a thin wall before the crossing that is found; within a pixel it does not
      // show.
      double found = crossing(values, ray, near, far, atFar);
      double earlier = found - 1 > near ? firstHit(tape, values, ray, near, found - 1) : Double.NaN;
      return Double.isNaN(earlier) ? found : earlier;
    }
    if (far - near <= FINEST || ++tries > MAX_TRIES_A_CUBE) {
      return Double.NaN;
    }
    double middle = (near + far) / 2;
    double hit = firstHit(tape, values, ray, near, middle);
    return Double.isNaN(hit) ? firstHit(tape, values, ray, middle, far) : hit;
  }

  /** By false position, or by halving where that does not close in. */
  private double crossing(PointEvaluator values, Ray ray, double near, double far, double atFar) {
    double outside = near;
    double inside = far;
    double atOutside = valueAt(values, ray, near);
    double atInside = atFar;
    for (int step = 0; inside - outside > FINEST; step++) {
      double fraction = atOutside / (atOutside - atInside);
      double guess =
          outside
              + (inside - outside)
                  * (step % 3 < 2 && fraction >= 0 && fraction <= 1 ? fraction : 0.5);
      double value = valueAt(values, ray, guess);
      if (Math.abs(value) * (inside - outside) < 4 * FINEST * (atInside - atOutside)) {
        return guess;
      }
      outside = value >= 0 ? outside : guess;
      atOutside = value >= 0 ? atOutside : value;
      inside = value >= 0 ? guess : inside;
      atInside = value >= 0 ? value : atInside;
    }
    return inside;
  }

  private void findNormals(List<Ray> hits) {
    double[][] points = new double[3][hits.size()];
    for (int i = 0; i < hits.size(); i++) {
      for (int axis = 0; axis < 3; axis++) {
        points[axis][i] = coordinate(hits.get(i), hits.get(i).hit, axis);
      }
    }
    double[][] found = slopes.at(points, hits.size());
    for (int i = 0; i < hits.size(); i++) {
      Ray ray = hits.get(i);
      Vector normal =
          projection.seen(
              ray.isCut()
                  ? Vector.along(ray.face, 1)
                  : new Vector(found[1][i], found[2][i], found[3][i]));
      // What is seen faces the viewer, whichever way the function rises.
      if (normal.length() > 0) {
        ray.normal = normal.plus(normal, normal.z() < 0 ? -2 : 0);
      }
    }
  }

  private double valueAt(PointEvaluator values, Ray ray, double depth) {
    return values
        .at(coordinate(ray, depth, 0), coordinate(ray, depth, 1), coordinate(ray, depth, 2))[0];
  }

  private double coordinate(Ray ray, double depth, int axis) {
    return clamped(ray.start.get(axis) + depth * away[axis], axis);
  }

  private double clamped(double coordinate, int axis) {
    return coordinate < least[axis]
        ? least[axis]
        : coordinate > greatest[axis] ? greatest[axis] : coordinate;
  }
}
