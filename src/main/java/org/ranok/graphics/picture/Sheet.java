package org.ranok.graphics.picture;

import java.util.List;

/** The four M-images on one labelled sheet, two by two. */
public final class Sheet implements ComposedPicture {
  private final List<Picture> panels;

  public Sheet(List<? extends Picture> panels) {
    this.panels = List.copyOf(panels);
  }

  /** Returns a picture under its title, with no axes. */
  public static Picture titled(Picture view, String title) {
    double em = Math.max(15, Math.max(view.width(), view.height()) / 26.0);
    int margin = (int) (0.6 * em);
    int top = (int) (2 * em);
    return new ComposedPicture() {
      @Override
      public int width() {
        return Math.max(view.width(), (int) Glyphs.width(title, em)) + 2 * margin;
      }

      @Override
      public int height() {
        return top + view.height() + margin;
      }

      @Override
      public void compose(Surface surface) {
        surface.place(view, margin, top);
        surface.outline(margin, top, view.width(), view.height(), 1, Colours.INK);
        surface.text(title, width() / 2.0, 1.1 * em, em, Surface.CENTRE);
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
  public void compose(Surface surface) {
    for (int k = 0; k < panels.size(); k++) {
      surface.place(panels.get(k), k % 2 * (width() / 2), k / 2 * (height() / 2));
    }
  }
}
