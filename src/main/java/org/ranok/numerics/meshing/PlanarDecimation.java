package org.ranok.numerics.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Vector;
import org.ranok.geometry.mesh.IndexedMesh;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.concurrent.Workers;

/** Removes the inner vertices of flat faces and straight edges, by edge collapses. */
final class PlanarDecimation {
  private static final int NONE = -1;

  /** Two normals belong to one plane if the square of their difference is below this. */
  private static final double SAME_DIRECTION = 1e-9;

  /** Unless this fraction of the triangles is flat, the collision check is not worth its cost. */
  private static final double MIN_FLAT_FRACTION = 0.005;

  /** A flat face has at least this many triangles. */
  private static final int MIN_FACE = 6;

  private static final int MAX_ATTEMPTS = 6;

  /** After this many attempts, a collision leaves its whole face unchanged. */
  private static final int LOCAL_ATTEMPTS = 3;

  /** An edge that is shorter than this fraction of a cell may collapse into slivers. */
  private static final double SHORT = 0.1;

  /** A vertex of a flat face may lie this many clearances from its plane. */
  private static final double PLANE_TOLERANCE = 2.5;

  /** A normal within this cosine (18°) of the face's, but not equal, shows a bend and no crease. */
  private static final double GENTLE_BEND = 0.95;

  /** A triangle's normal must be within this cosine (26°) of its face's. */
  private static final double MIN_TILT_COSINE = 0.9;

  private final Contouring contouring;
  private final double tolerance;

  /** Each triangle has the index of its flat face here, or {@link #NONE}. */
  private final int[] faces;

  private final List<Vector> normals = new ArrayList<>();

  private PlanarDecimation(Contouring contouring, Lattice lattice) {
    this.contouring = contouring;
    tolerance = PLANE_TOLERANCE * lattice.clearance;
    faces = new int[contouring.mesh.triangles()];
    Arrays.fill(faces, NONE);
  }

