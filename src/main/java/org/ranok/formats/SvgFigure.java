package org.ranok.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.Grid;
import org.ranok.formats.Xml.Tag;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.graphics.picture.Canvas;
import org.ranok.graphics.picture.Colours;
import org.ranok.graphics.picture.Glyphs;
import org.ranok.graphics.picture.Overlay;
import org.ranok.graphics.picture.Picture;
import org.ranok.graphics.picture.Strip;
import org.ranok.graphics.picture.TransparentPicture;
import org.ranok.graphics.picture.VectorSurface;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Writes a picture as SVG, in pixel units. Text stays text, and only shading is a raster. */
public final class SvgFigure implements VectorSurface {
  private static final String FONTS = "'DejaVu Sans', Verdana, sans-serif";

  /** Viewers work in single precision, and anything beyond this many pixels is off the page. */
  private static final double MAX_COORDINATE = 1e6;

  /** Base64 needs under 6 characters for a pixel of four bytes that do not compress. */
  private static final int MAX_STRIP_PIXELS = Xml.MAX_ATTRIBUTE / 6;

  /** A point of a path takes at most 24 characters. */
  private static final int MAX_PATH_POINTS = Xml.MAX_ATTRIBUTE / 24;

  /** A pen still looks round if its width and height differ by up to this fraction. */
  private static final double MAX_PEN_STRETCH = 0.05;

  private final Xml out;
  private final boolean isTransparent;
  private final Consumer<Message> warnings;
  private int clips;

  private SvgFigure(Writer out, boolean isTransparent, Consumer<Message> warnings) {
    this.out = new Xml(out);
    this.isTransparent = isTransparent;
    this.warnings = warnings;
  }

  public static OutputFile.Content of(Picture picture, Consumer<Message> warnings) {
    return OutputFile.text(
        out -> {
          try {
            new SvgFigure(out, picture.depth() == Picture.Depth.TRANSLUCENT, warnings)
                .document(picture);
          } catch (UncheckedIOException e) {
            throw e.getCause();
          }
        });
  }

  private void document(Picture picture) {
    write(Xml.DECLARATION + "\n");
    open(
        new Tag("svg")
            .with("xmlns", Xml.SVG_NAMESPACE)
            .with("xmlns:xlink", Xml.XLINK_NAMESPACE)
            .with("width", picture.width())
            .with("height", picture.height())
            .with("viewBox", "0 0 " + picture.width() + " " + picture.height())
            .with("font-family", FONTS)
            .with("stroke-linecap", "round")
            .with("stroke-linejoin", "round"));
    if (!isTransparent) {
      fill(0, 0, picture.width(), picture.height(), Colours.WHITE);
    }
    picture.drawOn(this);
    write("</svg>\n");
  }

  @Override
  public void place(Picture picture, int left, int top) {
    open(new Tag("g").with("transform", "translate(" + left + " " + top + ")"));
    openClipped(new Tag("rect").with("width", picture.width()).with("height", picture.height()));
    picture.drawOn(this);
    write("</g></g>\n");
  }

  /** Opens a group that is clipped to a rectangle. */
  private void openClipped(Tag rectangle) {
    String id = "clip" + ++clips;
    open(new Tag("clipPath").with("id", id));
    empty(rectangle);
    write("</clipPath>\n");
    open(new Tag("g").with("clip-path", "url(#" + id + ")"));
  }

  @Override
  public void fill(int left, int top, int width, int height, int colour, double opacity) {
    empty(
        new Tag("rect")
            .with("x", left)
            .with("y", top)
            .with("width", width)
            .with("height", height)
            .with("fill", Colours.hex(colour))
            .with("fill-opacity", number(opacity))
            .with("shape-rendering", "crispEdges"));
  }

  @Override
  public void stroke(List<Point> points, double width, int colour) {
    if (points.size() > MAX_PATH_POINTS) {
      stroke(points.subList(0, points.size() / 2 + 1), width, colour);
      stroke(points.subList(points.size() / 2, points.size()), width, colour);
    } else if (points.size() == 1) {
      empty(
          new Tag("circle")
              .with("cx", number(points.get(0).x()))
              .with("cy", number(points.get(0).y()))
              .with("r", number(width / 2))
              .with("fill", Colours.hex(colour)));
    } else if (!points.isEmpty()) {
      stroke(new Tag("path"), colour, number(width), path(points));
    }
  }

  /** A line with a value keeps the model's coordinates, and a transform puts it in its place. */
  @Override
  public void stroke(Grid grid, Overlay.Stroke stroke) {
    if (stroke.value().isEmpty() || stroke.points().size() < 2) {
      VectorSurface.super.stroke(grid, stroke);
      return;
    }
    SvgPlacement placed = SvgPlacement.of(grid.rect());
    double across = placed.length(grid.dx());
    double down = placed.length(grid.dy());
    double width = stroke.width() * Canvas.penFor(grid) * down;
    if (Math.abs(across / down - 1) > MAX_PEN_STRETCH) {
      // The transform would stretch the pen too, so the line that is seen is drawn in pixels.
      VectorSurface.super.stroke(grid, stroke);
      width = 0;
    }
    String matrix =
        DoubleStream.of(
                1 / across,
                0,
                0,
                -1 / down,
                -placed.x(grid.rect().x0()) / across,
                placed.y(grid.rect().y1()) / down)
            .mapToObj(Numbers::exact)
            .collect(Collectors.joining(" ", "matrix(", ")"));
    open(
        placed.describedIn(
            new Tag("g").with("class", SvgExporter.MODEL_LINE).with("transform", matrix)));
    Overlay.Value value = stroke.value().get();
    for (String path : placed.paths(Polyline.through(stroke.points()))) {
      Tag tag = new Tag("path").with("data-" + value.quantity(), Numbers.exact(value.number()));
      stroke(tag, stroke.colour(), Numbers.rounded(width, 3), path);
    }
    write("</g>\n");
  }

