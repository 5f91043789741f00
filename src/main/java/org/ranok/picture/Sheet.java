package org.ranok.picture;

import java.util.ArrayList;
import java.util.List;
import org.ranok.voxel.Band;

/** The four M-images on one labelled sheet, two by two. */
public final class Sheet implements Picture {
  private final List<Picture> panels = new ArrayList<>();

  public Sheet(List<? extends Picture> panels) {
    this.panels.addAll(panels);
  }

  /** A picture under its title, with no axes. */
  public static Picture titled(Picture view, String title) {
    double em = Math.max(15, Math.max(view.width(), view.height()) / 26.0);
    int margin = (int) (0.6 * em);
    int top = (int) (2 * em);
    return new Picture() {
      @Override
      public int width() {
        return Math.max(view.width(), (int) Glyphs.width(title, em)) + 2 * margin;
      }

      @Override
      public int height() {
        return top + view.height() + margin;
      }

      @Override
      public Raster paint(Band band) {
        Canvas canvas = Canvas.blank(width(), band);
        canvas.place(view, margin, top);
        canvas.outline(margin, top, view.width(), view.height(), 1, Colours.INK);
        canvas.text(title, width() / 2.0, 1.1 * em, em, Canvas.CENTRE);
        return canvas.raster();
      }
    };
  }

  @Override
  public int width() {
    return 2 * panels.get(0).width();
  }

  @Override
  public int height() {
    return 2 * panels.get(0).height();
  }

  @Override
  public Raster paint(Band band) {
    Canvas canvas = Canvas.blank(width(), band);
    for (int k = 0; k < panels.size(); k++) {
      canvas.place(panels.get(k), k % 2 * (width() / 2), k / 2 * (height() / 2));
    }
    return canvas.raster();
  }
}
