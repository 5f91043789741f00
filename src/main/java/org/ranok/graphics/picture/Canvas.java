package org.ranok.graphics.picture;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.Grid;
import org.ranok.geometry.Point;

/** Draws in a whole picture's coordinates onto one band of it; the rest is clipped. */
public final class Canvas implements Surface {

  private final Raster raster;
  private final Band band;

  private final int paper;

  public Canvas(Raster raster, Band band) {
    this(raster, band, Picture.DEFAULT_BACKGROUND);
  }

  private Canvas(Raster raster, Band band, int paper) {
    this.raster = raster;
    this.band = band;
    this.paper = paper;
  }

  static Canvas blank(int width, Band band, int paper) {
    Raster raster = new Raster(width, band.rows());
    Arrays.fill(raster.pixels(), paper == Picture.DEFAULT_BACKGROUND ? Colours.WHITE : paper);
    return new Canvas(raster, band, paper);
  }

  Band band() {
    return band;
  }

  /** Returns the width of a fine line: one pixel, or more in a picture that will be reduced. */
  public static double penFor(Grid grid) {
    return Math.min(4, Math.max(1, Math.max(grid.width(), grid.height()) / 900.0));
  }

  Raster raster() {
    return raster;
  }

  @Override
  public void place(Picture picture, int left, int top) {
    Band part = new Band(band.firstRow() - top, band.rows()).within(picture.height());
    if (part.rows() > 0) {
      int[] pixels = picture.paint(part, paper).pixels();
      for (int row = 0; row < part.rows(); row++) {
        int to = (top + part.firstRow() + row - band.firstRow()) * raster.width() + left;
        System.arraycopy(pixels, row * picture.width(), raster.pixels(), to, picture.width());
      }
    }
  }

  @Override
  public void fill(int left, int top, int width, int height, int colour, double opacity) {
    for (int y = Math.max(top, band.firstRow()); y < Math.min(top + height, band.endRow()); y++) {
      for (int x = left; x < left + width; x++) {
        blend(x, y, colour, opacity);
      }
    }
  }

  @Override
  public void stroke(List<Point> points, double width, int colour) {
    // Each pixel takes its greatest cover once, so that joints are no darker than the rest.
    Map<Integer, Double> covers = new HashMap<>();
    for (int i = Math.min(1, points.size() - 1); i < points.size(); i++) {
      cover(points.get(Math.max(0, i - 1)), points.get(i), width / 2 + 0.5, covers);
    }
    int[] pixels = raster.pixels();
    covers.forEach((at, cover) -> pixels[at] = Colours.mix(pixels[at], colour, cover));
  }

  private void cover(Point a, Point b, double reach, Map<Integer, Double> covers) {
    int lastRow = (int) Math.min(Math.max(a.y(), b.y()) + reach, band.endRow() - 1);
    for (int y = (int) Math.max(Math.min(a.y(), b.y()) - reach, band.firstRow());
        y <= lastRow;
        y++) {
      double rise = b.y() - a.y();
      double one = rise == 0 ? a.x() : a.towards(b, clamp((y - reach - a.y()) / rise)).x();
      double other = rise == 0 ? b.x() : a.towards(b, clamp((y + 1 + reach - a.y()) / rise)).x();
      int lastColumn = (int) Math.min(Math.max(one, other) + reach, raster.width() - 1);
      for (int x = (int) Math.max(Math.min(one, other) - reach, 0); x <= lastColumn; x++) {
        double cover = reach - new Point(x + 0.5, y + 0.5).distanceToSegment(a, b);
        if (cover > 0) {
          covers.merge((y - band.firstRow()) * raster.width() + x, cover, Math::max);
        }
      }
    }
  }

  @Override
  public void text(String text, double x, double y, double em, double anchor, int colour) {
    double scale = em / Glyphs.EM;
    double left = x - anchor * Glyphs.width(text, em);
    for (int i = 0; i < text.length(); i++) {
      Glyphs.Glyph glyph = Glyphs.of(text.charAt(i));
      letter(glyph, left, y - Glyphs.MIDDLE * scale, scale, colour);
      left += glyph.width * scale;
    }
  }

  private void letter(Glyphs.Glyph glyph, double left, double top, double scale, int colour) {
    int samples = (int) Math.ceil(1 / scale) + 2;
    int endRow = (int) Math.min(Math.ceil(top + Glyphs.ROWS * scale), band.endRow());
    for (int y = (int) Math.max(top, band.firstRow()); y < endRow; y++) {
      for (int x = (int) left; x < left + glyph.width * scale; x++) {
        int sum = 0;
        for (int k = 0; k < samples * samples; k++) {
          int across = k % samples;
          int down = k / samples;
          int column = (int) Math.floor((x + (across + 0.5) / samples - left) / scale);
          int row = (int) Math.floor((y + (down + 0.5) / samples - top) / scale);
          boolean inside = column >= 0 && column < glyph.width && row >= 0 && row < Glyphs.ROWS;
          sum += inside ? glyph.cover[row * glyph.width + column] & 0xFF : 0;
        }
        blend(x, y, colour, sum / (255.0 * samples * samples));
      }
    }
  }

  private void blend(int x, int y, int colour, double cover) {
    if (x >= 0 && x < raster.width()) {
      int at = (y - band.firstRow()) * raster.width() + x;
      raster.pixels()[at] = Colours.mix(raster.pixels()[at], colour, cover);
    }
  }

  private static double clamp(double fraction) {
    return Math.max(0, Math.min(1, fraction));
  }
}
