package org.ranok.graphics.picture;

/** A picture under a title. A long title gets smaller letters, so the size stays the same. */
public record TitledPicture(Picture body, String title) implements ComposedPicture {
  @Override
  public int width() {
    return body.width();
  }

  @Override
  public int height() {
    return top() + body.height();
  }

  @Override
  public void compose(Surface surface) {
    surface.place(body, 0, top());
    double fitting = Math.min(em(), 0.96 * width() / Glyphs.width(title, 1));
    surface.text(title, width() / 2.0, 1.05 * em(), fitting, Surface.CENTRE);
  }

  private double em() {
    return Math.max(16, Math.max(body.width(), body.height()) / 30.0);
  }

  private int top() {
    return (int) (1.9 * em());
  }
}
