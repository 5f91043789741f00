package org.ranok.numerics.meshing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Tape;
import org.ranok.geometry.Vector;
import org.ranok.geometry.mesh.IndexedMesh;
import org.ranok.support.concurrent.Workers;

/**
 * The first mesh, made by marching cubes in the lattice's coordinates. The surface cuts a cell's
 * faces in loops, and each loop is filled with triangles within its own cell.
 */
final class Contouring {
  /** Normals come from finite differences over this fraction of a cell. */
  private static final double FINE_STEP = 1e-4;

  /** A feature may lie this fraction of a cell from the surface. */
  private static final double NEAR = 0.15;

  private static final int ALL_FACES = 0b111111;

  /** Two normals belong to one face if their cosine is above this, which is 18°. */
  private static final double SAME_FACE = 0.95;

  /** A sum of unit normals counts as at least this long, which limits the probe of a wedge. */
  private static final double MIN_NORMAL_SUM = 0.2;

  /** The points where the surface cuts a block's edges, which are numbered 3·node + axis. */
  private record Cuts(int[] edges, double[] xyz, float[] normals) {}

  /** A block's triangles. Its own further vertices are numbered −1, −2 and so on. */
  private record Filling(
      int[] corners, List<Vector> middles, List<Feature> features, int cells, int ambiguous) {}

  final IndexedMesh mesh;

  /** The vertices on lattice edges come first, and have these outward normals, or 0 if unknown. */
  final float[] normals;

  final List<Feature> features = new ArrayList<>();

  /** These count the cells that the surface cuts, and those that it could cut in another way. */
  int cells;

  int ambiguous;
  private final SignGrid grid;
  private final Lattice lattice;
  private final Cuts[] cuts;
  private final int[] starts;
  private final double[] xyz;

  Contouring(SignGrid grid, Workers workers) {
    this.grid = grid;
    lattice = grid.lattice;
    int count = grid.blocks.size();
    Cuts[] found = new Cuts[count];
    cuts = found;
    starts = new int[count + 1];
    VertexLimit limit = new VertexLimit();
    workers.forEachWithState(
        count,
        () -> {
          Roots roots = new Roots(grid.tape);
          return k -> {
            found[k] = cutsOf(grid.blocks.get(k), roots);
            limit.add(found[k].edges.length);
          };
        });
    for (int k = 0; k < count; k++) {
      starts[k + 1] = starts[k] + cuts[k].edges.length;
    }

    xyz = new double[3 * starts[count]];
    normals = new float[xyz.length];
    for (int k = 0; k < count; k++) {
      System.arraycopy(cuts[k].xyz, 0, xyz, 3 * starts[k], cuts[k].xyz.length);
      System.arraycopy(cuts[k].normals, 0, normals, 3 * starts[k], cuts[k].xyz.length);
      cuts[k] = new Cuts(cuts[k].edges, new double[0], new float[0]);
    }
    mesh = joined(workers.map(grid.blocks, this::fill));
  }

