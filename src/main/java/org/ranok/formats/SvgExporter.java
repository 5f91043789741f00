package org.ranok.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ranok.engine.voxel.Grid;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Polyline;
import org.ranok.graphics.picture.Colours;
import org.ranok.graphics.picture.Overlay;
import org.ranok.support.io.OutputFile;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Numbers;

/**
 * In the drawing's own coordinates, turned over by one transform. Viewers work in single precision,
 * so a drawing that is far from the origin, or tiny, is written from an origin and in a unit of its
 * own, which the root names.
 */
public final class SvgExporter implements LineExporter {
  public static final String ORIGIN = "data-origin";
  public static final String UNIT = "data-unit";

  /** The class of a group in a figure that holds one line in the model's coordinates. */
  public static final String MODEL_LINE = "model-line";

  private static final String SOURCE = "source";

  private static final int SVG_SIDE = 800;

  @Override
  public boolean hasArcs() {
    return true;
  }

  @Override
  public OutputFile.Content content(Drawing drawing) {
    Rect frame = drawing.frame();
    Grid grid = drawing.grid(SVG_SIDE);
    List<Double> levels = drawing.levels();
    SvgPlacement placed = SvgPlacement.of(frame);
    String viewBox =
        DoubleStream.of(
                placed.x(frame.x0()),
                -placed.y(frame.y1()),
                placed.length(frame.width()),
                placed.length(frame.height()))
            .mapToObj(Numbers::exact)
            .collect(Collectors.joining(" "));
    List<String> root =
        new ArrayList<>(
            List.of(
                "xmlns",
                Xml.SVG_NAMESPACE,
                "width",
                "" + grid.width(),
                "height",
                "" + grid.height(),
                "viewBox",
                viewBox));
    root.addAll(List.of("preserveAspectRatio", drawing.unit().isEmpty() ? "xMidYMid" : "none"));
    root.addAll(placed.attributes());
    return Xml.document(
        xml -> {
          xml.open("svg", root.toArray(new String[0]));
          xml.open(
              "g",
              "transform",
              "scale(1 -1)",
              "fill",
              "none",
              "stroke-linejoin",
              "round",
              "stroke-width",
              Numbers.rounded(placed.length(1.5 * grid.dy()), 3));
          for (Polyline line : drawing.source()) {
            for (String path : placed.paths(Polyline.through(line.points()))) {
              xml.open("path", "class", SOURCE, "stroke", Colours.hex(Colours.INK), "d", path)
                  .end();
            }
          }
          for (LevelLine each : drawing.withArcs()) {
            int colour = Overlay.colourOf(levels.indexOf(each.level()), levels.size());
            for (String path : placed.paths(each.line())) {
              xml.open(
                  "path",
                  "data-" + drawing.quantity(),
                  Numbers.exact(each.level()),
                  "stroke",
                  Colours.hex(colour),
                  "d",
                  path);
              xml.open("title").text(drawing.quantity() + " " + drawing.label(each.level())).end();
              xml.end();
            }
          }
          xml.end();
          xml.end();
        });
  }

  /** Whether these are the attributes that the curve under its equidistants is given. */
  public static boolean isSource(Map<String, String> attributes) {
    return SOURCE.equals(attributes.get("class"))
        && Colours.hex(Colours.INK).equals(attributes.get("stroke"));
  }
}
