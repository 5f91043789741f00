package org.ranok.jobs.render;

import java.util.ArrayList;
import java.util.List;
import org.ranok.engine.voxel.Grid;
import org.ranok.formats.Drawing;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Polyline;
import org.ranok.graphics.picture.AxesFrame;
import org.ranok.graphics.picture.Colours;
import org.ranok.graphics.picture.Legend;
import org.ranok.graphics.picture.Overlay;
import org.ranok.graphics.picture.Picture;
import org.ranok.support.text.Message;

/**
 * Draws lines on a blank background, with axes and a legend. The source lines are black, and each
 * level has a colour of its own.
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
    for (LevelLine line : drawing.lines()) {
      int colour = Overlay.colourOf(levels.indexOf(line.level()), levels.size());
      strokes.add(new Overlay.Stroke(line.line().points(), LINE_WIDTH, colour));
    }
    for (Polyline line : drawing.source()) {
      strokes.add(new Overlay.Stroke(line.points(), SOURCE_WIDTH, Colours.INK));
    }
    List<Legend.Swatch> swatches = new ArrayList<>();
    swatches.add(
        new Legend.Swatch(Colours.INK, Message.of("render.drawing-picture.source").text()));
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
