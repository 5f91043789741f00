package org.ranok.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ranok.formats.CurveFiles;
import org.ranok.formats.Drawing;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Extent;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.offset.Equidistants;
import org.ranok.geometry.offset.GeodesicEquidistants;
import org.ranok.geometry.offset.Side;
import org.ranok.io.FileNames;
import org.ranok.io.OutputFile;
import org.ranok.math.Rect;
import org.ranok.render.LineOutput;
import org.ranok.text.Numbers;
import org.ranok.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Build the network of equidistants of a coastline, an outline or any lines.",
    footer = {
      "",
      "Example:",
      "  ranok offset scripts/data/islands.csv --distance 0.5,1,2 -o network.png"
    })
final class OffsetCommand extends Subcommand {
  private static final double DEFAULT_TOLERANCE = 1e-3;
  private static final double MARGIN = 0.04;

  @Parameters(paramLabel = "CURVES", description = "A GeoJSON, WKT or CSV file.")
  String file;

  @Option(
      names = "--distance",
      required = true,
      paramLabel = "h1,h2,...",
      description =
          "The distances. With a unit (500m, 20km, 12nmi) the input is longitude and latitude.")
  String distances;

  @Option(
      names = "--side",
      paramLabel = "SIDE",
      description =
          "left, right, both, inside or outside. The default is outside if all lines are closed, else both.")
  @Nullable String side;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description =
          "The error allowed, as a length or a percentage; by default 0.1%% of the distance.")
  @Nullable String tolerance;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A .geojson, .svg, .dxf, .csv, .png or .bmp file.")
  String output;

  @Override
  int run(Streams streams) {
    List<Length> lengths = lengths();
    boolean geographic = lengths.get(0).isGeographic();
    DoubleUnaryOperator tolerances = tolerances(geographic);
    Optional<Side> chosen = Optional.ofNullable(side).map(OffsetCommand::side);
    LineOutput target = checked(() -> new LineOutput(FileNames.path(output)));
    Path input = FileNames.path(file);
    OutputFile.check(target.file(), List.of(input));
    CurveFiles.Lines read = CurveFiles.read(input);
    Curve curve = read.curve();
    if (!geographic && looksGeographic(read)) {
      streams
          .err()
          .println(
              "ranok: warning: "
                  + file
                  + " looks like longitude and latitude, so a bare distance is in degrees, which differ in length; give a unit, as in 20km or 12nmi");
    }
    Side where = chosen.orElse(curve.isClosed() ? Side.OUTSIDE : Side.BOTH);
    String unit =
        lengths.stream().map(Length::unit).distinct().count() == 1 ? lengths.get(0).unit() : "m";
    List<LevelLine> network = new ArrayList<>();
    for (Length length : lengths) {
      double size = length.size();
      List<Polyline> lines =
          geographic
              ? GeodesicEquidistants.of(curve, size, where, tolerances.applyAsDouble(size))
              : Equidistants.of(curve, size, where, tolerances.applyAsDouble(size));
      lines.forEach(
          line -> network.add(new LevelLine(unit.equals("m") ? size : length.value(), line)));
      if (lines.isEmpty()) {
        streams.note(
            "there is no equidistant at "
                + Numbers.exact(length.value())
                + length.unit()
                + " on the side "
                + where.label()
                + ": nothing there is further than that from the lines");
      }
    }
    double farthest = lengths.stream().mapToDouble(Length::size).max().orElseThrow();
    Drawing drawing =
        drawing(
            network,
            unit,
            geographic ? GeodesicEquidistants.placedLike(curve, farthest) : curve.parts());
    target.write(drawing, () -> LineOutput.onPaper(drawing), List.of(input));
    streams.err().println("Wrote " + output + ": " + Numbers.counted(network.size(), "line"));
    return 0;
  }

  private List<Length> lengths() {
    List<Length> lengths =
        Arrays.stream(distances.split(",", -1))
            .map(text -> Length.parse("--distance", text))
            .distinct()
            .toList();
    if (lengths.stream().map(Length::isGeographic).distinct().count() > 1) {
      throw new UsageException(
          "--distance needs a unit on every number or on none, as in 12nmi,24nmi; decimals have a point, as in 1.5km");
    }
    return lengths;
  }

  /** The tolerance for each distance. */
  private DoubleUnaryOperator tolerances(boolean geographic) {
    if (tolerance == null || tolerance.endsWith("%")) {
      double fraction =
          tolerance == null
              ? DEFAULT_TOLERANCE
              : Length.parse("--tolerance", tolerance.replace("%", "")).value() / 100;
      return distance -> fraction * distance;
    }
    Length length = Length.parse("--tolerance", tolerance);
    if (length.isGeographic() != geographic) {
      throw new UsageException(
          "--tolerance needs a unit just when --distance has one; or give a percentage, as in 0.05%");
    }
    return distance -> length.size();
  }

  private static Side side(String label) {
    return Arrays.stream(Side.values())
        .filter(each -> each.label().equalsIgnoreCase(label))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "--side is left, right, both, inside or outside, not " + Text.quote(label)));
  }

  /**
   * Unmarked numbers look so if they are in range, away from the origin, and have many decimals.
   */
  private static boolean looksGeographic(CurveFiles.Lines read) {
    Curve curve = read.curve();
    Point first = curve.parts().get(0).point(0);
    boolean fine = Math.abs(100 * first.x() - Math.rint(100 * first.x())) > 1e-6;
    return GeodesicEquidistants.isInDegrees(curve)
        && (read.markedGeographic() || (fine && !curve.box().meets(new Rect(-10, -10, 10, 10))));
  }

  private static Drawing drawing(List<LevelLine> network, String unit, List<Polyline> source) {
    Extent extent = new Extent();
    extent.addAll(source);
    extent.addAll(network.stream().map(LevelLine::line).toList());
    Rect all = extent.rect();
    double margin = MARGIN * Math.max(all.width(), all.height());
    return new Drawing(
        network,
        "distance",
        unit,
        source,
        new Rect(all.x0() - margin, all.y0() - margin, all.x1() + margin, all.y1() + margin));
  }
}
