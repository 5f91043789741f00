package org.ranok.numerics.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.numerics.region.Measures;
import org.ranok.numerics.region.Region;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Report;

/**
 * The measures of the region where a function is positive, and the function's extremes.
 *
 * @param depth where the slice lies, if the function is a body
 */
public record Measurement(
    Rect rect, Measures region, Optional<Extremes> extremes, OptionalDouble depth) {
  private static final int DIGITS = 6;
  private static final int VALUE_COLUMN = 11;

  /** A product moment below this fraction of the other moments is rounding, and shown as 0. */
  private static final double NEGLIGIBLE_PRODUCT = 1e-9;

  /** A bound of this size only says that a divisor may be 0. */
  private static final double NO_REAL_BOUND = 1e100;

  public static Measurement of(
      ModelFunction function, Rect rect, Workers workers, Progress progress) {
    Measures region = SolutionEdge.measure(function, rect, workers, progress.part(0, 2));
    return new Measurement(
        rect,
        region,
        Extremes.of(function, rect, workers, progress.part(1, 2)),
        OptionalDouble.empty());
  }

  public Measurement ofSliceAt(double place) {
    return new Measurement(rect, region, extremes, OptionalDouble.of(place));
  }

  /** Places are rounded to a millionth of the rectangle. */
  public Report report() {
    Measures.SecondMoments moments = region.moments();
    boolean hasProduct =
        !(Math.abs(moments.product())
            < NEGLIGIBLE_PRODUCT * Math.sqrt(moments.aboutX()) * Math.sqrt(moments.aboutY()));
    Object none = Message.of("analysis.none");
    return new Report(
        List.of(
            new Report.Figure("area", figure(region.area())),
            new Report.Figure("perimeter", figure(region.perimeter())),
            new Report.Figure(
                "centroid",
                region.centroid().<Object>map(point -> point.formatWithin(rect)).orElse(none)),
            new Report.Figure("min", extremes.<Object>map(both -> format(both.min())).orElse(none)),
            new Report.Figure("max", extremes.<Object>map(both -> format(both.max())).orElse(none)),
            new Report.Figure("area_error", errorBound(region.areaError())),
            new Report.Figure("undefined_area", figure(region.undefinedArea())),
            new Report.Figure(
                "moments",
                figure(moments.aboutX())
                    + ", "
                    + figure(moments.aboutY())
                    + ", "
                    + figure(hasProduct ? moments.product() : 0))),
        VALUE_COLUMN,
        notes());
  }

  /** Returns what the user should know about the figures. */
  public List<Message> notes() {
    List<Message> notes = new ArrayList<>();
    region.objection().ifPresent(notes::add);
    depth.ifPresent(place -> notes.add(Message.of("analysis.measurement.slice", figure(place))));
    if (region.isCut()) {
      notes.add(Message.of("analysis.measurement.cut-by-rectangle"));
    }
    if (region.centroid().isEmpty()) {
      notes.add(
          region.doubt().isEmpty()
              ? Message.of("analysis.measurement.empty")
              : Message.of("analysis.measurement.not-found"));
    } else if (region.areaError() > Region.AREA_TOLERANCE * region.area()) {
      notes.add(
          Message.of(
              "analysis.measurement.unproven-area",
              errorBound(region.areaError()),
              figure(region.area())));
    }
    if (region.doubt().isPresent()) {
      notes.add(
          Message.of(
              "analysis.measurement.in-doubt",
              region.doubt().get().near().formatWithin(rect),
              Numbers.rounded(region.doubt().get().thickness(), 2)));
    } else if (region.centroid().isPresent()
        && region.perimeterError() > Region.PERIMETER_TOLERANCE * region.perimeter()) {
      notes.add(
          Message.of(
              "analysis.measurement.unproven-perimeter", errorBound(region.perimeterError())));
    }
    if (region.undefinedArea() > region.areaError()) {
      notes.add(
          Message.of("analysis.measurement.partly-undefined", figure(region.undefinedArea())));
    }
    extremes.flatMap(both -> doubtAbout(both.min(), "min")).ifPresent(notes::add);
    extremes.flatMap(both -> doubtAbout(both.max(), "max")).ifPresent(notes::add);
    return notes;
  }

  private Optional<Message> doubtAbout(Extremes.Extreme extreme, String name) {
    if (extreme.isPole()) {
      return Optional.of(
          Message.of("analysis.measurement.pole", extreme.at().formatWithin(rect), name));
    }
    if (Math.abs(extreme.value()) == Double.MAX_VALUE) {
      return Optional.of(Message.of("analysis.measurement.saturated", name));
    }
    if (extreme.unproven().isEmpty()) {
      return Optional.empty();
    }
    double bound = extreme.unproven().get().bound();
    String near = extreme.unproven().get().near().formatWithin(rect);
    return Optional.of(
        Math.abs(bound) < NO_REAL_BOUND
            ? Message.of("analysis.measurement.unproven-to", name, near, figure(bound))
            : Message.of("analysis.measurement.unproven", name, near));
  }

  private Message format(Extremes.Extreme extreme) {
    return Message.of(
        "analysis.measurement.value-at", figure(extreme.value()), extreme.at().formatWithin(rect));
  }

  private static Object figure(double value) {
    return Double.isFinite(value)
        ? Numbers.rounded(value, DIGITS)
        : Message.of("analysis.measurement.too-large");
  }

  /** Rounds up to two digits, so that the result is still a bound. */
  private static Object errorBound(double value) {
    return Double.isFinite(value)
        ? Numbers.rounded(
            new BigDecimal(value).round(new MathContext(2, RoundingMode.UP)).doubleValue(), 2)
        : Message.of("analysis.measurement.too-large");
  }
}