  private void stroke(Tag path, int colour, String width, String data) {
    path.with("fill", "none").with("stroke", Colours.hex(colour)).with("stroke-width", width);
    empty(path.with("d", data));
  }

  @Override
  public void area(List<List<Point>> rings, int colour, double opacity) {
    area(rings, -(int) MAX_COORDINATE, (int) MAX_COORDINATE, colour, opacity);
  }

  /**
   * Fills rings. Those that are too long for one path are filled in horizontal strips, by halving
   * the range from top to bottom.
   */
  private void area(List<List<Point>> rings, int top, int bottom, int colour, double opacity) {
    if (rings.stream().mapToLong(List::size).sum() > MAX_PATH_POINTS && bottom - top > 1) {
      int middle = (top + bottom) / 2;
      area(within(rings, top, middle), top, middle, colour, opacity);
      area(within(rings, middle, bottom), middle, bottom, colour, opacity);
    } else if (!rings.isEmpty()) {
      boolean isStrip = bottom - top < 2 * MAX_COORDINATE;
      if (isStrip) {
        Tag strip = new Tag("rect").with("y", top);
        openClipped(strip.with("width", number(MAX_COORDINATE)).with("height", bottom - top));
      }
      empty(
          new Tag("path")
              .with("fill", Colours.hex(colour))
              .with("fill-opacity", number(opacity))
              .with("fill-rule", "evenodd")
              .with("d", rings.stream().map(SvgFigure::path).collect(Collectors.joining())));
      if (isStrip) {
        write("</g>\n");
      }
    }
  }

  /**
   * Returns rings that enclose the same area between two heights. A point is left out if it and
   * both its neighbours lie beyond the same height.
   */
  private static List<List<Point>> within(List<List<Point>> rings, int top, int bottom) {
    List<List<Point>> shortened = new ArrayList<>();
    for (List<Point> ring : rings) {
      List<Point> kept = new ArrayList<>();
      for (int i = 0, n = ring.size(); i < n; i++) {
        double before = ring.get((i + n - 1) % n).y();
        double after = ring.get((i + 1) % n).y();
        double own = ring.get(i).y();
        if (Math.max(own, Math.max(before, after)) >= top
            && Math.min(own, Math.min(before, after)) <= bottom) {
          kept.add(ring.get(i));
        }
      }
      if (!kept.isEmpty()) {
        shortened.add(kept);
      }
    }
    return shortened;
  }

  @Override
  public void text(String text, double x, double y, double em, double anchor, int colour) {
    if (!text.isEmpty()) {
      Tag tag =
          new Tag("text")
              .with("x", number(x))
              .with("y", number(y + Glyphs.BASELINE_DROP * em))
              .with("font-size", number(em))
              .with("fill", Colours.hex(colour))
              .with("text-anchor", anchor == LEFT ? "start" : anchor == CENTRE ? "middle" : "end");
      write(tag + ">" + Xml.escape(text) + "</text>\n");
    }
  }

  @Override
  public void pixels(Picture picture) {
    Picture shown =
        isTransparent && picture.depth() == Picture.Depth.COLOUR
            ? new TransparentPicture(picture)
            : picture;
    int rows = Math.max(1, MAX_STRIP_PIXELS / picture.width());
    // Opaque strips overlap by a row, or a viewer that scales them would show a seam.
    int overlap = shown.depth() == Picture.Depth.TRANSLUCENT ? 0 : 1;
    for (int top = 0; top < picture.height(); top += rows) {
      Picture strip = new Strip(shown, new Band(top, rows + overlap).within(picture.height()));
      Tag image = new Tag("image");
      if (top > 0) {
        image.with("y", top);
      }
      image.with("width", strip.width()).with("height", strip.height());
      String png = Base64.getEncoder().encodeToString(PictureFiles.png(strip));
      empty(image.with("xlink:href", "data:image/png;base64," + png));
    }
  }

  @Override
  public void warn(Message warning) {
    warnings.accept(warning);
  }

  private static String path(List<Point> points) {
    StringBuilder path = new StringBuilder();
    String last = "";
    for (Point point : points) {
      String next = number(point.x()) + " " + number(point.y());
      if (!next.equals(last)) {
        path.append(last.isEmpty() ? "M" : "L").append(next);
      }
      last = next;
    }
    return path + (points.get(0).equals(points.get(points.size() - 1)) ? "Z" : "");
  }

  private static String number(double value) {
    return Numbers.exact(
        Math.rint(100 * Math.max(-MAX_COORDINATE, Math.min(MAX_COORDINATE, value))) / 100);
  }

  private void open(Tag tag) {
    write(tag + ">\n");
  }

  private void empty(Tag tag) {
    write(tag + "/>\n");
  }

  private void write(String text) {
    Cancelled.check();
    try {
      out.markup(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
