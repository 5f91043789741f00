package org.ranok.graphics.solid;

import java.util.List;
import org.ranok.engine.eval.BlockEvaluator;
import org.ranok.engine.eval.BoundsEvaluator;
import org.ranok.engine.eval.Outputs;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Tape;
import org.ranok.support.math.Bounds;

/**
 * Finds where rays meet a body within one small cube. Each thread needs its own.
 *
 * <p>All the rays are evaluated together, at their ends and then at each step toward the surface.
 * Bounds on the slope along them mostly show that nothing lies between two depths that are outside.
 * Where they do not, the ray is bisected alone, to far below a pixel, so that thin walls are not
 * stepped over.
 */
final class CubeTracer {
  /** The evaluator's block has this side, and holds both ends of a cube's rays. */
  private static final int BLOCK_SIDE = 8;

  private static final int MAX_RAYS = BLOCK_SIDE * BLOCK_SIDE / 2;

  /**
   * This limits the bisections of a ray, which loose bounds, as in x − x, would need all along it.
   * Changing it would change which grazing rays hit, and so the approved pictures.
   */
  private static final int MAX_TRIES = 64;

  private final BlockEvaluator block = new BlockEvaluator(BLOCK_SIDE);
  private final BoundsEvaluator bounds = new BoundsEvaluator();
  private final double[][] points = new double[3][2 * MAX_RAYS];
  private final double[] box = new double[6];
  private final Ray[] open = new Ray[MAX_RAYS];
  private final EntrySearch[] searches = new EntrySearch[MAX_RAYS];
  private final double[] atStart = new double[MAX_RAYS];

  /** A cube, with the tape for it, and bounds on how much that rises along a ray in one pixel. */
  record Cube(Tape tape, int front, int side, Bounds slope) {
    double near(Ray ray) {
      return Math.max(front, ray.enter);
    }

    double far(Ray ray) {
      return Math.min(front + side, ray.leave);
    }

    /** Tells whether the slopes keep the function negative between two values this far apart. */
    boolean staysOutside(double atNear, double atFar, double length) {
      double rising = Math.max(slope.hi, 0);
      double falling = Math.max(-slope.lo, 0);
      return atNear < 0 && atFar < 0 && -atNear / rising - atFar / falling > length;
    }
  }

  void trace(Cube cube, List<Ray> rays) {
    int count = 0;
    for (int i = 0; i < rays.size(); i++) {
      if (rays.get(i).isOpenWithin(cube.front, cube.front + cube.side)) {
        open[count++] = rays.get(i);
      }
      if (count == MAX_RAYS || (count > 0 && i == rays.size() - 1)) {
        follow(cube, begin(cube, count));
        count = 0;
      }
    }
  }

  /** Settles the rays that end outside. Moves the others to the front, and returns their number. */
  private int begin(Cube cube, int count) {
    for (int i = 0; i < count; i++) {
      open[i].place(cube.near(open[i]), points, 2 * i);
      open[i].place(cube.far(open[i]), points, 2 * i + 1);
    }
    double[] values = evaluate(cube, 2 * count);
    int entering = 0;
    for (int i = 0; i < count; i++) {
      Ray ray = open[i];
      double near = cube.near(ray);
      double far = cube.far(ray);
      if (near == ray.enter && values[2 * i] >= 0) {
        ray.hit = near;
      } else if (values[2 * i + 1] >= 0) {
        open[entering] = ray;
        atStart[entering] = values[2 * i];
        searches[entering++] = new EntrySearch(near, values[2 * i], far, values[2 * i + 1]);
      } else if (!cube.staysOutside(values[2 * i], values[2 * i + 1], far - near)) {
        ray.hit = new RaySearch(cube, ray).firstHit(near, values[2 * i], far);
      }
    }
    return entering;
  }

  private void follow(Cube cube, int entering) {
    for (int count = entering; count > 0; ) {
      int going = 0;
      for (int i = 0; i < count; i++) {
        Ray ray = open[i];
        if (!searches[i].isFound()) {
          ray.place(searches[i].guess(), points, going);
          open[going] = ray;
          atStart[going] = atStart[i];
          searches[going++] = searches[i];
        } else if (cube.slope.lo > 0 && atStart[i] < 0) {
          ray.hit = searches[i].depth();
        } else {
          ray.hit =
              new RaySearch(cube, ray).orEarlier(cube.near(ray), atStart[i], searches[i].depth());
        }
      }
      count = going;
      if (count > 0) {
        double[] values = evaluate(cube, count);
        for (int i = 0; i < count; i++) {
          searches[i].take(values[i]);
        }
      }
    }
  }

  private double[] evaluate(Cube cube, int count) {
    double[][] outputs = block.points(cube.tape, points, count);
    Outputs.sanitize(outputs, count);
    return outputs[0];
  }

  /** The search along one ray. */
  private final class RaySearch {
    private final Cube cube;
    private final Ray ray;
    private final PointEvaluator values;
    private int tries;

    RaySearch(Cube cube, Ray ray) {
      this.cube = cube;
      this.ray = ray;
      values = new PointEvaluator(cube.tape);
    }

    /** Returns the first depth inside, or NaN. The ray must be outside at {@code near}. */
    double firstHit(double near, double atNear, double far) {
      if (!mayBeInside(near, far)) {
        return Double.NaN;
      }
      double atFar = valueAt(far);
      if (atFar >= 0) {
        EntrySearch search = new EntrySearch(near, atNear, far, atFar);
        while (!search.isFound()) {
          search.take(valueAt(search.guess()));
        }
        return orEarlier(near, atNear, search.depth());
      }
      if (far - near <= EntrySearch.TOLERANCE || ++tries > MAX_TRIES) {
        return Double.NaN;
      }
      double middle = (near + far) / 2;
      double hit = firstHit(near, atNear, middle);
      return Double.isNaN(hit) ? firstHit(middle, valueAt(middle), far) : hit;
    }

    /** Looks for a thin wall before a hit. One within a pixel of the hit would not show. */
    double orEarlier(double near, double atNear, double found) {
      double earlier = found - 1 > near ? firstHit(near, atNear, found - 1) : Double.NaN;
      return Double.isNaN(earlier) ? found : earlier;
    }

    private boolean mayBeInside(double near, double far) {
      for (int axis = 0; axis < 3; axis++) {
        double one = ray.coordinate(near, axis);
        double other = ray.coordinate(far, axis);
        box[2 * axis] = one < other ? one : other;
        box[2 * axis + 1] = one < other ? other : one;
      }
      return bounds.over(cube.tape, box).hi >= 0;
    }

    private double valueAt(double depth) {
      return values
          .at(ray.coordinate(depth, 0), ray.coordinate(depth, 1), ray.coordinate(depth, 2))[0];
    }
  }
}
