package org.ranok.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.io.FileNames;
import org.ranok.io.OutputFile;
import org.ranok.math.Rect;
import org.ranok.picture.Colours;
import org.ranok.picture.Overlay;
import org.ranok.text.Numbers;
import org.ranok.voxel.Grid;

/** Writes lines as GeoJSON, SVG, DXF or CSV, by the file's name. */
public final class LineFiles {
  private static final int SVG_SIDE = 800;

  private LineFiles() {}

  public static boolean canWrite(Path file) {
    return List.of("geojson", "json", "svg", "dxf", "csv").contains(FileNames.extension(file));
  }

  public static void write(Path file, Drawing drawing) {
    String format = FileNames.extension(file);
    OutputFile.write(
        file,
        format.equals("svg")
            ? svg(drawing)
            : out -> {
              Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
              switch (format) {
                case "csv" -> csv(drawing, text);
                case "dxf" -> dxf(drawing, text);
                default -> geoJson(drawing, text);
              }
              text.flush();
            });
  }

  private static void geoJson(Drawing drawing, Writer text) throws IOException {
    JsonWriter json = new JsonWriter(text);
    json.beginObject().name("type").value("FeatureCollection").name("features").beginArray();
    for (LevelLine each : drawing.lines()) {
      json.beginObject().name("type").value("Feature").name("properties").beginObject();
      json.name(drawing.quantity()).jsonValue(Numbers.exact(each.level()));
      if (!drawing.unit().isEmpty()) {
        json.name("unit").value(drawing.unit());
      }
      json.endObject()
          .name("geometry")
          .beginObject()
          .name("type")
          .value("LineString")
          .name("coordinates")
          .beginArray();
      for (Point point : each.line().points()) {
        json.beginArray().value(point.x()).value(point.y()).endArray();
      }
      json.endArray().endObject().endObject();
    }
    json.endArray().endObject().flush();
    text.write('\n');
  }

  private static void csv(Drawing drawing, Writer text) throws IOException {
    boolean hasUnit = !drawing.unit().isEmpty();
    text.write("x,y,line," + drawing.quantity() + (hasUnit ? ",unit" : "") + "\n");
    int number = 0;
    for (LevelLine each : drawing.lines()) {
      String rest =
          ","
              + ++number
              + ","
              + Numbers.exact(each.level())
              + (hasUnit ? "," + drawing.unit() : "")
              + "\n";
      for (Point point : each.line().points()) {
        text.write(Numbers.exact(point.x()) + "," + Numbers.exact(point.y()) + rest);
      }
    }
  }

  /** Release 12, which every CAD program reads. A layer's name there cannot hold a point. */
  private static void dxf(Drawing drawing, Writer text) throws IOException {
    text.write(
        "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n");
    for (LevelLine each : drawing.lines()) {
      String name =
          drawing.quantity()
              + "_"
              + Numbers.rounded(each.level(), 10).replace('.', '_')
              + drawing.unit();
      String layer = "8\n" + name.toUpperCase(Locale.ROOT) + "\n";
      Polyline line = each.line();
      text.write(
          "0\nPOLYLINE\n"
              + layer
              + "66\n1\n10\n0\n20\n0\n30\n0\n70\n"
              + (line.isClosed() ? 1 : 0)
              + "\n");
      for (int i = 0; i < line.size() - (line.isClosed() ? 1 : 0); i++) {
        text.write(
            "0\nVERTEX\n"
                + layer
                + "10\n"
                + Numbers.exact(line.x(i))
                + "\n20\n"
                + Numbers.exact(line.y(i))
                + "\n30\n0\n");
      }
      text.write("0\nSEQEND\n" + layer);
    }
    text.write("0\nENDSEC\n0\nEOF\n");
  }

  /** In the drawing's own coordinates, turned over by one transform. */
  private static OutputFile.Content svg(Drawing drawing) {
    Rect frame = drawing.frame();
    Grid grid = drawing.grid(SVG_SIDE);
    List<Double> levels = drawing.levels();
    String viewBox =
        DoubleStream.of(frame.x0(), -frame.y1(), frame.width(), frame.height())
            .mapToObj(Numbers::exact)
            .collect(Collectors.joining(" "));
    return Xml.document(
        xml -> {
          xml.open(
              "svg",
              "xmlns",
              "http://www.w3.org/2000/svg",
              "width",
              "" + grid.width(),
              "height",
              "" + grid.height(),
              "viewBox",
              viewBox,
              "preserveAspectRatio",
              drawing.unit().isEmpty() ? "xMidYMid" : "none");
          xml.open(
              "g",
              "transform",
              "scale(1 -1)",
              "fill",
              "none",
              "stroke-linejoin",
              "round",
              "stroke-width",
              Numbers.rounded(1.5 * grid.dy(), 3));
          for (Polyline line : drawing.source()) {
            xml.open("path", "class", "source", "stroke", Colours.hex(Colours.INK), "d", path(line))
                .end();
          }
          for (LevelLine each : drawing.lines()) {
            int colour = Overlay.colourOf(levels.indexOf(each.level()), levels.size());
            xml.open(
                "path",
                "data-" + drawing.quantity(),
                Numbers.exact(each.level()),
                "stroke",
                Colours.hex(colour),
                "d",
                path(each.line()));
            xml.open("title").text(drawing.quantity() + " " + drawing.label(each.level())).end();
            xml.end();
          }
          xml.end();
          xml.end();
        });
  }

  private static String path(Polyline line) {
    StringJoiner path = new StringJoiner(" L", "M", line.isClosed() ? " Z" : "");
    for (int i = 0; i < line.size() - (line.isClosed() ? 1 : 0); i++) {
      path.add(Numbers.exact(line.x(i)) + " " + Numbers.exact(line.y(i)));
    }
    return path.toString();
  }
}
