package org.ranok.formats;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Polyline;
import org.ranok.io.OutputFile;
import org.ranok.math.Rect;
import org.ranok.picture.Colours;
import org.ranok.picture.Overlay;
import org.ranok.text.Numbers;
import org.ranok.voxel.Grid;

/** In the drawing's own coordinates, turned over by one transform. */
final class SvgExporter implements LineExporter {
  private static final int SVG_SIDE = 800;

  @Override
  public OutputFile.Content content(Drawing drawing) {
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
