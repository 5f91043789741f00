package org.ranok.numerics.meshing;

import java.util.Arrays;
import java.util.Optional;
import org.ranok.engine.audit.Auditor;
import org.ranok.engine.audit.MeshAudit;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.geometry.Vector;
import org.ranok.geometry.mesh.IndexedMesh;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Makes the mesh of a body. A body that its box cuts is closed there. */
public final class Mesher {

  /** Of the cells that the surface cuts. More are ambiguous only where it is not resolved. */
  private static final double MAX_AMBIGUOUS = 0.02;

  /** A node that stood alone counts as so many ambiguous cells. */
  private static final int SPECK_WEIGHT = 4;

  /** So many more are allowed on any surface, as parts may touch in a few places. */
  private static final int FREE_AMBIGUOUS = 8;

  /**
   * An audit may take this many plain operations for each cell that the surface cuts, which is
   * about 5% of the time.
   */
  private static final double AUDIT_PER_CELL = 20;

  /** Even an empty mesh takes as long as this many cut cells. */
  private static final int MIN_CELLS_OF_WORK = 300;

  /**
   * The mesh is empty if no node was inside. The objection is the warning of the audit, if that
   * disagrees.
   */
  public record Result(IndexedMesh mesh, Optional<Message> doubt, Optional<Message> objection) {}

  private Mesher() {}

  public static Result mesh(
      ModelFunction body, Lattice lattice, Workers workers, Progress progress) {
    SignGrid grid = new SignGrid(body, lattice, workers);
    progress.reached(0.25);
    Contouring contouring = new Contouring(grid, workers);
    progress.reached(0.55);
    Sharpening.apply(contouring, lattice);
    progress.reached(0.7);
    IndexedMesh mesh = PlanarDecimation.apply(contouring, lattice, workers);
    progress.reached(0.9);
    IndexedMesh stored = stored(mesh, lattice);
    return new Result(
        stored, doubt(grid, contouring, workers), audit(body, stored, lattice, contouring.cells));
  }

  static Optional<Message> audit(
      ModelFunction body, IndexedMesh mesh, Lattice lattice, int cutCells) {
    Auditor auditor = body.auditor(0);
    Vector cell = new Vector(lattice.step(0), lattice.step(1), lattice.step(2));
    return new MeshAudit(auditor, mesh, lattice.box, cell)
        .run(auditor.pointsWithin(AUDIT_PER_CELL * (cutCells + MIN_CELLS_OF_WORK)));
  }

  static Optional<Message> doubt(SignGrid grid, Contouring contouring, Workers workers) {
    String cell = Numbers.rounded(Math.max(grid.lattice.step(0), grid.lattice.step(1)), 2);
    return LostParts.find(grid, workers)
        .map(point -> Message.of("meshing.mesher.lost", cell, Numbers.point(4, point.toArray())))
        .or(
            () ->
                contouring.ambiguous + SPECK_WEIGHT * grid.specks
                        <= MAX_AMBIGUOUS * contouring.cells + FREE_AMBIGUOUS
                    ? Optional.empty()
                    : Optional.of(Message.of("meshing.mesher.ragged", cell)));
  }

  /** In the model's coordinates, and without unused vertices. */
  static IndexedMesh stored(IndexedMesh mesh, Lattice lattice) {
    int[] numbers = new int[mesh.vertices()];
    int[] corners = new int[mesh.corners().length];
    double[] xyz = new double[mesh.xyz().length];
    int count = 0;
    for (int k = 0; k < corners.length; k++) {
      int vertex = mesh.corners()[k];
      for (int axis = 0; numbers[vertex] == 0 && axis < 3; axis++) {
        xyz[3 * count + axis] = lattice.stored(axis, mesh.xyz()[3 * vertex + axis]);
      }
      numbers[vertex] = numbers[vertex] == 0 ? ++count : numbers[vertex];
      corners[k] = numbers[vertex] - 1;
    }
    return new IndexedMesh(Arrays.copyOf(xyz, 3 * count), corners);
  }
}