  Vector normal(int vertex) {
    return 3 * vertex < normals.length
        ? new Vector(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2])
        : Vector.ZERO;
  }

  private Cuts cutsOf(SignGrid.Block block, Roots roots) {
    int[] corners = grid.cornersOf(block);
    int[] all = new int[3 * SignGrid.NODES];
    int count = 0;
    for (int edge = 0; edge < all.length; edge++) {
      if (((corners[edge / 3] ^ corners[edge / 3] >> (1 << edge % 3)) & 1) != 0) {
        all[count++] = edge;
      }
    }
    Cuts found = new Cuts(Arrays.copyOf(all, count), new double[3 * count], new float[3 * count]);
    double[][] points = new double[3][count];
    double[][] offsets = new double[3][count];
    for (int i = 0; i < count; i++) {
      int node = all[i] / 3;
      found.xyz[3 * i] = block.nodeX(node);
      found.xyz[3 * i + 1] = block.nodeY(node);
      found.xyz[3 * i + 2] = block.nodeZ(node);
      offsets[all[i] % 3][i] = lattice.step(all[i] % 3);
      for (int axis = 0; axis < 3; axis++) {
        points[axis][i] = lattice.toWorld(axis, found.xyz[3 * i + axis]);
      }
    }
    Roots.Found crossings = roots.along(block.tape, points, offsets);
    double[] fractions = crossings.fractions();
    Arrays.setAll(fractions, i -> Double.isNaN(fractions[i]) ? 0.5 : fractions[i]);
    double[][] slopes = slopes(block.tape, Roots.moved(points, offsets, fractions), roots);
    for (int i = 0; i < count; i++) {
      found.xyz[3 * i + all[i] % 3] +=
          Math.max(lattice.clearance, Math.min(1 - lattice.clearance, fractions[i]));
      Vector normal = new Vector(-slopes[0][i], -slopes[1][i], -slopes[2][i]).unit();
      boolean isKnown = crossings.isSmooth()[i] && normal.length() > 0.5;
      for (int axis = 0; axis < 3; axis++) {
        found.xyz[3 * i + axis] = lattice.snapped(axis, found.xyz[3 * i + axis]);
        found.normals[3 * i + axis] = isKnown ? (float) normal.get(axis) : 0;
      }
    }
    return found;
  }

  private double[][] slopes(Tape tape, double[][] points, Roots roots) {
    double[] values = roots.values(tape, points);
    double[][] slopes = new double[3][];
    for (int axis = 0; axis < 3; axis++) {
      double[][] shifted = points.clone();
      shifted[axis] = points[axis].clone();
      for (int i = 0; i < values.length; i++) {
        shifted[axis][i] += FINE_STEP * lattice.step(axis);
      }
      slopes[axis] = roots.values(tape, shifted);
      for (int i = 0; i < values.length; i++) {
        slopes[axis][i] -= values[i];
      }
    }
    return slopes;
  }

  private Filling fill(SignGrid.Block block) {
    IntStream.Builder corners = IntStream.builder();
    List<Vector> middles = new ArrayList<>();
    List<Feature> own = new ArrayList<>();
    int cut = 0;
    int ambiguousCells = 0;
    int[] signs = grid.cornersOf(block);
    PointEvaluator whole = new PointEvaluator(grid.tape);
    for (int node = 0; node < SignGrid.NODES; node++) {
      if (signs[node] == 0 || signs[node] == 0xFF) {
        continue;
      }
      int x = block.nodeX(node);
      int y = block.nodeY(node);
      int z = block.nodeZ(node);
      int faces = CellLoops.ambiguousFaces(signs[node]);
      cut++;
      ambiguousCells += faces == 0 ? 0 : 1;
      int joined = faces == 0 || faces == ALL_FACES ? 0 : joinedFaces(x, y, z, faces, whole);
      for (int[] edges : CellLoops.of(signs[node], joined)) {
        int[] loop = new int[edges.length];
        Vector[] points = new Vector[edges.length];
        Vector[] directions = new Vector[edges.length];
        Vector middle = Vector.ZERO;
        for (int k = 0; k < edges.length; k++) {
          loop[k] = vertexOn(x, y, z, edges[k]);
          points[k] = new Vector(xyz[3 * loop[k]], xyz[3 * loop[k] + 1], xyz[3 * loop[k] + 2]);
          directions[k] = normal(loop[k]);
          middle = middle.plus(points[k], 1.0 / edges.length);
        }
        Feature feature = Feature.of(points, directions, middle);
        boolean isSharp = feature != null && isOnSurface(feature.place(), directions, whole);
        if (isSharp || (faces != 0 && CellLoops.cutsAFaceTwice(edges))) {
          middles.add(middle);
          if (isSharp) {
            own.add(requireNonNull(feature).at(middles.size() - 1));
          }
          for (int k = 0; k < loop.length; k++) {
            corners.add(-middles.size()).add(loop[k]).add(loop[(k + 1) % loop.length]);
          }
        } else {
          for (int k = 2; k < loop.length; k++) {
            corners.add(loop[0]).add(loop[k - 1]).add(loop[k]);
          }
        }
      }
    }
    return new Filling(corners.build().toArray(), middles, own, cut, ambiguousCells);
  }

  /**
   * Decides by the middle of each ambiguous face whether its inside corners are joined. None is
   * joined beside a cell whose faces are all ambiguous, as two long loops in it might cross.
   */
  private int joinedFaces(int x, int y, int z, int faces, PointEvaluator whole) {
    int joined = 0;
    for (int face = 0; face < 6; face++) {
      Vector out = Vector.along(face / 2, face % 2 == 0 ? -1 : 1);
      if ((faces >> face & 1) != 0
          && CellLoops.ambiguousFaces(
                  grid.cornersOf(x + (int) out.x(), y + (int) out.y(), z + (int) out.z()))
              != ALL_FACES
          && isInside(new Vector(x + 0.5, y + 0.5, z + 0.5).plus(out, 0.5), whole)) {
        joined |= 1 << face;
      }
    }
    return joined;
  }

  /** Tells whether there are points both inside and outside the body near the place. */
  private boolean isOnSurface(Vector place, Vector[] directions, PointEvaluator whole) {
    Vector outward = Vector.ZERO;
    List<Vector> distinct = new ArrayList<>();
    for (Vector direction : directions) {
      if (distinct.stream().noneMatch(known -> known.dot(direction) > SAME_FACE)) {
        distinct.add(direction);
        outward = outward.plus(direction, 1);
      }
    }
    // A thin wedge begins further from its edge.
    Vector step =
        outward.unit().times(NEAR / Math.max(MIN_NORMAL_SUM, Math.min(1, outward.length())));
    return isInside(place.minus(step), whole) && !isInside(place.plus(step, 1), whole);
  }

  private boolean isInside(Vector place, PointEvaluator whole) {
    return Roots.isInside(whole.at(lattice.toWorld(place).toArray())[0]);
  }

  private int vertexOn(int x, int y, int z, int edge) {
    int corner = edge / 3;
    int atX = x + (corner & 1);
    int atY = y + (corner >> 1 & 1);
    int atZ = z + (corner >> 2);
    int block = grid.blockAt(atX, atY, atZ);
    return starts[block]
        + Arrays.binarySearch(cuts[block].edges, 3 * SignGrid.nodeAt(atX, atY, atZ) + edge % 3);
  }

  private IndexedMesh joined(List<Filling> fillings) {
    int vertices = xyz.length / 3;
    int used = 0;
    int middles = fillings.stream().mapToInt(each -> each.middles.size()).sum();
    int corners = fillings.stream().mapToInt(each -> each.corners.length).sum();
    IndexedMesh all =
        new IndexedMesh(Arrays.copyOf(xyz, xyz.length + 3 * middles), new int[corners]);
    for (Filling filling : fillings) {
      cells += filling.cells;
      ambiguous += filling.ambiguous;
      for (int corner : filling.corners) {
        all.corners()[used++] = corner >= 0 ? corner : vertices - 1 - corner;
      }
      for (Feature feature : filling.features) {
        features.add(feature.at(vertices + feature.vertex()));
      }
      for (int k = 0; k < 3 * filling.middles.size(); k++) {
        all.xyz()[3 * vertices + k] = lattice.snapped(k % 3, filling.middles.get(k / 3).get(k % 3));
      }
      vertices += filling.middles.size();
    }
    return all;
  }
}
