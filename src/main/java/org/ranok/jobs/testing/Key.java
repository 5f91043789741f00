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
 * A right answer, against which others are marked: by their shape within its rectangle, and by its
 * expect comments.
 */
public final class Key {
  public static final double DEFAULT_TOLERANCE = 1e-4;

  /** Of the key's area: a measurement with this error is accurate, however small the tolerance. */
  private static final double NEGLIGIBLE_ERROR = 1e-6;

  private static final int DIGITS = 3;
  private static final int PICTURE_SIDE = 280;

  /** Arcs are followed to this fraction of their size, so that one has the area of its circle. */
  private static final double ARC_FLATNESS = 2e-6;

  private final Program program;
  private final ScriptFunction function;
  private final double tolerance;
  private final CompareShapes shapes;

  /**
   * The tolerance is a fraction of the key's area. A key that fails its own expectations is
   * refused.
   */
  public static Key of(Program program, double tolerance, Environment environment) {
    if (!(tolerance >= 0 && tolerance <= 1)) {
      throw new InputException(Message.of("testing.key.tolerance"));
    }
    ScriptFunction function = refined(program.function());
    for (Expectation own : expectations(program, function)) {
      if (!own.isMet()) {
        throw new InputException(
            Message.of("testing.key.unmet", own.comment().place(), own.problem().orElseThrow()));
      }
    }
    return new Key(function, tolerance, environment);
  }

  public static Key of(Lesson lesson, Environment environment) {
    return of(compile(sourceOf(lesson), environment), DEFAULT_TOLERANCE, environment);
  }

  /** Of a program that may have only the right shape, and not the values that it expects. */
  public static Key ofShape(Program program, Environment environment) {
    return new Key(refined(program.function()), DEFAULT_TOLERANCE, environment);
  }

  private Key(ScriptFunction function, double tolerance, Environment environment) {
    program = function.program();
    this.function = function;
    this.tolerance = tolerance;
    shapes = new CompareShapes(function, tolerance, environment);
  }

  private static ScriptFunction refined(ScriptFunction function) {
    return function.withFinerArcs(ARC_FLATNESS);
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

  /** What a right verdict has not seen. */
  public List<Message> caveats() {
    List<Message> caveats = new ArrayList<>();
    if (shapes.isCutByDefault()) {
      caveats.add(Message.of("testing.key.cut"));
    }
    if (shapes.sliceCount() > 1) {
      caveats.add(Message.of("testing.key.slices", shapes.sliceCount()));
    }
    return caveats;
  }

  public double tolerance() {
    return tolerance;
  }

  public Mark mark(ScriptFunction given, Environment environment) {
    ScriptFunction answer = refined(given);
    ShapeDifference difference = shapes.run(answer, environment);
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

  /** The answer over the key's rectangle, with its missing and extra parts in colour. */
  Picture picture(ScriptFunction answer, Environment environment) {
    ScriptFunction sliced =
        shapes.sliceCount() > 1 && answer.axes().size() > 2
            ? answer.slicedAt(function().model().point()[2])
            : answer;
    return new Render(
            sliced,
            Sampling.of(Grid.over(program.sampling().rect(), PICTURE_SIDE)),
            RenderOptions.of(View.FLAT))
        .marked(Figure.NONE.marks().against(function().model()))
        .run(environment)
        .picture();
  }

  /** The key's own, as this function meets them. */
  public List<Expectation> expectations(ScriptFunction function) {
    return expectations(program, function);
  }

  private static List<Expectation> expectations(Program program, ScriptFunction function) {
    return program
        .recipe()
        .map(recipe -> Expectation.check(recipe.source(), function))
        .orElse(List.of());
  }

  private List<Message> remarksOn(ShapeDifference difference, double allowed) {
    List<Message> parts = new ArrayList<>();
    // Of the three kinds, at least one has a third of the total, and so is always named.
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
