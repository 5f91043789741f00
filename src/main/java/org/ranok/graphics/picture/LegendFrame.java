package org.ranok.graphics.picture;

/** A view beside its legend, with no axes. */
public record LegendFrame(GridPicture view, Legend legend) implements ComposedPicture {
  @Override
  public int width() {
    return view.width() + (int) (legend.width(em()) + 1.6 * em());
  }

  @Override
  public int height() {
    return (int) Math.max(view.height(), (1.7 * legend.swatches().size() + 1) * em());
  }

  @Override
  public void compose(Surface surface) {
    surface.place(view, 0, 0);
    legend.draw(surface, view.width() + (int) em(), (int) em(), view.height(), em());
  }

  private double em() {
    return AxesFrame.emFor(view.grid());
  }
}
