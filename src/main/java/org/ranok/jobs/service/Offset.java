package org.ranok.jobs.service;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.ranok.formats.CoordinateSystem;
import org.ranok.formats.Drawing;
import org.ranok.formats.curve.CurveFiles;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Extent;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.offset.ArcFit;
import org.ranok.geometry.offset.Equidistants;
import org.ranok.geometry.offset.EvenSpacing;
import org.ranok.geometry.offset.GeodesicEquidistants;
import org.ranok.geometry.offset.Side;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.OptionException;
import org.ranok.support.math.Rect;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Remark;

/**
 * Builds the equidistants (offset curves) of some lines, in the plane or on the globe.
 *
 * @param side the side of the lines; by default it is outside if all are closed, and else both
 * @param withArcs whether the formats that have arcs get them
 * @param step the greatest spacing of the points, if they are to be spaced evenly
 */
public record Offset(
    List<Length> distances,
    Optional<Side> side,
    Tolerance tolerance,
    boolean withArcs,
    Optional<Length> step) {
  /** Fitting arcs to lines in degrees may use this fraction of the tolerance. */
  private static final double ARC_FIT_FRACTION = 0.5;

  /** Formats without arcs get chords, which stray by at most this fraction of the tolerance. */
  private static final double CHORD_FRACTION = 0.1;

  /** The margin is this fraction of the drawing's size. */
  private static final double MARGIN = 0.04;

  /** Plane coordinates are usually near the origin, or have few decimals. */
  private static final Rect NEAR_ORIGIN = new Rect(-10, -10, 10, 10);

  /** A count of hundredths that is this near to a whole number is taken for one. */
  private static final double HUNDREDTHS_EPSILON = 1e-6;

  private static final Option<List<Length>> DISTANCE =
      Option.of("distance", "h1,h2,...", "offset.distances", Length::parseAll)
          .repeating(Option.Repeats.JOINED)
          .required();
  private static final Option<Side> SIDE =
      Option.choice("side", "SIDE", "offset.side", Side.values());
  private static final Option<Tolerance> TOLERANCE =
      Option.of("tolerance", "T", "offset.tolerance", Tolerance::parse).orElse(Tolerance.DEFAULT);
  private static final Option<Boolean> ARCS = Option.flag("arcs", "offset.arcs");
  private static final Option<Length> STEP = Option.of("step", "D", "offset.step", Length::parse);
  public static final List<Option<?>> OPTIONS = List.of(DISTANCE, SIDE, TOLERANCE, ARCS, STEP);

  public static Offset of(GivenOptions given) {
    return OptionException.checking(
        () ->
            new Offset(
                given.get(DISTANCE),
                given.find(SIDE),
                given.get(TOLERANCE),
                given.get(ARCS),
                given.find(STEP)));
  }

  public Offset {
    distances = distances.stream().distinct().toList();
    Length.checkAlike(distances);
    if (!tolerance.isPercentage()
        && tolerance.amount().isGeographic() != distances.get(0).isGeographic()) {
      throw new InputException(Message.of("service.offset.tolerance-unit"));
    }
    if (step.isPresent() && step.get().isGeographic() != distances.get(0).isGeographic()) {
      throw new InputException(Message.of("service.offset.step-unit"));
    }
    if (step.isPresent() && withArcs) {
      throw new InputException(Message.of("service.offset.arcs-and-step"));
    }
  }

  /** The equidistants with their source, and remarks on the input and on empty results. */
  public record Result(Drawing drawing, List<Remark> remarks) {}

  /** Builds the equidistants of the lines in a file. */
  public Result run(Path file, Environment environment) {
    CurveFiles.Lines read =
        CurveFiles.read(
            environment.files().register(file),
            isGeographic() ? CurveFiles.Surface.GLOBE : CurveFiles.Surface.PLANE);
    List<Remark> remarks = new ArrayList<>(read.remarks());
    if (isGeographic() && read.system().isPresent() && !read.markedGeographic()) {
      throw new DataFileException(
          file, Message.of("service.offset.projected", file, read.system().get().label()));
    }
    if (!isGeographic() && looksGeographic(read)) {
      remarks.add(Remark.warning(Message.of("service.offset.degrees-without-unit", file)));
    }
    return run(read.curve(), read.system(), remarks);
  }

  public Result run(Curve curve) {
    return run(curve, Optional.empty(), new ArrayList<>());
  }

  private Result run(Curve curve, Optional<CoordinateSystem> system, List<Remark> remarks) {
    if (tolerance.isPercentage() && tolerance.amount().isGeographic()) {
      String number = Numbers.exact(tolerance.amount().value());
      remarks.add(Remark.warning(Message.of("service.offset.unit-in-percentage", number)));
    }
    Side where = side.orElse(curve.isClosed() ? Side.OUTSIDE : Side.BOTH);
    String unit =
        distances.stream().map(Length::unit).distinct().count() == 1
            ? distances.get(0).unit()
            : "m";
    List<LevelLine> equidistants = new ArrayList<>();
    List<LevelLine> arcs = new ArrayList<>();
    for (Length length : distances) {
      double level = unit.equals("m") ? length.size() : length.value();
      double allowed = tolerance.at(length.size());
      double chordError =
          CHORD_FRACTION * (isGeographic() ? GeodesicEquidistants.degreesWithin(allowed) : allowed);
      List<Polyline> lines = lines(curve, length.size(), where);
      for (Polyline line : lines) {
        arcs.add(new LevelLine(level, line));
        equidistants.add(new LevelLine(level, line.refined(chordError)));
      }
      if (lines.isEmpty()) {
        String number = Numbers.exact(length.value());
        remarks.add(
            Remark.note(
                Message.of("service.offset.no-equidistant", number, length.unit(), where.label())));
      }
    }
    double farthest = distances.stream().mapToDouble(Length::size).max().orElseThrow();
    List<Polyline> source =
        isGeographic() ? GeodesicEquidistants.placedLike(curve, farthest) : curve.parts();
    return new Result(
        new Drawing(
            equidistants, arcs, "distance", unit, source, frame(equidistants, source), system),
        remarks);
  }

  private List<Polyline> lines(Curve curve, double distance, Side where) {
    double allowed = tolerance.at(distance);
    if (!isGeographic()) {
      return withArcs
          ? Equidistants.withArcs(curve, distance, where, allowed)
          : spaced(Equidistants.of(curve, distance, where, allowed), Point::distanceTo);
    }
    if (!withArcs) {
      return spaced(
          GeodesicEquidistants.of(curve, distance, where, allowed), GeodesicEquidistants::between);
    }
    return GeodesicEquidistants.of(curve, distance, where, (1 - ARC_FIT_FRACTION) * allowed)
        .stream()
        .map(
            line -> ArcFit.of(line, GeodesicEquidistants.degreesWithin(ARC_FIT_FRACTION * allowed)))
        .toList();
  }

  private List<Polyline> spaced(List<Polyline> lines, ToDoubleBiFunction<Point, Point> distance) {
    return step.isEmpty()
        ? lines
        : lines.stream().map(line -> EvenSpacing.of(line, step.get().size(), distance)).toList();
  }

  private boolean isGeographic() {
    return distances.get(0).isGeographic();
  }

  /**
   * Guesses whether coordinates are longitude and latitude. If the file does not say, they must be
   * in range, lie away from the origin, and have more than two decimals.
   */
  private static boolean looksGeographic(CurveFiles.Lines read) {
    Curve curve = read.curve();
    double hundredths = 100 * curve.parts().get(0).x(0);
    boolean hasManyDecimals = Math.abs(hundredths - Math.rint(hundredths)) > HUNDREDTHS_EPSILON;
    return GeodesicEquidistants.isInDegrees(curve)
        && (read.markedGeographic()
            || (read.system().isEmpty() && hasManyDecimals && !curve.box().meets(NEAR_ORIGIN)));
  }

  private static Rect frame(List<LevelLine> equidistants, List<Polyline> source) {
    Extent extent = new Extent();
    extent.addAll(source);
    extent.addAll(equidistants.stream().map(LevelLine::line).toList());
    Rect all = extent.rect();
    double margin = MARGIN * Math.max(all.width(), all.height());
    return new Rect(all.x0() - margin, all.y0() - margin, all.x1() + margin, all.y1() + margin);
  }
}
