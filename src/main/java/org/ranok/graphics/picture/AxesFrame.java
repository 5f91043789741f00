package org.ranok.graphics.picture;

import java.util.List;
import org.ranok.engine.voxel.Grid;
import org.ranok.support.math.Rect;

/** A view inside axes with ticks, under a title if it has one, and beside its legend. */
public final class AxesFrame implements ComposedPicture {
  private final GridPicture view;
  private final String xName;
  private final String yName;
  private final String title;
  private final Legend legend;
  private final double em;
  private final List<Tick> xTicks;
  private final List<Tick> yTicks;
  private final int left;
  private final int top;

  public AxesFrame(GridPicture view, String xName, String yName, String title) {
    this.view = view;
    this.xName = xName;
    this.yName = yName;
    this.title = title;
    legend = view.legend();
    em = emFor(view.grid());
    xTicks = xTicks(view.grid());
    yTicks = yTicks(view.grid());
    left = (int) (Math.max(widest(yTicks), widest(xTicks) / 2) + 1.6 * em);
    top = (int) (2.4 * em);
  }

  /** Returns the size in pixels, or em, of the letters that go with a view. */
  static double emFor(Grid grid) {
    return Math.max(13, Math.max(grid.width(), grid.height()) / 36.0);
  }

  static List<Tick> xTicks(Grid grid) {
    Rect rect = grid.rect();
    double em = emFor(grid);
    List<String> tried =
        Tick.along(rect.x0(), rect.x1(), grid.width(), 3.5 * em).stream().map(Tick::label).toList();
    double room = Math.max(3.5 * em, Glyphs.widest(tried, em) + 1.5 * em);
    return Tick.along(rect.x0(), rect.x1(), grid.width(), room);
  }

  static List<Tick> yTicks(Grid grid) {
    return Tick.along(grid.rect().y0(), grid.rect().y1(), grid.height(), 3.5 * emFor(grid));
  }

  @Override
  public int width() {
    return left + view.width() + (int) Math.max(legend.width(em) + 2 * em, widest(xTicks) / 2 + em);
  }

  @Override
  public int height() {
    return top
        + (int) Math.max(view.height() + 3.6 * em, (1.7 * legend.swatches().size() + 0.5) * em);
  }

  @Override
  public void compose(Surface surface) {
    int pen = (int) Math.max(1, Math.round(em / 18));
    int tick = (int) (0.4 * em);
    int bottom = top + view.height();
    surface.place(view, left, top);
    surface.outline(left, top, view.width(), view.height(), pen, Colours.INK);
    for (Tick each : xTicks) {
      int x = left + each.column(view.width(), pen);
      surface.fill(x, bottom, pen, tick + pen, Colours.INK);
      surface.text(each.label(), x + pen / 2.0, bottom + 1.25 * em, em, Surface.CENTRE);
    }
    for (Tick each : yTicks) {
      int y = top + each.row(view.height(), pen);
      surface.fill(left - tick - pen, y, tick, pen, Colours.INK);
      surface.text(each.label(), left - 0.8 * em, y + pen / 2.0, em, Surface.RIGHT);
    }
    surface.text(xName, left + view.width() / 2.0, bottom + 2.6 * em, em, Surface.CENTRE);
    double yNameLeft = Math.max(0.3 * em, left - 0.8 * em - Glyphs.width(yName, em));
    surface.text(yName, yNameLeft, top - 1.4 * em, em, Surface.LEFT);
    surface.text(title, left + view.width() / 2.0, top - 1.1 * em, 1.2 * em, Surface.CENTRE);
    legend.draw(surface, left + view.width() + (int) (1.2 * em), top, view.height(), em);
  }

  private double widest(List<Tick> ticks) {
    return Glyphs.widest(ticks.stream().map(Tick::label).toList(), em);
  }
}
