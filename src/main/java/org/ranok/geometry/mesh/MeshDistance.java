package org.ranok.geometry.mesh;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;

/**
 * The signed distance to a mesh, positive inside. A point is inside a closed surface, or shell, if
 * its winding number is not zero. Shells that overlap are united, and one that lies wholly within
 * another is a cavity. Several threads may use the class at once.
 */
public final class MeshDistance {
  /** This direction has no round proportions, so that rays miss the edges of real meshes. */
  private static final Vector RAY = new Vector(0.9931372851, 0.0937184629, 0.0699173377);

  /** About this number of a shell's corners are tested to tell if it lies within another. */
  private static final int MAX_PROBES = 400;

  /** Within this fraction of the diagonal, the direction to the surface is rounding noise. */
  private static final double ON_SURFACE = 1e-9;

  private final Shells shells;
  private final IndexedMesh mesh;
  private final TriangleTree tree;
  private final BoundingCylinders cylinders;
  private final double diagonal;
  private final Box box;

  /** Each shell has the weight 1 if it bounds a body, and −1 if it bounds a cavity. */
  private final int[] weights;

  public MeshDistance(Mesh loose) {
    shells = new Shells(loose);
    mesh = shells.mesh;
    tree = new TriangleTree(mesh);
    cylinders = new BoundingCylinders(tree, mesh);
    box = loose.box();
    diagonal = box.diagonal();
    weights = new int[shells.count];
    Arrays.fill(weights, 1);
    if (shells.count > 1) {
      IntStream.range(0, mesh.triangles())
          .boxed()
          .collect(Collectors.groupingBy(t -> shells.shells[t]))
          .forEach((shell, own) -> weights[shell] = nestingDepth(shell, own) % 2 == 0 ? 1 : -1);
    }
  }

  /** Returns the area of the holes that were covered, as a fraction of the mesh's area. */
  public double coveredFraction() {
    return shells.coveredFraction;
  }

  /** Returns whether parts overlap or touch, so that some faces are buried in the body. */
  public boolean hasBuriedFaces() {
    return shells.count > 1
        && (shells.hasSharedEdges
            || IntStream.range(0, mesh.triangles()).anyMatch(this::piercesAnother));
  }

