package org.ranok.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ranok.engine.voxel.Grid;
import org.ranok.formats.Xml.Tag;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Polyline;
import org.ranok.graphics.picture.Colours;
import org.ranok.graphics.picture.Overlay;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Numbers;

/**
 * Writes lines as SVG in the drawing's own coordinates, with one transform that turns y upward.
 * Viewers work in single precision, so a drawing that is tiny, huge or far from the origin gets an
 * origin and a unit of its own, which the root element records.
 */
public final class SvgExporter implements LineExporter {
  /** These two attributes record the origin and the unit, if they are not 0 and 1. */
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
  public void write(Drawing drawing, Writer text) throws IOException {
    Xml.write(text, xml -> writeRoot(drawing, xml));
  }

  private static void writeRoot(Drawing drawing, Xml xml) throws IOException {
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
    Tag root =
        new Tag("svg")
            .with("xmlns", Xml.SVG_NAMESPACE)
            .with("width", grid.width())
            .with("height", grid.height())
            .with("viewBox", viewBox)
            .with("preserveAspectRatio", drawing.unit().isEmpty() ? "xMidYMid" : "none");
    xml.open(placed.describedIn(root));
    xml.open(
        new Tag("g")
            .with("transform", "scale(1 -1)")
            .with("fill", "none")
            .with("stroke-linejoin", "round")
            .with("stroke-width", Numbers.rounded(placed.length(1.5 * grid.dy()), 3)));
    for (Polyline line : drawing.source()) {
      for (String path : placed.paths(Polyline.through(line.points()))) {
        xml.open("path", "class", SOURCE, "stroke", Colours.hex(Colours.INK), "d", path).end();
      }
    }
    for (LevelLine each : drawing.withArcs()) {
      int colour = Overlay.colourOf(levels.indexOf(each.level()), levels.size());
      for (String path : placed.paths(each.line())) {
        xml.open(
            new Tag("path")
                .with("data-" + drawing.quantity(), Numbers.exact(each.level()))
                .with("stroke", Colours.hex(colour))
                .with("d", path));
        xml.open("title").text(drawing.quantity() + " " + drawing.label(each.level())).end();
        xml.end();
      }
    }
    xml.end();
    xml.end();
  }

  /** Tells whether these attributes mark the curve from which the equidistants were made. */
  public static boolean isSource(Map<String, String> attributes) {
    return SOURCE.equals(attributes.get("class"))
        && Colours.hex(Colours.INK).equals(attributes.get("stroke"));
  }
}
