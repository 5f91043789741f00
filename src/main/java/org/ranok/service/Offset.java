package org.ranok.service;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ranok.formats.CurveFiles;
import org.ranok.formats.Drawing;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Extent;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.offset.Equidistants;
import org.ranok.geometry.offset.GeodesicEquidistants;
import org.ranok.geometry.offset.Side;
import org.ranok.math.Rect;
import org.ranok.text.InputException;
import org.ranok.text.Message;
import org.ranok.text.Numbers;

/**
 * Builds the equidistants of some lines.
 *
 * @param side by default outside if all lines are closed, else both
 */
public record Offset(List<Length> distances, Optional<Side> side, Tolerance tolerance) {
  /** As a fraction of the drawing's size. */
  private static final double MARGIN = 0.04;

  /** Plane coordinates are usually near the origin, or have few decimals. */
  private static final Rect NEAR_ORIGIN = new Rect(-10, -10, 10, 10);

  private static final double ROUNDING = 1e-6;

  public Offset {
    distances = distances.stream().distinct().toList();
    if (distances.stream().map(Length::isGeographic).distinct().count() != 1) {
      throw new InputException(Message.of("service.offset.distances-need-unit-every"));
    }
    if (!tolerance.isPercentage()
        && tolerance.amount().isGeographic() != distances.get(0).isGeographic()) {
      throw new InputException(Message.of("service.offset.tolerance-needs-unit-just"));
    }
  }

  /**
   * The lines with their source, what may be wrong with the input, and why a distance has no line.
   */
  public record Result(Drawing drawing, List<Message> warnings, List<Message> notes) {}

  /** Of the lines in a file. */
  public Result run(Path file, Environment environment) {
    CurveFiles.Lines read = CurveFiles.read(environment.files().register(file));
    Result result = run(read.curve());
    return distances.get(0).isGeographic() || !looksGeographic(read)
        ? result
        : new Result(
            result.drawing,
            List.of(Message.of("service.offset.looks-like-longitude-latitude", file)),
            result.notes);
  }

  public Result run(Curve curve) {
    boolean geographic = distances.get(0).isGeographic();
    Side where = side.orElse(curve.isClosed() ? Side.OUTSIDE : Side.BOTH);
    String unit =
        distances.stream().map(Length::unit).distinct().count() == 1
            ? distances.get(0).unit()
            : "m";
    List<LevelLine> network = new ArrayList<>();
    List<Message> notes = new ArrayList<>();
    for (Length length : distances) {
      double size = length.size();
      List<Polyline> lines =
          geographic
              ? GeodesicEquidistants.of(curve, size, where, tolerance.at(size))
              : Equidistants.of(curve, size, where, tolerance.at(size));
      lines.forEach(
          line -> network.add(new LevelLine(unit.equals("m") ? size : length.value(), line)));
      if (lines.isEmpty()) {
        notes.add(
            Message.of(
                "service.offset.no-equidistant-side-nothing",
                Numbers.exact(length.value()),
                length.unit(),
                where.label()));
      }
    }
    double farthest = distances.stream().mapToDouble(Length::size).max().orElseThrow();
    return new Result(
        drawing(
            network,
            unit,
            geographic ? GeodesicEquidistants.placedLike(curve, farthest) : curve.parts()),
        List.of(),
        notes);
  }

  /**
   * Unmarked numbers look so if they are in range, away from the origin, and have many decimals.
   */
  private static boolean looksGeographic(CurveFiles.Lines read) {
    Curve curve = read.curve();
    double hundredths = 100 * curve.parts().get(0).x(0);
    boolean fine = Math.abs(hundredths - Math.rint(hundredths)) > ROUNDING;
    return GeodesicEquidistants.isInDegrees(curve)
        && (read.markedGeographic() || (fine && !curve.box().meets(NEAR_ORIGIN)));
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
