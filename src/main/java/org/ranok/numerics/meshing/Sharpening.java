package org.ranok.numerics.meshing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ranok.geometry.Vector;
import org.ranok.geometry.mesh.IndexedMesh;
import org.ranok.support.concurrent.Cancelled;

/** Moves the middles of loops onto the body's edges and corners, and joins them by edge flips. */
final class Sharpening {
  /**
   * Each pass tries a vertex this many cells along its edge. A change that is blocked may be free a
   * little way on, or once its neighbours have been made.
   */
  private static final double[] SLIDES = {0, 0, 0.15, -0.15, 0.35, -0.35, 0.6, -0.6};

  /** A vertex within this fraction of a cell of a corner already stands for that corner. */
  private static final double SAME_CORNER = 0.02;

  private static final int NEIGHBOURS_TRIED = 8;

  /** Two normals belong to one face if their cosine is above this, which is 14°. */
  private static final double SAME_FACE = 0.97;

  private final IndexedMesh mesh;
  private final Lattice lattice;
  private final Collisions collisions;
  private final Stars stars;
  private final Contouring contouring;
  private final BitSet isSharp = new BitSet();
  private final BitSet corners = new BitSet();

  private Sharpening(Contouring contouring, Lattice lattice) {
    this.contouring = contouring;
    this.lattice = lattice;
    mesh = contouring.mesh;
    collisions = new Collisions(mesh);
    stars = new Stars(mesh);
  }

  /** Changes the mesh in place. */
  static void apply(Contouring contouring, Lattice lattice) {
    if (!contouring.features.isEmpty()) {
      new Sharpening(contouring, lattice).run();
    }
  }

  private void run() {
    List<Feature> cornersFirst =
        contouring.features.stream()
            .sorted(Comparator.comparing(feature -> !feature.isCorner()))
            .toList();
    BitSet placed = new BitSet();
    for (double slide : SLIDES) {
      for (Feature feature : cornersFirst) {
        int vertex = feature.vertex();
        if (!placed.get(vertex) && !isSharp.get(vertex)) {
          placed.set(
              vertex,
              feature.isCorner()
                  ? moveCorner(vertex, feature.place()) || (slide != 0 && moveNeighbour(feature))
                  : move(vertex, feature.place().plus(feature.along(), slide)));
        }
      }
      for (Feature feature : contouring.features) {
        if (isSharp.get(feature.vertex())) {
          for (int triangle : stars.of(feature.vertex())) {
            flipFarEdge(triangle, feature.vertex());
          }
        }
      }
    }
  }

  private boolean move(int vertex, Vector place) {
    Cancelled.check();
    double[] before = mesh.vertex(vertex).toArray();
    for (int axis = 0; axis < 3; axis++) {
      mesh.xyz()[3 * vertex + axis] = lattice.snapped(axis, place.get(axis));
    }
    if (!areSound(stars.of(vertex))) {
      System.arraycopy(before, 0, mesh.xyz(), 3 * vertex, 3);
      return false;
    }
    isSharp.set(vertex);
    return true;
  }

  /** Moves a nearby vertex onto a corner, since the one that found it may be blocked by others. */
  private boolean moveNeighbour(Feature corner) {
    ToDoubleFunction<Integer> distance =
        vertex -> mesh.vertex(vertex).minus(corner.place()).length();
    List<Integer> near =
        around(corner.vertex())
            .flatMap(this::around)
            .flatMap(this::around)
            .distinct()
            .boxed()
            .sorted(Comparator.comparingDouble(distance))
            .limit(NEIGHBOURS_TRIED)
            .toList();
    return distance.applyAsDouble(near.get(0)) > SAME_CORNER
        && near.stream()
            .anyMatch(vertex -> !corners.get(vertex) && moveCorner(vertex, corner.place()));
  }

  private boolean moveCorner(int vertex, Vector place) {
    corners.set(vertex, move(vertex, place));
    return corners.get(vertex);
  }

  private IntStream around(int vertex) {
    return Arrays.stream(stars.of(vertex)).map(triangle -> stars.after(triangle, vertex, 1));
  }

  /** An edge from one face to the other cuts across the crease; the other diagonal follows it. */
  private void flipFarEdge(int triangle, int vertex) {
    int a = stars.after(triangle, vertex, 1);
    int b = stars.after(triangle, vertex, 2);
    if (a < 0
        || isSharp.get(a)
        || isSharp.get(b)
        || contouring.normal(a).dot(contouring.normal(b)) > SAME_FACE) {
      return;
    }
    int other = stars.along(b, a);
    int far = stars.after(other, b, 2);
    if (isSharp.get(far) && far != vertex && stars.along(vertex, far) < 0) {
      stars.replace(triangle, b, far);
      stars.replace(other, a, vertex);
      if (!areSound(triangle, other)) {
        stars.replace(triangle, far, b);
        stars.replace(other, vertex, a);
      }
    }
  }

  private boolean areSound(int... triangles) {
    Arrays.stream(triangles).forEach(collisions::moved);
    return Arrays.stream(triangles).noneMatch(collisions::isFaulty);
  }
}
