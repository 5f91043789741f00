package org.ranok.differential;

import java.util.SplittableRandom;
import org.ranok.fixtures.Judge;
import org.ranok.fixtures.Judge.Side;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Measure;
import org.ranok.language.compile.Program;
import org.ranok.numerics.analysis.Extremes;
import org.ranok.numerics.analysis.Measurement;
import org.ranok.numerics.analysis.SolutionEdge;
import org.ranok.numerics.region.Measures;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.math.Rect;

/** Tests the figures of {@code measure} and their error bounds. */
final class MeasureCheck {
  private static final int SAMPLES_FOR_EXTREMES = 1000;

  /** The extremes are promised to about this fraction of the function's range. */
  private static final double EXTREME_TOLERANCE = 1e-3;

  private MeasureCheck() {}

  /** Samples show gross faults. */
  static void againstSamples(Script script) {
    Program program = script.compile();
    Judge judge = Judge.ofBoundary(program.function().model(), 0);
    Measurement found = new Measure(program.function(), program.sampling()).run(Check.SERIAL);
    found.report();
    if (judge.hasUnsettledArea(script.rect())) {
      return;
    }
    Measures region = found.region();
    SampledArea inside = SampledArea.of(script.rect(), at -> judge.side(at) == Side.ABOVE);
    if (!inside.allows(region.area(), region.areaError())) {
      throw new Disagreement("area", region.area(), "±", region.areaError(), "against", inside);
    }
    SampledArea undefined = SampledArea.of(script.rect(), at -> judge.side(at) == Side.UNDEFINED);
    if (!undefined.allows(region.undefinedArea(), region.areaError())) {
      throw new Disagreement("undefined area", region.undefinedArea(), "against", undefined);
    }
    found.extremes().ifPresent(both -> compareExtremes(both, judge, script.rect()));
  }

  private static void compareExtremes(Extremes both, Judge judge, Rect rect) {
    double range = both.max().value() - both.min().value();
    SplittableRandom random = new SplittableRandom(4);
    for (int k = 0; k < SAMPLES_FOR_EXTREMES; k++) {
      double[] at = {
        random.nextDouble(rect.x0(), rect.x1()), random.nextDouble(rect.y0(), rect.y1())
      };
      double value = judge.value(at);
      Extremes.Extreme nearer = value > both.max().value() ? both.max() : both.min();
      double excess = Math.max(value - both.max().value(), both.min().value() - value);
      if (Double.isFinite(value)
          && !nearer.isPole()
          && nearer.unproven().isEmpty()
          && excess > EXTREME_TOLERANCE * range
          && excess > EXTREME_TOLERANCE * range + 4 * judge.roundingAt(at)) {
        throw new Disagreement("extreme", nearer, "but", value, "at", at);
      }
    }
  }

  /**
   * A shape that is turned, scaled and moved meets other cells, and is measured here with other
   * threads. The two areas must agree within their own bounds, which tests those to the last digit.
   */
  static void againstSimilarShape(Script script) {
    Rect rect = script.rect();
    double radius = 0.45 * Math.min(rect.width(), rect.height());
    String centre = "(" + rect.centreX() + "), (" + rect.centreY() + ")";
    Script disc = script.wrapped("IF(CIRCLE(" + centre + ", " + radius + "), #0, -1)");
    if (Judge.ofBoundary(disc.compile().function().model(), 0).hasUnsettledArea(rect)) {
      return;
    }
    String toOrigin = "MOVE(#0, -(" + rect.centreX() + "), -(" + rect.centreY() + "))";
    Script similar = disc.wrapped("MOVE(SCALE(ROTATE(" + toOrigin + ", 0.7), 2), 3, -1)");
    Rect around =
        new Rect(3 - 2.1 * radius, -1 - 2.3 * radius, 3 + 2.4 * radius, -1 + 2.2 * radius);
    Measures own = measures(disc, rect, Check.SERIAL);
    Measures other = measures(similar, around, Check.PARALLEL);
    double error = own.areaError() + other.areaError() / 4;
    if (Math.abs(own.area() - other.area() / 4) > error
        || Math.abs(own.undefinedArea() - other.undefinedArea() / 4) > error) {
      throw new Disagreement("error bound", own, "but at twice the size", other);
    }
    if (script.text().length() % 4 == 0 && !own.equals(measures(disc, rect, Check.PARALLEL))) {
      throw new Disagreement("threads", own);
    }
  }

  private static Measures measures(Script script, Rect rect, Environment environment) {
    return SolutionEdge.measure(
        script.compile().function().model(), rect, environment.workers(), Progress.NONE);
  }
}
