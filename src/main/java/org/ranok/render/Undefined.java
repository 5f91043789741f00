package org.ranok.render;

import java.util.Optional;
import org.ranok.compile.Program;
import org.ranok.syntax.Diagnostic;
import org.ranok.syntax.Span;
import org.ranok.text.Numbers;
import org.ranok.voxel.Band;
import org.ranok.voxel.Grid;
import org.ranok.voxel.Slice;
import org.ranok.voxel.Voxelizer;

/**
 * The warning that a model has no value somewhere, with the place in the script where that began.
 */
public record Undefined(String message, Optional<Span> origin, String name) {
  /** For a scene that has been drawn; nothing if no voxel was undefined. */
  public static Optional<Undefined> in(Scene scene) {
    if (!scene.voxelizer().metUndefined()) {
      return Optional.empty();
    }
    Grid grid = scene.grid();
    long count = 0;
    double[] first = {};
    for (Band band : Band.covering(grid.width(), grid.height())) {
      byte[] tones = new byte[band.rows() * grid.width()];
      scene.voxelizer().mask(band, tones);
      for (int i = 0; i < tones.length; i++) {
        if ((tones[i] & 0xFF) == Voxelizer.UNDEFINED && count++ == 0) {
          first =
              new double[] {grid.x(i % grid.width()), grid.y(band.firstRow() + i / grid.width())};
        }
      }
    }
    String message =
        Numbers.count(count)
            + " of "
            + Numbers.count(grid.voxels())
            + " voxels "
            + (count == 1 ? "is" : "are")
            + " undefined, such as the one at "
            + format(first);
    return count == 0 ? Optional.empty() : Optional.of(of(scene.program(), first, message));
  }

  /** For a point at which the value is undefined. */
  public static Undefined at(Program program, double... point) {
    return of(program, point, "the value at " + format(point) + " is undefined");
  }

  public Optional<Diagnostic> diagnostic() {
    return origin.map(
        span ->
            Diagnostic.warning(
                span, message, "Here the result first stops being a finite number."));
  }

  public String render() {
    return diagnostic().map(Diagnostic::render).orElse(name + ": warning: " + message);
  }

  private static Undefined of(Program program, double[] point, String message) {
    Slice slice = program.slice(program.result());
    return new Undefined(
        message,
        program.origin(slice.formula().causeOfUndefined(slice.point(point))),
        program.name());
  }

  private static String format(double[] point) {
    return Numbers.point(6, point);
  }
}
