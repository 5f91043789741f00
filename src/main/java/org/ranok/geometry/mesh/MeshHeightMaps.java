package org.ranok.geometry.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ranok.geometry.Box;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.height.Extrapolation;
import org.ranok.support.math.Rect;

/**
 * The highest and lowest hits of rays sent through a mesh along one axis, from the centres of
 * square cells.
 *
 * <p>Each triangle visits only the cells under it, so the time grows with triangles plus cells.
 * Corners are snapped to a fine integer lattice, where the test of a ray against an edge is exact
 * and the same from both triangles that share it. A ray on an edge takes its height from both, and
 * so finds no hole, but is counted for just one.
 */
public final class MeshHeightMaps {
  /** In cells: rounding must not add a row or a column. */
  private static final double CELL_ROUNDING = 1e-6;

  public static final List<String> AXES = List.of("x", "y", "z");
  public static final int MAX_SIZE = 4096;

  /** Lattice steps in a cell; with the largest size, products still fit a long. */
  private static final long SUBSTEPS = 1 << 16;

  private final Box box;
  private final int axis;
  private final Cells cells;
  private final double[] upper;
  private final double[] lower;
  private final byte[] crossings;

  /** Square cells over a rectangle, row 0 on top. */
  public record Cells(Rect rect, int width, int height) {
    public double dx() {
      return rect.width() / width;
    }
  }

  /** The mesh is not flat. */
  public MeshHeightMaps(Mesh mesh, int axis, int size) {
    this.axis = axis;
    box = mesh.box();
    double cell = Math.max(box.side(across()), box.side(up())) / size;
    int width = (int) Math.max(1, Math.ceil(box.side(across()) / cell - CELL_ROUNDING));
    int height = (int) Math.max(1, Math.ceil(box.side(up()) / cell - CELL_ROUNDING));
    double x = box.centre().get(across());
    double y = box.centre().get(up());
    cells =
        new Cells(
            Rect.ofCorners(
                x - width * cell / 2,
                y - height * cell / 2,
                x + width * cell / 2,
                y + height * cell / 2),
            width,
            height);
    upper = new double[width * height];
    lower = new double[width * height];
    crossings = new byte[width * height];
    Arrays.fill(upper, Double.NaN);
    Arrays.fill(lower, Double.NaN);
    long[] u = new long[3];
    long[] v = new long[3];
    double[] z = new double[3];
    for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
      for (int k = 0; k < 3; k++) {
        u[k] =
            Math.round(
                ((mesh.coordinate(triangle, k, across()) - cells.rect.x0()) / cell - 0.5)
                    * SUBSTEPS);
        v[k] =
            Math.round(
                ((cells.rect.y1() - mesh.coordinate(triangle, k, up())) / cell - 0.5) * SUBSTEPS);
        z[k] = mesh.coordinate(triangle, k, axis);
      }
      cast(u, v, z);
    }
  }

  public Cells grid() {
    return cells;
  }

  public Box box() {
    return box;
  }

  /** The mesh's axis along the rays. */
  public int axis() {
    return axis;
  }

  /** The mesh's axis that runs to the right in the maps. */
  public int across() {
    return axis == 0 ? 1 : 0;
  }

  /** The mesh's axis that runs up in the maps. */
  public int up() {
    return axis == 2 ? 1 : 2;
  }

  /** Of the rays that met the mesh, the fraction that crossed it more than twice. */
  public double overhangFraction() {
    return fraction(3);
  }

  /** The fraction that crossed it once, as rays do through an open surface. */
  public double singleHitFraction() {
    return fraction(1);
  }

  /** Rings around the cells that were hit, smoothed to within about half a cell. */
  public List<Polyline> silhouette() {
    return Silhouette.of(cells, cell -> !Double.isNaN(upper[cell]));
  }

  /**
   * One map, from 0 at the bottom of the mesh to 1 at its top. It runs on level for three cells
   * past the silhouette, so that interpolation does not ripple there; further out the upper map is
   * 0 and the lower 1.
   */
  public double[] map(boolean ofUpper) {
    double[] map = (ofUpper ? upper : lower).clone();
    Extrapolation.growLevel(map, cells.width, 3);
    Arrays.setAll(
        map,
        i ->
            Double.isNaN(map[i])
                ? (ofUpper ? 0 : 1)
                : (map[i] - box.least().get(axis)) / box.side(axis));
    return map;
  }

  private double fraction(int count) {
    long hit = IntStream.range(0, upper.length).filter(i -> !Double.isNaN(upper[i])).count();
    return hit == 0
        ? 0
        : (double) IntStream.range(0, upper.length).filter(i -> crossings[i] == count).count()
            / hit;
  }

  private void cast(long[] u, long[] v, double[] z) {
    long area = (u[1] - u[0]) * (v[2] - v[0]) - (v[1] - v[0]) * (u[2] - u[0]);
    long sign = Long.signum(area);
    int lastRow =
        (int)
            Math.min(
                cells.height - 1, Math.floorDiv(Math.max(v[0], Math.max(v[1], v[2])), SUBSTEPS));
    for (int row =
            (int) Math.max(0, -Math.floorDiv(-Math.min(v[0], Math.min(v[1], v[2])), SUBSTEPS));
        sign != 0 && row <= lastRow;
        row++) {
      // The weight of corner k at column c is start[k] + c·step[k]; a ray hits where none is
      // negative.
      long[] start = new long[3];
      long[] step = new long[3];
      boolean[] ownsEdge = new boolean[3];
      long first = 0;
      long last = cells.width - 1L;
      for (int k = 0; k < 3; k++) {
        int from = (k + 1) % 3;
        long du = sign * (u[(k + 2) % 3] - u[from]);
        long dv = sign * (v[(k + 2) % 3] - v[from]);
        start[k] = du * (row * SUBSTEPS - v[from]) + dv * u[from];
        step[k] = -dv * SUBSTEPS;
        ownsEdge[k] = dv != 0 ? dv < 0 : du > 0;
        first = step[k] > 0 ? Math.max(first, -Math.floorDiv(start[k], step[k])) : first;
        last = step[k] < 0 ? Math.min(last, Math.floorDiv(start[k], -step[k])) : last;
      }
      for (long column = first; column <= last; column++) {
        double height = 0;
        boolean counts = true;
        for (int k = 0; k < 3; k++) {
          long weight = start[k] + column * step[k];
          height += z[k] * (double) weight / (double) (sign * area);
          counts &= weight > 0 || ownsEdge[k];
        }
        hit(row * cells.width + (int) column, height, counts);
      }
    }
  }

  private void hit(int cell, double height, boolean counts) {
    upper[cell] = upper[cell] >= height ? upper[cell] : height;
    lower[cell] = lower[cell] <= height ? lower[cell] : height;
    crossings[cell] = (byte) Math.min(3, crossings[cell] + (counts ? 1 : 0));
  }
}
