package org.ranok.graphics.picture;

import java.util.List;
import org.ranok.engine.voxel.Grid;
import org.ranok.geometry.Point;

/** What a figure is drawn on, in pixels from its top left: a raster, or a vector file. */
public interface Surface {
  /** An anchor is the fraction of a text that lies to the left of its position. */
  double LEFT = 0;

  double CENTRE = 0.5;
  double RIGHT = 1;

  /** Draws another picture, cut off at its own edges. */
  void place(Picture picture, int left, int top);

  void fill(int left, int top, int width, int height, int colour, double opacity);

  /** Draws a smooth line with round ends. A single point gives a dot. */
  void stroke(List<Point> points, double width, int colour);

  /** Draws a line that is given in the coordinates of a grid which fills the surface. */
  default void stroke(Grid grid, Overlay.Stroke stroke) {
    stroke(
        Overlay.inPixels(grid, stroke.points()),
        stroke.width() * Canvas.penFor(grid),
        stroke.colour());
  }

  /** Draws text of size {@code em} whose digits have their middle at height y. */
  void text(String text, double x, double y, double em, double anchor, int colour);

  default void text(String text, double x, double y, double em, double anchor) {
    text(text, x, y, em, anchor, Colours.INK);
  }

  default void fill(int left, int top, int width, int height, int colour) {
    fill(left, top, width, height, colour, 1);
  }

  /** Draws a frame just outside the rectangle. */
  default void outline(int left, int top, int width, int height, int pen, int colour) {
    fill(left - pen, top - pen, width + 2 * pen, pen, colour);
    fill(left - pen, top + height, width + 2 * pen, pen, colour);
    fill(left - pen, top, pen, height, colour);
    fill(left + width, top, pen, height, colour);
  }
}
