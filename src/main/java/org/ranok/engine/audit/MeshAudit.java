package org.ranok.engine.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.geometry.mesh.IndexedMesh;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Tests a mesh on vertical rays. A point is inside it if an odd number of triangles lie above. */
public final class MeshAudit {
  /** Rays are offset by these fractions of their spacing, to miss round coordinates. */
  private static final double[] OFFSETS = {0.3819660, 0.5857864};

  private static final int POINTS_PER_RAY = 12;

  /** A mesh counts as wrong only where all points within this number of cells disagree with it. */
  private static final double REACH = 1.5;

  private static final int POINTS_AROUND = 200;

  private final Auditor auditor;
  private final IndexedMesh mesh;
  private final Box box;
  private final Vector cell;

  /** {@code cell} holds the sides of the cells from which the mesh was made. */
  public MeshAudit(Auditor auditor, IndexedMesh mesh, Box box, Vector cell) {
    this.auditor = auditor;
    this.mesh = mesh;
    this.box = box;
    this.cell = cell;
  }

  /** Tests about this many points, and returns a warning that names the first wrong place. */
  public Optional<Message> run(int points) {
    int side = Math.max(2, (int) Math.sqrt((double) points / POINTS_PER_RAY));
    List<List<Double>> crossings = crossings(side);
    for (int ray = 0; ray < side * side; ray++) {
      for (int k = 0; k < POINTS_PER_RAY; k++) {
        double z =
            box.least().z() + box.side(2) * (k + auditor.random.nextDouble()) / POINTS_PER_RAY;
        Vector at = new Vector(place(0, ray % side, side), place(1, ray / side, side), z);
        boolean isInMesh = false;
        for (double height : crossings.get(ray)) {
          isInMesh ^= height > z;
        }
        if (isAllAround(at, !isInMesh)) {
          return Optional.of(Auditor.warning(Numbers.point(4, at.toArray())));
        }
      }
    }
    return Optional.empty();
  }

  private boolean isAllAround(Vector centre, boolean inside) {
    double[] near = centre.toArray();
    for (int k = 0; k < POINTS_AROUND; k++) {
      if (isInBody(near) != inside) {
        return false;
      }
      for (int axis = 0; axis < 3; axis++) {
        near[axis] =
            centre.get(axis) + REACH * cell.get(axis) * (2 * auditor.random.nextDouble() - 1);
      }
    }
    return auditor.isSettled(centre.toArray());
  }

  private boolean isInBody(double[] point) {
    for (int axis = 0; axis < 3; axis++) {
      if (box.clamped(point[axis], axis) != point[axis]) {
        return false;
      }
    }
    return auditor.sideOf(point).isAtLeast();
  }

  /** Returns, for each ray, the heights at which it passes through a triangle. */
  private List<List<Double>> crossings(int side) {
    List<List<Double>> crossings = new ArrayList<>();
    for (int ray = 0; ray < side * side; ray++) {
      crossings.add(new ArrayList<>());
    }
    for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
      int lastColumn = lastRay(triangle, 0, side);
      for (int column = firstRay(triangle, 0, side); column <= lastColumn; column++) {
        int lastRow = lastRay(triangle, 1, side);
        for (int row = firstRay(triangle, 1, side); row <= lastRow; row++) {
          double height = heightAt(triangle, place(0, column, side), place(1, row, side));
          if (!Double.isNaN(height)) {
            crossings.get(row * side + column).add(height);
          }
        }
      }
    }
    return crossings;
  }

  private int firstRay(int triangle, int axis, int side) {
    double least = Math.min(coordinate(triangle, 0, axis), coordinate(triangle, 1, axis));
    least = Math.min(least, coordinate(triangle, 2, axis));
    return Math.max(0, (int) Math.ceil(index(axis, least, side)));
  }

  private int lastRay(int triangle, int axis, int side) {
    double greatest = Math.max(coordinate(triangle, 0, axis), coordinate(triangle, 1, axis));
    greatest = Math.max(greatest, coordinate(triangle, 2, axis));
    return Math.min(side - 1, (int) Math.floor(index(axis, greatest, side)));
  }

  private double coordinate(int triangle, int corner, int axis) {
    return mesh.xyz()[3 * mesh.corners()[3 * triangle + corner] + axis];
  }

  /** Returns the height at which a ray meets the triangle, or NaN if it misses. */
  private double heightAt(int triangle, double x, double y) {
    Vector ray = new Vector(x, y, 0);
    Vector a = mesh.corner(triangle, 0).minus(ray);
    Vector b = mesh.corner(triangle, 1).minus(ray);
    Vector c = mesh.corner(triangle, 2).minus(ray);
    double u = b.cross(c).z();
    double v = c.cross(a).z();
    double w = a.cross(b).z();
    boolean isHit = (u > 0 && v > 0 && w > 0) || (u < 0 && v < 0 && w < 0);
    return isHit ? (u * a.z() + v * b.z() + w * c.z()) / (u + v + w) : Double.NaN;
  }

  private double place(int axis, int index, int side) {
    return box.least().get(axis) + box.side(axis) * (index + OFFSETS[axis]) / side;
  }

  private double index(int axis, double place, int side) {
    return (place - box.least().get(axis)) / box.side(axis) * side - OFFSETS[axis];
  }
}
