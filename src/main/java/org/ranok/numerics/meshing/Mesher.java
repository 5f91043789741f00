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

  /** If more than this fraction of the cut cells are ambiguous, the surface is not resolved. */
  private static final double MAX_AMBIGUOUS = 0.02;

  /** An isolated node counts as this many ambiguous cells. */
  private static final int SPECK_WEIGHT = 4;

  /** Any surface may have this many more ambiguous cells, as parts may touch in a few places. */
  private static final int FREE_AMBIGUOUS = 8;

  /** An audit gets this many plain operations for each cut cell, which is about 5% of the time. */
  private static final double AUDIT_PER_CELL = 20;

  /** Even an empty mesh takes as long as this many cut cells. */
  private static final int MIN_CELLS_OF_WORK = 300;

  /** A mesh, which is empty if no node was inside. The objection is the audit's warning. */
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
    boolean isResolved =
        contouring.ambiguous + SPECK_WEIGHT * grid.specks
            <= MAX_AMBIGUOUS * contouring.cells + FREE_AMBIGUOUS;
    Message thinParts = Message.of("meshing.mesher.thin-parts", cell);
    return LostParts.find(grid, workers)
        .map(
            point ->
                Message.of("meshing.mesher.lost-part", cell, Numbers.point(4, point.toArray())))
        .or(() -> isResolved ? Optional.empty() : Optional.of(thinParts));
  }

  /** Returns the mesh in the model's coordinates, and without unused vertices. */
  static IndexedMesh stored(IndexedMesh mesh, Lattice lattice) {
    int[] numbers = new int[mesh.vertices()];
    int[] corners = new int[mesh.corners().length];
    double[] xyz = new double[mesh.xyz().length];
    int count = 0;
    for (int k = 0; k < corners.length; k++) {
      int vertex = mesh.corners()[k];
      if (numbers[vertex] == 0) {
        for (int axis = 0; axis < 3; axis++) {
          xyz[3 * count + axis] = lattice.stored(axis, mesh.xyz()[3 * vertex + axis]);
        }
        numbers[vertex] = ++count;
      }
      corners[k] = numbers[vertex] - 1;
    }
    return new IndexedMesh(Arrays.copyOf(xyz, 3 * count), corners);
  }
}