  private boolean piercesAnother(int t) {
    double[] near = Box.around(mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2)).ranges();
    return tree.anyNear(
        near,
        other ->
            shells.shells[other] != shells.shells[t]
                && IntStream.range(0, 3)
                    .anyMatch(k -> pierces(mesh.corner(t, k), mesh.corner(t, (k + 1) % 3), other)));
  }

  private boolean pierces(Vector from, Vector to, int t) {
    Vector normal = mesh.normal(t);
    double before = from.minus(mesh.corner(t, 0)).dot(normal);
    double after = to.minus(mesh.corner(t, 0)).dot(normal);
    Vector at = from.plus(to.minus(from), before / (before - after));
    IntFunction<Vector> toCorner = k -> mesh.corner(t, k % 3).minus(at);
    return before * after < 0
        && IntStream.range(0, 3)
            .allMatch(k -> toCorner.apply(k).cross(toCorner.apply(k + 1)).dot(normal) >= 0);
  }

  public Box box() {
    return box;
  }

  public double diagonal() {
    return diagonal;
  }

  /** Counts the other shells that contain all of this one. */
  private int nestingDepth(int shell, List<Integer> triangles) {
    Set<Integer> around = null;
    for (int k = 0; k < 3 * triangles.size(); k += 1 + 3 * triangles.size() / MAX_PROBES) {
      Vector corner = mesh.corner(triangles.get(k / 3), k % 3);
      // Both sides are tried, because a part that touches another's wall from within is no cavity.
      for (int side = -1; side <= 1; side += 2) {
        Set<Integer> here = windings(corner.plus(RAY, side * 1e3 * ON_SURFACE * diagonal)).keySet();
        here.remove(shell);
        if (around == null) {
          around = here;
        }
        around.retainAll(here);
        if (around.isEmpty()) {
          return 0;
        }
      }
    }
    return requireNonNull(around).size();
  }

  /** Returns the winding number of each shell around the point, leaving out the zeros. */
  private Map<Integer, Integer> windings(Vector from) {
    Map<Integer, Integer> windings = new HashMap<>();
    cast(TriangleTree.ROOT, from, windings);
    return windings;
  }

  private void cast(int node, Vector from, Map<Integer, Integer> windings) {
    double enter = 0;
    double leave = Double.POSITIVE_INFINITY;
    double margin = ON_SURFACE * diagonal;
    for (int axis = 0; axis < 3; axis++) {
      int at = 6 * node + 2 * axis;
      enter = Math.max(enter, (tree.boxes[at] - margin - from.get(axis)) / RAY.get(axis));
      leave = Math.min(leave, (tree.boxes[at + 1] + margin - from.get(axis)) / RAY.get(axis));
    }
    if (enter > leave) {
      return;
    }
    if (node < tree.firstLeaf) {
      cast(2 * node, from, windings);
      cast(2 * node + 1, from, windings);
      return;
    }
    for (int k = tree.start(node); k < tree.start(node + 1); k++) {
      int t = tree.order[k];
      Vector a = mesh.corner(t, 0).minus(from);
      Vector b = mesh.corner(t, 1).minus(from);
      Vector c = mesh.corner(t, 2).minus(from);
      double side = Math.signum(a.cross(b).dot(RAY));
      if (side != 0
          && side * b.cross(c).dot(RAY) > 0
          && side * c.cross(a).dot(RAY) > 0
          && side * a.dot(mesh.normal(t)) > 0) {
        windings.merge(
            shells.shells[t], (int) side, (one, other) -> one + other == 0 ? null : one + other);
      }
    }
  }

  /** One thread's search, which begins from what it found last. */
  public final class Search {
    private Vector point = Vector.ZERO;
    private Vector nearest = point;
    private int triangle;
    private double bestSquared;
    private double lastValue;

    public double at(double x, double y, double z) {
      Vector before = point;
      point = new Vector(x, y, z);
      if (!(point.dot(point) < Double.MAX_VALUE)) {
        lastValue = 0;
        return Double.NaN;
      }
      bestSquared = Double.POSITIVE_INFINITY;
      consider(triangle);
      visit(TriangleTree.ROOT);
      double distance = Math.sqrt(bestSquared);
      // The surface cannot pass between two points whose empty balls overlap.
      boolean isSameSide =
          lastValue != 0
              && point.minus(before).length()
                  < 0.999 * (Math.abs(lastValue) + distance) - ON_SURFACE * diagonal;
      boolean isInside =
          isSameSide
              ? lastValue > 0
              : windings(point).keySet().stream().mapToInt(shell -> weights[shell]).sum() > 0;
      lastValue = isInside ? distance : 0 - distance;
      return lastValue;
    }

    /** Returns the gradient at the point that was evaluated last. */
    public Vector gradient() {
      if (Math.abs(lastValue) > ON_SURFACE * diagonal) {
        return point.minus(nearest).times(1 / lastValue);
      }
      Vector normal = mesh.normal(triangle).unit();
      Vector beside = point.plus(normal, 10 * ON_SURFACE * diagonal);
      return normal.times(Math.signum(new Search().at(beside.x(), beside.y(), beside.z())));
    }

    private void visit(int node) {
      if (cylinders.squaredDistance(node, point) >= bestSquared) {
        return;
      }
      if (node >= tree.firstLeaf) {
        for (int k = tree.start(node); k < tree.start(node + 1); k++) {
          consider(tree.order[k]);
        }
        return;
      }
      double toFirst = toBox(2 * node);
      double toSecond = toBox(2 * node + 1);
      int nearer = toFirst <= toSecond ? 2 * node : 2 * node + 1;
      if (Math.min(toFirst, toSecond) < bestSquared) {
        visit(nearer);
      }
      if (Math.max(toFirst, toSecond) < bestSquared) {
        visit(nearer ^ 1);
      }
    }

    private double toBox(int node) {
      double sum = 0;
      for (int axis = 0; axis < 3; axis++) {
        double below = tree.boxes[6 * node + 2 * axis] - point.get(axis);
        double above = point.get(axis) - tree.boxes[6 * node + 2 * axis + 1];
        double gap = below > 0 ? below : above > 0 ? above : 0;
        sum += gap * gap;
      }
      return sum;
    }

    private void consider(int t) {
      Vector a = mesh.corner(t, 0);
      Vector b = mesh.corner(t, 1);
      Vector c = mesh.corner(t, 2);
      Vector normal = b.minus(a).cross(c.minus(a));
      double size = normal.dot(normal);
      double height = point.minus(a).dot(normal);
      if (height * height > bestSquared * size) {
        return;
      }
      boolean isBeside = isBeyond(a, b, normal, t);
      isBeside |= isBeyond(b, c, normal, t);
      isBeside |= isBeyond(c, a, normal, t);
      if (!isBeside) {
        offer(point.plus(normal, -height / size), t);
      }
    }

    /** Offers an edge's nearest point, if the point lies beyond that edge. */
    private boolean isBeyond(Vector from, Vector to, Vector normal, int t) {
      Vector edge = to.minus(from);
      Vector offset = point.minus(from);
      if (edge.cross(offset).dot(normal) > 0) {
        return false;
      }
      double along = offset.dot(edge);
      double length = edge.dot(edge);
      offer(from.plus(edge, along <= 0 ? 0 : along >= length ? 1 : along / length), t);
      return true;
    }

    private void offer(Vector candidate, int t) {
      Vector gap = point.minus(candidate);
      if (gap.dot(gap) < bestSquared) {
        bestSquared = gap.dot(gap);
        nearest = candidate;
        triangle = t;
      }
    }
  }
}
