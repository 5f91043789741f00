package org.ranok.graphics.picture;

import java.util.function.Consumer;
import org.ranok.engine.voxel.Grid;

/** Something that is drawn over a view, in the view's pixels. */
public interface Layer {
  void paint(Canvas canvas);

  void drawOn(VectorSurface surface);

  /** Returns a layer that is drawn in the same way on any surface. */
  static Layer of(Consumer<Surface> drawing) {
    return new Layer() {
      @Override
      public void paint(Canvas canvas) {
        drawing.accept(canvas);
      }

      @Override
      public void drawOn(VectorSurface surface) {
        drawing.accept(surface);
      }
    };
  }

  /** Returns light lines at the ticks of the axes. */
  static Layer gridLines(Grid grid) {
    int pen = (int) Math.round(Canvas.penFor(grid));
    double opacity = 0.13;
    return of(
        surface -> {
          for (Tick tick : AxesFrame.xTicks(grid)) {
            surface.fill(
                tick.column(grid.width(), pen), 0, pen, grid.height(), Colours.INK, opacity);
          }
          for (Tick tick : AxesFrame.yTicks(grid)) {
            surface.fill(0, tick.row(grid.height(), pen), grid.width(), pen, Colours.INK, opacity);
          }
        });
  }
}
