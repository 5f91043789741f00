package org.ranok.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ranok.concurrent.Progress;
import org.ranok.math.Rect;
import org.ranok.region.Measures;
import org.ranok.region.Region;
import org.ranok.text.Numbers;
import org.ranok.voxel.Voxelizer;

/** The measures of the region where a function is positive, and the function's extremes. */
public record Measurement(Rect rect, Measures region, Optional<Extremes> extremes) {
  private static final int DIGITS = 6;

  /** Relative to the other moments: a smaller product moment is rounding, and is shown as 0. */
  private static final double NEGLIGIBLE_PRODUCT = 1e-9;

  /** A bound of this size only says that a divisor may be 0. */
  private static final double NO_REAL_BOUND = 1e100;

  /** Only the voxelizer's rectangle counts, not its size. */
  public static Measurement of(Voxelizer voxelizer, Progress progress) {
    Rect rect = voxelizer.grid().rect();
    Measures region =
        Region.wherePositive(voxelizer.slice(), rect, voxelizer.workers(), progress.part(0, 3))
            .measures(progress.part(1, 3));
    return new Measurement(
        rect,
        region,
        Extremes.of(voxelizer.slice(), rect, voxelizer.workers(), progress.part(2, 3)));
  }

  /** One line for each figure. Places are rounded to a millionth of the rectangle. */
  public List<String> lines() {
    Measures.SecondMoments moments = region.moments();
    boolean hasProduct =
        !(Math.abs(moments.product())
            < NEGLIGIBLE_PRODUCT * Math.sqrt(moments.aboutX()) * Math.sqrt(moments.aboutY()));
    return List.of(
        "area       " + figure(region.area()),
        "perimeter  " + figure(region.perimeter()),
        "centroid   " + region.centroid().map(point -> point.formatWithin(rect)).orElse("none"),
        "min        " + extremes.map(both -> format(both.min())).orElse("none"),
        "max        " + extremes.map(both -> format(both.max())).orElse("none"),
        "area_error      " + errorBound(region.areaError()),
        "undefined_area  " + figure(region.undefinedArea()),
        "moments         "
            + figure(moments.aboutX())
            + ", "
            + figure(moments.aboutY())
            + ", "
            + figure(hasProduct ? moments.product() : 0));
  }

  /** What the user should know of the figures. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (region.isCut()) {
      notes.add(
          "the region is cut by the rectangle: only the part inside is measured, and the cut counts in the perimeter");
    }
    if (region.centroid().isEmpty()) {
      notes.add(
          region.doubt().isEmpty()
              ? "the function is nowhere positive in the rectangle"
              : "no place was found where the function is positive");
    } else if (region.areaError() > Region.AREA_TOLERANCE * region.area()) {
      notes.add(
          "the work limit, or the precision of numbers, kept the area from being proven to 1e-4: it is within "
              + errorBound(region.areaError())
              + " of "
              + figure(region.area()));
    }
    if (region.doubt().isPresent()) {
      notes.add(
          Contours.explain(region.doubt().get(), rect) + ", and the perimeter may be too short");
    } else if (region.centroid().isPresent()
        && region.perimeterError() > Region.PERIMETER_TOLERANCE * region.perimeter()) {
      notes.add(
          "the work limit kept the perimeter from being proven to 1e-3: it may be up to "
              + errorBound(region.perimeterError())
              + " longer");
    }
    if (region.undefinedArea() > region.areaError()) {
      notes.add(
          "the function is undefined over an area of "
              + figure(region.undefinedArea())
              + ", which counts as neither inside nor outside");
    }
    extremes.ifPresent(
        both -> {
          doubtAbout(both.min(), "min", "lower").ifPresent(notes::add);
          doubtAbout(both.max(), "max", "higher").ifPresent(notes::add);
        });
    return notes;
  }

  private Optional<String> doubtAbout(Extremes.Extreme extreme, String name, String beyond) {
    if (extreme.isPole()) {
      return Optional.of(
          "the function seems to have a pole at "
              + extreme.at().formatWithin(rect)
              + ": it may be unbounded there, so the "
              + name
              + " only shows the place");
    }
    if (Math.abs(extreme.value()) == Double.MAX_VALUE) {
      return Optional.of(
          "the "
              + name
              + " is the largest size of number, at which a long chain of R-operations stops growing");
    }
    return extreme
        .unproven()
        .map(
            doubt ->
                "the "
                    + name
                    + " is the best that was found within the work limit; bounds do not rule out a "
                    + beyond
                    + " value near "
                    + doubt.near().formatWithin(rect)
                    + (Math.abs(doubt.bound()) < NO_REAL_BOUND
                        ? ", as far as " + figure(doubt.bound())
                        : ""));
  }

  private String format(Extremes.Extreme extreme) {
    return figure(extreme.value()) + " at " + extreme.at().formatWithin(rect);
  }

  private static String figure(double value) {
    return Double.isFinite(value) ? Numbers.rounded(value, DIGITS) : "too large";
  }

  /** Two digits, which rounding must not make smaller. */
  private static String errorBound(double value) {
    return Double.isFinite(value)
        ? Numbers.rounded(
            new BigDecimal(value).round(new MathContext(2, RoundingMode.UP)).doubleValue(), 2)
        : "too large";
  }
}
