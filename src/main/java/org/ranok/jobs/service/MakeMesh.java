package org.ranok.jobs.service;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.engine.voxel.Sampling;
import org.ranok.formats.mesh.MeshFormat;
import org.ranok.geometry.Box;
import org.ranok.geometry.mesh.IndexedMesh;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.GridOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.numerics.meshing.Lattice;
import org.ranok.numerics.meshing.Mesher;
import org.ranok.support.io.OutputFile;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Report;

/**
 * Makes a printable mesh of a body, or of the prism on a plane shape.
 *
 * @param cells the number of cells along the longest side
 * @param height the height of the prism, if one is wanted
 */
public record MakeMesh(
    ScriptFunction function,
    Sampling sampling,
    BoxChoice box,
    int cells,
    OptionalDouble height,
    MeshFormat format) {
  public static final int DEFAULT_CELLS = 128;
  public static final Option<Integer> CELLS =
      Option.whole("size", "mesh.size", 2, Lattice.MAX_CELLS).orElse(DEFAULT_CELLS);
  public static final Option<Double> EXTRUDE =
      Option.number("extrude", "H", "mesh.extrude", Message.of("options.form.height"));
  public static final List<Option<?>> OPTIONS =
      List.of(CELLS, MeasureSolid.BOX, EXTRUDE, GridOptions.RECT);

  private static final int VALUE_COLUMN = 11;

  public static MakeMesh of(ScriptFunction function, MeshFormat format, GivenOptions given) {
    return new MakeMesh(
        function,
        GridOptions.withRect(function.program().sampling(), given),
        given.get(MeasureSolid.BOX),
        given.get(CELLS),
        given.find(EXTRUDE).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        format);
  }

  /** The mesh, and the warnings about it. */
  public record Result(IndexedMesh mesh, List<Message> warnings) {
    public Report report() {
      double[] shells = mesh.shellVolumes();
      long parts = Arrays.stream(shells).filter(volume -> volume > 0).count();
      List<Report.Figure> figures =
          List.of(
              new Report.Figure("triangles", Integer.toString(mesh.triangles())),
              new Report.Figure("volume", Numbers.rounded(Arrays.stream(shells).sum(), 6)),
              new Report.Figure("parts", Long.toString(parts)));
      return new Report(figures, VALUE_COLUMN, warnings);
    }
  }

  public Result run(Environment environment) {
    if (height.isEmpty() && function.axes().size() < 3) {
      throw new InputException(Message.of("service.make-mesh.plane-shape"));
    }
    // Slicers read 3MF in single precision, although its numbers are text.
    Lattice.Precision precision =
        format == MeshFormat.OBJ ? Lattice.Precision.DOUBLE : Lattice.Precision.SINGLE;
    ModelFunction model = height.isPresent() ? function.model().asPrism() : function.model();
    List<Message> warnings = new ArrayList<>();
    Lattice lattice =
        height.isPresent()
            ? Lattice.aroundPrism(prismBox(), cells, precision)
            : Lattice.around(
                MeasureSolid.boxOf(function, sampling, box, warnings::add), cells, precision);
    Mesher.Result found =
        Mesher.mesh(model, lattice, environment.workers(), environment.progress());
    if (found.mesh().triangles() == 0) {
      throw new InputException(
          found.objection().or(found::doubt).orElse(Message.of("service.make-mesh.empty")));
    }
    found.objection().ifPresent(warnings::add);
    found
        .doubt()
        .ifPresent(doubt -> warnings.add(Message.of("service.make-mesh.too-coarse", doubt)));
    return new Result(found.mesh(), warnings);
  }

  public Result writeTo(Path file, Environment environment) {
    environment.checkOutput(file);
    Result result = run(environment);
    OutputFile.write(file, format.content(result.mesh));
    return result;
  }

  private Box prismBox() {
    double high = height.orElseThrow();
    if (!(high > 0 && Double.isFinite(high))) {
      throw new InputException(Message.of("service.make-mesh.bad-height"));
    }
    if (box.kind() != BoxChoice.Kind.RANGES_OR_AUTO) {
      throw new InputException(Message.of("service.make-mesh.prism-box"));
    }
    Rect rect = sampling.rect();
    if (!BoxChoice.hasRanges(function, sampling)) {
      rect = new FindShape(function).ifBounded(rect).orElse(rect);
    }
    return Box.ofCorners(rect.x0(), rect.y0(), 0, rect.x1(), rect.y1(), high);
  }
}
