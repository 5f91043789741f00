package org.ranok.jobs.render;

import java.util.ArrayList;
import java.util.List;
import org.ranok.engine.voxel.Grid;
import org.ranok.formats.Drawing;
import org.ranok.graphics.picture.AxesFrame;
import org.ranok.graphics.picture.Colours;
import org.ranok.graphics.picture.Legend;
import org.ranok.graphics.picture.Overlay;
import org.ranok.graphics.picture.Picture;
import org.ranok.support.text.Message;

/**
 * Lines on blank paper: the source in black and a colour for each value, with axes and a legend.
 */
public final class DrawingPicture {
  private static final int SIDE = 800;
  private static final int MAX_SWATCHES = 16;
  private static final double LINE_WIDTH = 1.6;
  private static final double SOURCE_WIDTH = 2;

  private DrawingPicture() {}

  public static Picture of(Drawing drawing) {
    List<Double> levels = drawing.levels();
    List<Overlay.Stroke> strokes = new ArrayList<>();
    drawing
        .lines()
        .forEach(
            each ->
                strokes.add(
                    new Overlay.Stroke(
                        each.line().points(),
                        LINE_WIDTH,
                        Overlay.colourOf(levels.indexOf(each.level()), levels.size()))));
    drawing
        .source()
        .forEach(line -> strokes.add(new Overlay.Stroke(line.points(), SOURCE_WIDTH, Colours.INK)));
    List<Legend.Swatch> swatches =
        new ArrayList<>(
            List.of(
                new Legend.Swatch(
                    Colours.INK, Message.of("render.drawing-picture.source").text())));
    for (int k = 0; k < levels.size(); k += 1 + (levels.size() - 1) / MAX_SWATCHES) {
      swatches.add(
          new Legend.Swatch(Overlay.colourOf(k, levels.size()), drawing.label(levels.get(k))));
    }
    Grid grid = drawing.grid(SIDE);
    boolean plane = drawing.unit().isEmpty();
    return new AxesFrame(
        new Overlay(
            grid, null, List.of(Overlay.layerOf(grid, strokes)), new Legend(swatches, null)),
        plane ? "x" : Message.of("render.drawing-picture.longitude").text(),
        plane ? "y" : Message.of("render.drawing-picture.latitude").text(),
        "");
  }
}