  /** Keeps unused vertices. If new triangles collide, it starts again and spares that place. */
  static IndexedMesh apply(Contouring contouring, Lattice lattice, Workers workers) {
    PlanarDecimation decimation = new PlanarDecimation(contouring, lattice);
    decimation.findFaces();
    long flat = Arrays.stream(decimation.faces).filter(face -> face != NONE).count();
    if (flat <= MIN_FLAT_FRACTION * decimation.faces.length) {
      return contouring.mesh;
    }
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      IndexedMesh mesh = decimation.new Attempt().run(workers, attempt < LOCAL_ATTEMPTS);
      if (mesh != null) {
        return mesh;
      }
    }
    return contouring.mesh;
  }

  private void findFaces() {
    Stars stars = null;
    int[] corners = contouring.mesh.corners();
    BitSet tried = new BitSet();
    for (int seed = 0; seed < faces.length; seed++) {
      Vector normal = contouring.normal(corners[3 * seed]);
      if (tried.get(seed)
          || normal.length() == 0
          || !isAlong(corners[3 * seed + 1], normal)
          || !isAlong(corners[3 * seed + 2], normal)) {
        continue;
      }
      if (stars == null) {
        stars = new Stars(contouring.mesh);
      }
      double offset = normal.dot(contouring.mesh.corner(seed, 0));
      List<Integer> face = new ArrayList<>(List.of(seed));
      faces[seed] = normals.size();
      for (int k = 0; k < 3 * face.size(); k++) {
        int triangle = face.get(k / 3);
        int next = stars.along(corners[3 * triangle + (k + 1) % 3], corners[3 * triangle + k % 3]);
        tried.set(triangle);
        if (faces[next] == NONE && liesIn(next, normal, offset)) {
          faces[next] = normals.size();
          face.add(next);
        }
      }
      if (face.size() < MIN_FACE) {
        face.forEach(triangle -> faces[triangle] = NONE);
      } else {
        normals.add(normal);
      }
    }
  }

  private boolean isAlong(int vertex, Vector normal) {
    Vector difference = contouring.normal(vertex).minus(normal);
    return difference.dot(difference) < SAME_DIRECTION;
  }

  /**
   * A vertex with no normal of its own is on a crease, and one within the clearance of a crease may
   * have either face's.
   */
  private boolean liesIn(int triangle, Vector normal, double offset) {
    for (int k = 0; k < 3; k++) {
      int vertex = contouring.mesh.corners()[3 * triangle + k];
      if (Math.abs(normal.dot(contouring.mesh.vertex(vertex)) - offset) > tolerance
          || (!isAlong(vertex, normal) && contouring.normal(vertex).dot(normal) > GENTLE_BEND)) {
        return false;
      }
    }
    // The clearance around a node can tilt a sliver any way.
    return contouring.mesh.normal(triangle).unit().dot(normal) > MIN_TILT_COSINE
        || Collisions.height(contouring.mesh, triangle) < 4 * tolerance;
  }

  /** One attempt at decimation, which works on a copy of the triangles. */
  private final class Attempt {
    private final IndexedMesh mesh =
        new IndexedMesh(contouring.mesh.xyz(), contouring.mesh.corners().clone());
    private final Stars stars = new Stars(mesh);
    private final BitSet gone = new BitSet();
    private final BitSet changed = new BitSet();

    /** Returns the decimated mesh, or null if it has a collision. */
    @Nullable IndexedMesh run(Workers workers, boolean sparesLocally) {
      int[] left = IntStream.range(0, mesh.vertices()).filter(this::isRemovable).toArray();
      BitSet busy = new BitSet();
      // A vertex takes in one other in a pass, so that all triangles grow alike.
      for (int before = Integer.MAX_VALUE; left.length < before; ) {
        Cancelled.check();
        before = left.length;
        busy.clear();
        left =
            Arrays.stream(left)
                .filter(vertex -> busy.get(vertex) || !remove(vertex, busy))
                .toArray();
      }
      int[] kept =
          IntStream.range(0, faces.length).filter(triangle -> !gone.get(triangle)).toArray();
      IndexedMesh result =
          new IndexedMesh(
              mesh.xyz(),
              IntStream.range(0, 3 * kept.length)
                  .map(k -> mesh.corners()[3 * kept[k / 3] + k % 3])
                  .toArray());
      Collisions collisions = new Collisions(result);
      Set<Integer> faulty = Collections.newSetFromMap(new ConcurrentHashMap<>());
      workers.forEach(
          kept.length,
          k -> {
            if (changed.get(kept[k]) && collisions.isFaulty(k)) {
              faulty.add(kept[k]);
            }
          });
      if (faulty.isEmpty()) {
        return result;
      }
      Set<Integer> spared = new HashSet<>();
      for (int triangle : faulty) {
        spared.addAll(
            sparesLocally
                ? Arrays.stream(mesh.corners(), 3 * triangle, 3 * triangle + 3).boxed().toList()
                : List.of(faces[triangle]));
      }
      int[] old = contouring.mesh.corners();
      for (int t = 0; t < faces.length; t++) {
        boolean isSpared =
            sparesLocally
                ? faulty.contains(t)
                    || spared.contains(old[3 * t])
                    || spared.contains(old[3 * t + 1])
                    || spared.contains(old[3 * t + 2])
                : spared.contains(faces[t]);
        if (isSpared) {
          faces[t] = NONE;
        }
      }
      return null;
    }

    private boolean isRemovable(int vertex) {
      for (int triangle : stars.of(vertex)) {
        if (faces[triangle] == NONE) {
          return false;
        }
      }
      return true;
    }

    /** Collapses a vertex into the nearest neighbour that allows it, if there is one. */
    private boolean remove(int vertex, BitSet busy) {
      int[] star = stars.of(vertex);
      int creases = 0;
      int best = NONE;
      double shortest = Double.POSITIVE_INFINITY;
      boolean[] isCrease = new boolean[star.length];
      for (int k = 0; k < star.length; k++) {
        for (int other : star) {
          isCrease[k] |=
              faces[other] != faces[star[k]]
                  && stars.after(other, vertex, 2) == stars.after(star[k], vertex, 1);
        }
        creases += isCrease[k] ? 1 : 0;
      }
      if (creases > 2) {
        return false;
      }
      for (int k = 0; k < star.length; k++) {
        int target = stars.after(star[k], vertex, 1);
        double length = mesh.vertex(target).minus(mesh.vertex(vertex)).length();
        if (isCrease[k] == (creases > 0) && length < shortest && canCollapse(vertex, target)) {
          best = target;
          shortest = length;
        }
      }
      if (best == NONE) {
        return false;
      }
      for (int triangle : star) {
        if (stars.after(triangle, best, 1) < 0) {
          stars.replace(triangle, vertex, best);
          changed.set(triangle);
        } else {
          gone.set(triangle);
          stars.detach(triangle, stars.after(triangle, vertex, 1));
          stars.detach(triangle, stars.after(triangle, vertex, 2));
        }
      }
      busy.set(best);
      return true;
    }

    private boolean canCollapse(int vertex, int target) {
      int[] star = stars.of(vertex);
      Vector to = mesh.vertex(target);
      int shared = 0;
      double thinnest = Double.POSITIVE_INFINITY;
      for (int triangle : star) {
        int a = stars.after(triangle, vertex, 1);
        int b = stars.after(triangle, vertex, 2);
        if (a != target && b != target) {
          Vector one = mesh.vertex(a).minus(to);
          Vector other = mesh.vertex(b).minus(to);
          Vector across = one.minus(other);
          double longest = Math.max(across.dot(across), Math.max(one.dot(one), other.dot(other)));
          double twiceArea = one.cross(other).dot(normals.get(faces[triangle]));
          thinnest = Math.min(thinnest, twiceArea / Math.sqrt(longest));
        }
      }
      // Vertices that cluster round a node can only be merged through slivers.
      if (!(thinnest > (to.minus(mesh.vertex(vertex)).length() < SHORT ? 0 : 2 * tolerance))) {
        return false;
      }
      // By the link condition, the two may share only the neighbours of their own edge.
      for (int triangle : star) {
        shared += stars.along(stars.after(triangle, vertex, 1), target) >= 0 ? 1 : 0;
      }
      return shared == 2;
    }
  }
}
