package org.ranok.picture;

import java.util.List;
import org.ranok.math.Rect;
import org.ranok.voxel.Band;

/** A view inside axes with ticks, under a title if it has one, and beside its legend. */
public final class AxesFrame implements Picture {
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
    em = Math.max(13, Math.max(view.width(), view.height()) / 36.0);
    Rect rect = view.grid().rect();
    List<Tick> tried = Tick.along(rect.x0(), rect.x1(), view.width(), 3.5 * em);
    xTicks =
        Tick.along(
            rect.x0(), rect.x1(), view.width(), Math.max(3.5 * em, widest(tried) + 1.5 * em));
    yTicks = Tick.along(rect.y0(), rect.y1(), view.height(), 3.5 * em);
    left = (int) (Math.max(widest(yTicks), widest(xTicks) / 2) + 1.6 * em);
    top = (int) (2.4 * em);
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
  public Raster paint(Band band) {
    Canvas canvas = Canvas.blank(width(), band);
    int pen = (int) Math.max(1, Math.round(em / 18));
    int tick = (int) (0.4 * em);
    int bottom = top + view.height();
    canvas.place(view, left, top);
    canvas.outline(left, top, view.width(), view.height(), pen, Colours.INK);
    for (Tick each : xTicks) {
      int x = left + (int) Math.round(each.fraction() * (view.width() + pen)) - pen;
      canvas.fill(x, bottom, pen, tick + pen, Colours.INK);
      canvas.text(each.label(), x + pen / 2.0, bottom + 1.25 * em, em, Canvas.CENTRE);
    }
    for (Tick each : yTicks) {
      int y = bottom - (int) Math.round(each.fraction() * (view.height() + pen));
      canvas.fill(left - tick - pen, y, tick, pen, Colours.INK);
      canvas.text(each.label(), left - 0.8 * em, y + pen / 2.0, em, Canvas.RIGHT);
    }
    canvas.text(xName, left + view.width() / 2.0, bottom + 2.6 * em, em, Canvas.CENTRE);
    canvas.text(
        yName,
        Math.max(0.3 * em, left - 0.8 * em - Glyphs.width(yName, em)),
        top - 1.4 * em,
        em,
        Canvas.LEFT);
    canvas.text(title, left + view.width() / 2.0, top - 1.1 * em, 1.2 * em, Canvas.CENTRE);
    legend.draw(canvas, left + view.width() + (int) (1.2 * em), top, view.height(), em);
    return canvas.raster();
  }

  private double widest(List<Tick> ticks) {
    return Glyphs.widest(ticks.stream().map(Tick::label).toList(), em);
  }
}
