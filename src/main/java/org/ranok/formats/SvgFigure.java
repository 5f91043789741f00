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

/**
 * Writes a picture as SVG, in the units of its pixels. Text stays text, and only shading is a
 * raster.
 */
public final class SvgFigure implements VectorSurface {
  private static final String FONTS = "'DejaVu Sans', Verdana, sans-serif";

  /** In pixels. Viewers work in single precision, and what lies farther out is cut off anyway. */
  private static final double MAX_COORDINATE = 1e6;

  /** Base64 needs under 6 characters for a pixel of four bytes that do not compress. */
  private static final int MAX_STRIP_PIXELS = Xml.MAX_ATTRIBUTE / 6;

  /** A point of a path takes at most 24 characters. */
  private static final int MAX_PATH_POINTS = Xml.MAX_ATTRIBUTE / 24;

  /** A pen that is this much wider than high still looks round. */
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
        "svg",
        "xmlns",
        Xml.SVG_NAMESPACE,
        "xmlns:xlink",
        Xml.XLINK_NAMESPACE,
        "width",
        picture.width(),
        "height",
        picture.height(),
        "viewBox",
        "0 0 " + picture.width() + " " + picture.height(),
        "font-family",
        FONTS,
        "stroke-linecap",
        "round",
        "stroke-linejoin",
        "round");
    if (!isTransparent) {
      fill(0, 0, picture.width(), picture.height(), Colours.WHITE);
    }
    picture.drawOn(this);
    write("</svg>\n");
  }

  @Override
  public void place(Picture picture, int left, int top) {
    open("g", "transform", "translate(" + left + " " + top + ")");
    openClipped("width", picture.width(), "height", picture.height());
    picture.drawOn(this);
    write("</g></g>\n");
  }

  /** Opens a group that is cut off at a rectangle of these attributes. */
  private void openClipped(Object... rectangle) {
    String id = "clip" + ++clips;
    open("clipPath", "id", id);
    empty("rect", rectangle);
    write("</clipPath>\n");
    open("g", "clip-path", "url(#" + id + ")");
  }

  @Override
  public void fill(int left, int top, int width, int height, int colour, double opacity) {
    empty(
        "rect",
        "x",
        left,
        "y",
        top,
        "width",
        width,
        "height",
        height,
        "fill",
        Colours.hex(colour),
        "fill-opacity",
        number(opacity),
        "shape-rendering",
        "crispEdges");
  }

  @Override
  public void stroke(List<Point> points, double width, int colour) {
    if (points.size() > MAX_PATH_POINTS) {
      stroke(points.subList(0, points.size() / 2 + 1), width, colour);
      stroke(points.subList(points.size() / 2, points.size()), width, colour);
    } else if (points.size() == 1) {
      empty(
          "circle",
          "cx",
          number(points.get(0).x()),
          "cy",
          number(points.get(0).y()),
          "r",
          number(width / 2),
          "fill",
          Colours.hex(colour));
    } else if (!points.isEmpty()) {
      empty(
          "path",
          "fill",
          "none",
          "stroke",
          Colours.hex(colour),
          "stroke-width",
          number(width),
          "d",
          path(points));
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
    List<String> group =
        new ArrayList<>(List.of("class", SvgExporter.MODEL_LINE, "transform", matrix));
    group.addAll(placed.attributes());
    open("g", group.toArray());
    Overlay.Value value = stroke.value().get();
    for (String path : placed.paths(Polyline.through(stroke.points()))) {
      empty(
          "path",
          "data-" + value.quantity(),
          Numbers.exact(value.number()),
          "fill",
          "none",
          "stroke",
          Colours.hex(stroke.colour()),
          "stroke-width",
          Numbers.rounded(width, 3),
          "d",
          path);
    }
    write("</g>\n");
  }

  @Override
  public void area(List<List<Point>> rings, int colour, double opacity) {
    area(rings, -(int) MAX_COORDINATE, (int) MAX_COORDINATE, colour, opacity);
  }

  /** Rings that are too long for one path are filled in strips, by halving the rows between. */
  private void area(List<List<Point>> rings, int top, int bottom, int colour, double opacity) {
    if (rings.stream().mapToLong(List::size).sum() > MAX_PATH_POINTS && bottom - top > 1) {
      int middle = (top + bottom) / 2;
      area(within(rings, top, middle), top, middle, colour, opacity);
      area(within(rings, middle, bottom), middle, bottom, colour, opacity);
    } else if (!rings.isEmpty()) {
      boolean isStrip = bottom - top < 2 * MAX_COORDINATE;
      if (isStrip) {
        openClipped("y", top, "width", number(MAX_COORDINATE), "height", bottom - top);
      }
      empty(
          "path",
          "fill",
          Colours.hex(colour),
          "fill-opacity",
          number(opacity),
          "fill-rule",
          "evenodd",
          "d",
          rings.stream().map(SvgFigure::path).collect(Collectors.joining()));
      if (isStrip) {
        write("</g>\n");
      }
    }
  }

  /**
   * Returns rings that enclose the same between two heights. A point is left out if it and both its
   * neighbours lie beyond the same height.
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
      write(
          Xml.unclosedTag(
                  "text",
                  "x",
                  number(x),
                  "y",
                  number(y + Glyphs.BASELINE_DROP * em),
                  "font-size",
                  number(em),
                  "fill",
                  Colours.hex(colour),
                  "text-anchor",
                  anchor == LEFT ? "start" : anchor == CENTRE ? "middle" : "end")
              + ">"
              + Xml.escape(text)
              + "</text>\n");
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
      List<Object> attributes = new ArrayList<>(top == 0 ? List.of() : List.of("y", top));
      attributes.addAll(
          List.of(
              "width",
              strip.width(),
              "height",
              strip.height(),
              "xlink:href",
              "data:image/png;base64,"
                  + Base64.getEncoder().encodeToString(PictureFiles.png(strip))));
      empty("image", attributes.toArray());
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
      path.append(next.equals(last) ? "" : (last.isEmpty() ? "M" : "L") + next);
      last = next;
    }
    return path + (points.get(0).equals(points.get(points.size() - 1)) ? "Z" : "");
  }

  private static String number(double value) {
    return Numbers.exact(
        Math.rint(100 * Math.max(-MAX_COORDINATE, Math.min(MAX_COORDINATE, value))) / 100);
  }

  private void open(String name, Object... attributes) {
    write(Xml.unclosedTag(name, attributes) + ">\n");
  }

  private void empty(String name, Object... attributes) {
    write(Xml.unclosedTag(name, attributes) + "/>\n");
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
