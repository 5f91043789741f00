package org.ranok.jobs.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.Sampling;
import org.ranok.graphics.picture.Picture;
import org.ranok.jobs.help.Lesson;
import org.ranok.jobs.render.Figure;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.View;
import org.ranok.jobs.service.CompareShapes;
import org.ranok.jobs.service.Compile;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Render;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.Program;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.language.syntax.Source;
import org.ranok.numerics.analysis.ShapeDifference;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * An answer key: a right answer against which others are marked. An answer must have its shape
 * within its rectangle, and meet its expect comments.
 */
public final class Key {
  public static final double DEFAULT_TOLERANCE = 1e-4;

  /** An error below this fraction of the key's area is accurate enough for any tolerance. */
  private static final double NEGLIGIBLE_ERROR = 1e-6;

  private static final int DIGITS = 3;
  private static final int PICTURE_SIDE = 280;

  /** Arcs are followed to this fraction of their size, so that one has the area of its circle. */
  private static final double ARC_FLATNESS = 2e-6;

  private final ScriptFunction function;
  private final double tolerance;
  private final CompareShapes shapes;

  /** Makes a key, which must meet its own expectations. The tolerance is a fraction of its area. */
  public static Key of(Program program, double tolerance, Environment environment) {
    if (!(tolerance >= 0 && tolerance <= 1)) {
      throw new InputException(Message.of("testing.key.bad-tolerance"));
    }
    for (Expectation own : expectations(program, program.function())) {
      if (!own.isMet()) {
        throw new InputException(
            Message.of(
                "testing.key.unmet-expectation",
                own.comment().place(),
                own.problem().orElseThrow()));
      }
    }
    return new Key(program, tolerance, environment);
  }

  public static Key of(Lesson lesson, Environment environment) {
    return of(compile(sourceOf(lesson), environment), DEFAULT_TOLERANCE, environment);
  }

  /** Makes a key of a program that has the right shape, but may fail its own expectations. */
  public static Key ofShape(Program program, Environment environment) {
    return new Key(program, DEFAULT_TOLERANCE, environment);
  }

  private Key(Program program, double tolerance, Environment environment) {
    function = program.function().withFinerArcs(ARC_FLATNESS);
    this.tolerance = tolerance;
    shapes = new CompareShapes(function, tolerance, environment);
  }

  public static Source sourceOf(Lesson lesson) {
    return new Source(lesson.name(), lesson.key(), Path.of(""));
  }

  public static Program compile(Source key, Environment environment) {
    return new Compile(key, CompileOptions.DEFAULT).run(environment).program();
  }

  public ScriptFunction function() {
    return function;
  }

  /** Returns the limits of the comparison, which are reported with a verdict of right. */
  public List<Message> caveats() {
    List<Message> caveats = new ArrayList<>();
    if (shapes.isCutByDefault()) {
      caveats.add(Message.of("testing.key.cut-shape"));
    }
    if (shapes.sliceCount() > 1) {
      caveats.add(Message.of("testing.key.slices", shapes.sliceCount()));
    }
    return caveats;
  }

  public double tolerance() {
    return tolerance;
  }

  /** Marks an answer by the area where it differs from the key, and by the key's expectations. */
  public Mark mark(ScriptFunction answer, Environment environment) {
    ShapeDifference difference = shapes.run(answer.withFinerArcs(ARC_FLATNESS), environment);
    double allowed = tolerance * shapes.area();
    // What is within the error of the measurement is not known to be a difference.
    boolean isAccurate = difference.error() <= Math.max(allowed, NEGLIGIBLE_ERROR * shapes.area());
    double total = isAccurate && difference.total() <= difference.error() ? 0 : difference.total();
    List<Message> remarks =
        new ArrayList<>(total > allowed ? remarksOn(difference, allowed) : List.of());
    List<Expectation> expectations = expectations(answer);
    expectations.forEach(each -> each.problem().ifPresent(remarks::add));
    Mark.Verdict verdict = remarks.isEmpty() ? Mark.Verdict.RIGHT : Mark.Verdict.WRONG;
    if (!isAccurate
        && expectations.stream().allMatch(Expectation::isMet)
        && Math.abs(total - allowed) < difference.error()) {
      remarks.add(
          Message.of("testing.key.doubt", Numbers.rounded(difference.error() / shapes.area(), 2)));
    }
    difference.objection().ifPresent(remarks::add);
    if (verdict == Mark.Verdict.RIGHT) {
      remarks.addAll(caveats());
    }
    return new Mark(verdict, OptionalDouble.of(total / shapes.area()), remarks);
  }

  /** Draws the answer over the key's rectangle, with its missing and extra parts in colour. */
  Picture picture(ScriptFunction answer, Environment environment) {
    ScriptFunction sliced =
        shapes.sliceCount() > 1 && answer.axes().size() > 2
            ? answer.slicedAt(function().model().point()[2])
            : answer;
    Grid grid = Grid.over(function.program().sampling().rect(), PICTURE_SIDE);
    return new Render(sliced, Sampling.of(grid), RenderOptions.of(View.FLAT))
        .marked(Figure.NONE.marks().against(function.model()))
        .run(environment)
        .picture();
  }

  /** Checks the key's expectations against an answer. */
  public List<Expectation> expectations(ScriptFunction answer) {
    return expectations(function.program(), answer);
  }

  private static List<Expectation> expectations(Program program, ScriptFunction function) {
    return program
        .recipe()
        .map(recipe -> Expectation.check(recipe.source(), function))
        .orElse(List.of());
  }

  private List<Message> remarksOn(ShapeDifference difference, double allowed) {
    List<Message> parts = new ArrayList<>();
    // At least one of the three kinds has a third of the total, so one is always named.
    double minArea = Math.min(difference.total() / 3, Math.max(allowed / 3, difference.error()));
    if (difference.missing() >= minArea) {
      parts.add(Message.of("testing.key.missing", percent(difference.missing())));
    }
    if (difference.extra() >= minArea) {
      parts.add(Message.of("testing.key.extra", percent(difference.extra())));
    }
    if (difference.undefined() >= minArea) {
      parts.add(Message.of("testing.key.undefined", percent(difference.undefined())));
    }
    return parts;
  }

  private String percent(double area) {
    double percent = 100 * area / shapes.area();
    return percent < 1000 ? Numbers.rounded(percent, DIGITS) : Numbers.exact(Math.rint(percent));
  }
}
