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
  /** This fraction of a cell is ignored, so that rounding does not add a row or a column. */
  private static final double CELL_ROUNDING = 1e-6;

  public static final List<String> AXES = List.of("x", "y", "z");
  public static final int MAX_SIZE = 4096;

  /** A cell has this number of lattice steps. Even at the largest size, products fit a long. */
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

  /** Casts the rays, with {@code size} cells along the longer side. The mesh must not be flat. */
  public MeshHeightMaps(Mesh mesh, int axis, int size) {
    this.axis = axis;
    box = mesh.box();
    double cell = Math.max(box.side(across()), box.side(up())) / size;
    int width = (int) Math.max(1, Math.ceil(box.side(across()) / cell - CELL_ROUNDING));
    int height = (int) Math.max(1, Math.ceil(box.side(up()) / cell - CELL_ROUNDING));
    double x = box.centre().get(across());
    double y = box.centre().get(up());
    double halfWidth = width * cell / 2;
    double halfHeight = height * cell / 2;
    Rect rect = Rect.ofCorners(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
    cells = new Cells(rect, width, height);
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
        double column = (mesh.coordinate(triangle, k, across()) - rect.x0()) / cell - 0.5;
        double row = (rect.y1() - mesh.coordinate(triangle, k, up())) / cell - 0.5;
        u[k] = Math.round(column * SUBSTEPS);
        v[k] = Math.round(row * SUBSTEPS);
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

  /** Returns the mesh's axis along the rays. */
  public int axis() {
    return axis;
  }

  /** Returns the mesh's axis that runs to the right in the maps. */
  public int across() {
    return axis == 0 ? 1 : 0;
  }

  /** Returns the mesh's axis that runs up in the maps. */
  public int up() {
    return axis == 2 ? 1 : 2;
  }

  /** Returns the fraction of the rays that hit the mesh which crossed it more than twice. */
  public double overhangFraction() {
    return fraction(3);
  }

  /** Returns the fraction of those rays which crossed it once, as through an open surface. */
  public double singleHitFraction() {
    return fraction(1);
  }

  /** Returns rings around the cells that were hit, smoothed to within about half a cell. */
  public List<Polyline> silhouette() {
    return Silhouette.of(cells, cell -> !Double.isNaN(upper[cell]));
  }

  /**
   * Returns the upper or lower map, from 0 at the bottom of the mesh to 1 at its top. It continues
   * level for three cells past the silhouette, so that interpolation does not ripple there. Further
   * out the upper map is 0 and the lower 1.
   */
  public double[] map(boolean ofUpper) {
    double[] map = (ofUpper ? upper : lower).clone();
    Extrapolation.growLevel(map, cells.width, 3);
    double missing = ofUpper ? 0 : 1;
    double bottom = box.least().get(axis);
    Arrays.setAll(map, i -> Double.isNaN(map[i]) ? missing : (map[i] - bottom) / box.side(axis));
    return map;
  }

  private double fraction(int count) {
    long hit = IntStream.range(0, upper.length).filter(i -> !Double.isNaN(upper[i])).count();
    long matching = IntStream.range(0, upper.length).filter(i -> crossings[i] == count).count();
    return hit == 0 ? 0 : (double) matching / hit;
  }

  private void cast(long[] u, long[] v, double[] z) {
    long area = (u[1] - u[0]) * (v[2] - v[0]) - (v[1] - v[0]) * (u[2] - u[0]);
    if (area == 0) {
      return;
    }
    long sign = Long.signum(area);
    long top = -Math.floorDiv(-Math.min(v[0], Math.min(v[1], v[2])), SUBSTEPS);
    long bottom = Math.floorDiv(Math.max(v[0], Math.max(v[1], v[2])), SUBSTEPS);
    int lastRow = (int) Math.min(cells.height - 1, bottom);
    for (int row = (int) Math.max(0, top); row <= lastRow; row++) {
      // Corner k has the weight start[k] + c·step[k] at column c. A ray hits if none is negative.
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
        if (step[k] > 0) {
          first = Math.max(first, -Math.floorDiv(start[k], step[k]));
        } else if (step[k] < 0) {
          last = Math.min(last, Math.floorDiv(start[k], -step[k]));
        }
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
    if (Double.isNaN(upper[cell]) || height > upper[cell]) {
      upper[cell] = height;
    }
    if (Double.isNaN(lower[cell]) || height < lower[cell]) {
      lower[cell] = height;
    }
    crossings[cell] = (byte) Math.min(3, crossings[cell] + (counts ? 1 : 0));
  }
}
