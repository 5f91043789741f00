package org.ranok.numerics.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ranok.engine.eval.Pruner;
import org.ranok.engine.eval.Tape;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.geometry.mesh.IndexedMesh;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.WorkLimits;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Report;

/**
 * The measures of a body within a box. They are those of its mesh, plus the thin layer between each
 * triangle and the true surface, on ever finer lattices until two agree.
 *
 * @param volumeError estimated from the last two lattices
 * @param centroid nothing for an empty body, as with its extent
 */
public record SolidMeasures(
    double volume,
    double volumeError,
    double surface,
    Optional<Vector> centroid,
    Optional<Box> extent,
    List<Message> notes) {
  private static final double TOLERANCE = 1e-4;
  private static final int[] CELLS = {61, 89, 137, 211, 331};

  /** Lattices may agree by chance, so at least this part of the thin layer counts as error. */
  private static final double MIN_LAYER_ERROR = 0.02;

  /** The true error may be this many times the difference of two lattices. */
  private static final double MARGIN = 4;

  /** Even a flat face is placed only so well that this fraction of the volume is in doubt. */
  private static final double MIN_ERROR = 1e-6;

  /** The surface is sought within this fraction of a cell from a triangle. */
  private static final double REACH = 0.5;

  /**
   * A part that is thinner than a cell breaks into fragments, and lattices may agree on their
   * volume. So each shell of fewer cells than this counts as an error of this many cells.
   */
  private static final int FRAGMENT_CELLS = 3;

  private static final int TRIANGLES_PER_JOB = 340;
  private static final int DIGITS = 6;
  private static final int VALUE_COLUMN = 14;

  /** A place is shown to this fraction of the body's diagonal. */
  private static final double SHOWN_FRACTION = 2e-4;

  public static SolidMeasures of(ModelFunction body, Box box, Workers workers, Progress progress) {
    SolidMeasures last = null;
    Box around = box;
    for (int k = 0; ; k++) {
      SolidMeasures found =
          on(body, Lattice.around(around, CELLS[k], Lattice.Precision.DOUBLE), workers);
      double error =
          last == null
              ? found.volume
              : Math.max(found.volumeError, Math.abs(found.volume - last.volume));
      boolean isLast =
          k == CELLS.length - 1
              || (k > 0 && CELLS[k + 1] > WorkLimits.scaled(CELLS[CELLS.length - 1]));
      boolean isSettled = last != null && error <= TOLERANCE * found.volume;
      if ((isSettled && found.notes.isEmpty()) || isLast) {
        List<Message> notes = new ArrayList<>(found.notes);
        error = Math.max(MARGIN * error, MIN_ERROR * found.volume);
        if (isSettled) {
          error = Math.min(error, TOLERANCE * (found.volume - error));
        } else {
          notes.add(Message.of("meshing.solid-measures.unsettled", Numbers.rounded(error, 2)));
        }
        return new SolidMeasures(
            found.volume, error, found.surface, found.centroid, found.extent, notes);
      }
      if (found.notes.isEmpty() && found.extent.isPresent()) {
        around = closer(found.extent.get(), around, CELLS[k]);
      }
      last = found;
      progress.reached((k + 1.0) / CELLS.length);
    }
  }

  public SolidMeasures withNote(Message note) {
    List<Message> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new SolidMeasures(volume, volumeError, surface, centroid, extent, all);
  }

  public Report report() {
    Message none = Message.of("analysis.none");
    double precision = SHOWN_FRACTION * extent.map(Box::diagonal).orElse(1.0);
    Function<Vector, String> point =
        at ->
            Arrays.stream(at.toArray())
                .mapToObj(each -> Numbers.toWithin(each, precision))
                .collect(Collectors.joining(", ", "(", ")"));
    Function<Box, Message> span =
        box ->
            Message.of(
                "meshing.solid-measures.box",
                point.apply(box.least()),
                point.apply(box.greatest()));
    return new Report(
        List.of(
            new Report.Figure("volume", Numbers.rounded(volume, DIGITS)),
            new Report.Figure("volume_error", Numbers.rounded(volumeError, 2)),
            new Report.Figure("surface", Numbers.rounded(surface, 4)),
            new Report.Figure("centroid", centroid.<Object>map(point).orElse(none)),
            new Report.Figure("box", extent.map(span).orElse(none))),
        VALUE_COLUMN,
        notes);
  }

  /** Shrinks the box, to give a small body more cells. A tip may reach some cells past the mesh. */
  private static Box closer(Box extent, Box box, int cells) {
    double margin = 4 * Math.max(box.side(0), Math.max(box.side(1), box.side(2))) / cells;
    double[] corners = new double[6];
    for (int axis = 0; axis < 3; axis++) {
      corners[axis] = box.clamped(extent.least().get(axis) - margin, axis);
      corners[3 + axis] = box.clamped(extent.greatest().get(axis) + margin, axis);
    }
    return Box.ofCorners(corners);
  }

  private static SolidMeasures on(ModelFunction body, Lattice lattice, Workers workers) {
    SignGrid grid = new SignGrid(body, lattice, workers);
    Contouring contouring = new Contouring(grid, workers);
    Sharpening.apply(contouring, lattice);
    IndexedMesh mesh = Mesher.stored(contouring.mesh, lattice);
    List<Message> notes =
        Stream.concat(
                Mesher.audit(body, mesh, lattice, contouring.cells).stream(),
                Mesher.doubt(grid, contouring, workers).stream())
            .toList();
    if (mesh.triangles() == 0) {
      return new SolidMeasures(0, 0, 0, Optional.empty(), Optional.empty(), notes);
    }
    Box extent = mesh.box();
    Sums[] parts = new Sums[(mesh.triangles() + TRIANGLES_PER_JOB - 1) / TRIANGLES_PER_JOB];
    workers.forEachWithState(
        parts.length,
        () -> {
          Roots roots = new Roots(grid.tape);
          Pruner pruner = new Pruner();
          return job ->
              parts[job] = sum(mesh, job * TRIANGLES_PER_JOB, extent.centre(), grid, roots, pruner);
        });
    Sums all = Arrays.stream(parts).reduce(Sums::plus).orElseThrow();
    double fragment = FRAGMENT_CELLS * lattice.step(0) * lattice.step(1) * lattice.step(2);
    long fragments =
        Arrays.stream(mesh.shellVolumes()).filter(volume -> Math.abs(volume) < fragment).count();
    return new SolidMeasures(
        all.volume,
        all.error + fragments * fragment,
        all.surface,
        Optional.of(extent.centre().plus(all.moment, 1 / all.volume)),
        Optional.of(extent),
        notes);
  }

  /** Totals over some triangles. The error is the least that the volume is taken to have. */
  private record Sums(double volume, Vector moment, double surface, double error) {
    Sums plus(Sums other) {
      return new Sums(
          volume + other.volume,
          moment.plus(other.moment, 1),
          surface + other.surface,
          error + other.error);
    }
  }

  /** Samples the layer at three points of each triangle, which is exact where it is quadratic. */
  private static Sums sum(
      IndexedMesh mesh, int from, Vector origin, SignGrid grid, Roots roots, Pruner pruner) {
    int count = 3 * Math.min(TRIANGLES_PER_JOB, mesh.triangles() - from);
    double reach =
        REACH
            * Math.min(grid.lattice.step(0), Math.min(grid.lattice.step(1), grid.lattice.step(2)));
    double[][] starts = new double[3][count];
    double[][] offsets = new double[3][count];
    Vector[] points = new Vector[count];
    Box box = Box.around(mesh.corner(from, 0));
    for (int i = 0; i < count; i++) {
      int t = from + i / 3;
      Vector own = mesh.corner(t, i % 3);
      Vector offset = mesh.normal(t).unit().times(reach);
      points[i] =
          own.plus(mesh.corner(t, (i + 1) % 3).minus(own), 1 / 6.0)
              .plus(mesh.corner(t, (i + 2) % 3).minus(own), 1 / 6.0);
      box = box.including(points[i].minus(offset)).including(points[i].plus(offset, 1));
      for (int axis = 0; axis < 3; axis++) {
        starts[axis][i] = points[i].get(axis);
        offsets[axis][i] = offset.get(axis);
      }
    }
    Tape tape = pruner.forSign(grid.tape, box.ranges());
    double[] sides =
        Arrays.stream(roots.values(tape, starts))
            .map(value -> Roots.isInside(value) ? 1 : -1)
            .toArray();
    Roots.Found found =
        roots.along(tape, starts, Roots.moved(new double[3][count], offsets, sides));
    double[] fractions = found.fractions();
    Sums sums = new Sums(0, Vector.ZERO, 0, 0);
    for (int i = 0; i < count; i++) {
      Vector normal = mesh.normal(from + i / 3);
      Vector at = points[i].minus(origin);
      double area = normal.length() / 6;
      double cone = at.dot(normal) / 18;
      double layer = Double.isNaN(fractions[i]) ? 0 : area * reach * sides[i] * fractions[i];
      double jumpError = found.isSmooth()[i] ? 0 : area * reach * Roots.ERROR_AT_JUMP;
      double error = MIN_LAYER_ERROR * Math.abs(layer) + jumpError;
      sums = sums.plus(new Sums(cone + layer, at.times(0.75 * cone + layer), area, error));
    }
    return sums;
  }
}
