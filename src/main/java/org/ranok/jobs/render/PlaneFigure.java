package org.ranok.jobs.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.LocalFunctions;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.geometry.LevelLine;
import org.ranok.graphics.picture.Colours;
import org.ranok.graphics.picture.CurveLayer;
import org.ranok.graphics.picture.DifferenceLayer;
import org.ranok.graphics.picture.GridPicture;
import org.ranok.graphics.picture.Layer;
import org.ranok.graphics.picture.Legend;
import org.ranok.graphics.picture.LevelLayer;
import org.ranok.graphics.picture.MImage;
import org.ranok.graphics.picture.MaskPicture;
import org.ranok.graphics.picture.Overlay;
import org.ranok.graphics.picture.ShapeLayer;
import org.ranok.graphics.picture.SmoothPicture;
import org.ranok.graphics.picture.ValueRange;
import org.ranok.graphics.picture.ValueStatistics;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.language.compile.Symbol;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Combines a view of the rectangle with the layers that a {@link Figure} draws over it. */
final class PlaneFigure {
  private static final int AUTOMATIC_LEVELS = 10;
  private static final int TARGET_COLOUR = 0x00805C;

  private final ScriptFunction function;
  private final Voxelizer voxelizer;
  private final Grid grid;
  private final Figure figure;
  private final List<ModelFunction> regions;
  private final List<Layer> fills = new ArrayList<>();
  private final List<Layer> lines = new ArrayList<>();
  private final List<Legend.Swatch> names = new ArrayList<>();

  PlaneFigure(ScriptFunction function, Voxelizer voxelizer, Figure figure) {
    this.function = function;
    this.voxelizer = voxelizer;
    this.figure = figure;
    grid = voxelizer.grid();
    regions = voxelizer.function().regions();
    if (figure.hasLayers()) {
      addOverlays();
      figure.marks().target().ifPresent(this::addTarget);
      addLevels();
      lines.add(Overlay.layerOf(grid, figure.marks().strokes()));
    }
  }

  /** Returns the part of the legend that names the overlays. */
  Legend names() {
    return new Legend(names, null);
  }

  /** Returns the view with one pixel for each voxel, and no frame. */
  GridPicture view(RenderOptions options) {
    if (List.of(View.FLAT, View.SHADE, View.FIELD).contains(options.view())) {
      for (ModelFunction region : regions) {
        lines.add(0, ShapeLayer.outline(voxelizer.of(region), Colours.INK));
      }
    }
    return switch (options.view()) {
      case FLAT -> flat(options.axes());
      case SHADE -> over(SmoothPicture.shade(voxelizer, figure.scales().slope()));
      case FIELD -> field();
      case MASK -> over(new MaskPicture(voxelizer));
      case N1, N2, N3, N4 ->
          over(
              new MImage(
                  new LocalFunctions(voxelizer), options.view().component(), options.bits()));
      case MODEL, M_IMAGES, SOLID ->
          throw new InputException(
              Message.of("render.scene.not-a-plane-view", options.view().label()));
    };
  }

  GridPicture over(GridPicture view) {
    List<Layer> all = Stream.concat(fills.stream(), lines.stream()).toList();
    return lines.isEmpty() ? view : new Overlay(grid, view, all, view.legend().with(names));
  }

  private GridPicture flat(boolean hasGridLines) {
    List<Layer> all = new ArrayList<>(List.of(ShapeLayer.flat(voxelizer)));
    all.addAll(fills);
    if (!fills.isEmpty()) {
      all.add(ShapeLayer.flatAgain(voxelizer));
    }
    if (hasGridLines) {
      all.add(Layer.gridLines(grid));
    }
    all.addAll(lines);
    Legend.Swatch inside = new Legend.Swatch(ShapeLayer.FLAT_FILL, "f ≥ 0");
    return new Overlay(grid, null, all, new Legend(List.of(inside), null).with(names));
  }

  /** Returns the field view. Labelled level lines, if asked for, replace its own lines. */
  private GridPicture field() {
    Optional<ValueRange> range = figure.range();
    if (range.isEmpty()) {
      range = figure.scales().values().or(this::rangeOfSolution);
      range = range.map(found -> found.roundedTo(found.step(AUTOMATIC_LEVELS)));
    }
    SmoothPicture field = SmoothPicture.field(voxelizer, range);
    return over(figure.levels().isPresent() ? field.withoutLines() : field);
  }

  /** Returns a solution's range. It usually has one sign, and would use half the usual scale. */
  private Optional<ValueRange> rangeOfSolution() {
    return regions.isEmpty()
        ? Optional.empty()
        : Optional.of(new ValueStatistics(voxelizer).wholeRange());
  }

  private void addOverlays() {
    boolean hasBezier = false;
    for (String name : figure.overlay()) {
      Symbol symbol = function.program().drawable(name);
      int colour = Colours.DISTINCT.get(names.size());
      names.add(new Legend.Swatch(colour, symbol.name()));
      hasBezier |= symbol.bezier().isPresent();
      if (symbol.bezier().isPresent()) {
        lines.add(CurveLayer.of(grid, symbol.bezier().get(), figure.construction(), colour));
      } else if (symbol.curve().isPresent()) {
        lines.add(CurveLayer.of(grid, symbol.curve().get(), colour));
      } else {
        Voxelizer part = voxelizer.of(function.named(symbol.name()).model());
        fills.add(ShapeLayer.translucent(part, colour));
        lines.add(ShapeLayer.outline(part, colour));
      }
    }
    if (figure.construction().isPresent() && !hasBezier) {
      throw new InputException(Message.of("render.options.construction-without-bezier"));
    }
  }

  private void addTarget(ModelFunction target) {
    Voxelizer wanted = voxelizer.of(target);
    lines.add(new DifferenceLayer(voxelizer, wanted));
    lines.add(ShapeLayer.outline(wanted, TARGET_COLOUR));
    names.add(new Legend.Swatch(TARGET_COLOUR, Message.of("render.plane-figure.target").text()));
    names.addAll(DifferenceLayer.swatches());
  }

  private void addLevels() {
    if (figure.levels().isPresent()) {
      List<Double> levels = figure.levels().get().isEmpty() ? roundLevels() : figure.levels().get();
      lines.add(LevelLayer.of(grid, LevelLayer.linesOf(voxelizer, levels), levels));
    }
    List<LevelLine> given = figure.marks().lines();
    lines.add(
        LevelLayer.of(
            grid, given, given.stream().map(LevelLine::level).distinct().sorted().toList()));
  }

  private List<Double> roundLevels() {
    ValueRange range =
        figure
            .range()
            .or(figure.scales()::values)
            .orElseGet(() -> new ValueStatistics(voxelizer).range());
    return range.multiplesOf(range.step(AUTOMATIC_LEVELS + 2));
  }
}
