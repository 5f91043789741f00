package org.ranok.jobs.render;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.geometry.LevelLine;
import org.ranok.graphics.picture.Colours;
import org.ranok.graphics.picture.Overlay;
import org.ranok.graphics.picture.ValueRange;
import org.ranok.graphics.solid.Body;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * What makes a view into a figure. Start from {@link #NONE}.
 *
 * @param overlay the names of functions and curves to draw over it
 * @param construction the t at which a Bézier curve among them shows de Casteljau's construction
 * @param range that of the field's colour scale
 * @param levels those of labelled level lines; an empty list stands for round ones
 */
public record Figure(
    List<String> overlay,
    OptionalDouble construction,
    String title,
    Optional<ValueRange> range,
    Optional<List<Double>> levels,
    boolean transparent,
    Marks marks,
    Shared shared) {
  public static final Figure NONE =
      new Figure(
          List.of(),
          OptionalDouble.empty(),
          "",
          Optional.empty(),
          Optional.empty(),
          false,
          Marks.of(List.of(), List.of()),
          new Shared(OptionalDouble.empty(), Optional.empty(), Optional.empty()));

  public static final int MAX_LEVELS = 100;
  private static final int MAX_TITLE = 300;

  /**
   * What was found beforehand: plain lines, level lines to be labelled, and a shape that the
   * function should have.
   */
  public record Marks(
      List<Overlay.Stroke> strokes, List<LevelLine> lines, Optional<ModelFunction> target) {
    public static Marks of(List<Overlay.Stroke> strokes, List<LevelLine> lines) {
      return new Marks(strokes, lines, Optional.empty());
    }

    public Marks against(ModelFunction wanted) {
      return new Marks(strokes, lines, Optional.of(wanted));
    }
  }

  /** What the frames of an animation have in common, in place of what each would choose. */
  public record Shared(
      OptionalDouble slope, Optional<ValueRange> values, Optional<Body.Ball> ball) {
    /** What suits this frame and another. */
    public Shared including(Shared other) {
      return new Shared(
          DoubleStream.concat(slope.stream(), other.slope.stream()).max(),
          Stream.concat(values.stream(), other.values.stream()).reduce(ValueRange::including),
          Stream.concat(ball.stream(), other.ball.stream()).reduce(Body.Ball::including));
    }
  }

  public Figure {
    if (overlay.size() > Colours.DISTINCT.size()) {
      throw new InputException(Message.of("render.figure.too-many", Colours.DISTINCT.size()));
    }
    if (!(construction.orElse(0) >= 0 && construction.orElse(0) <= 1)) {
      throw new InputException(Message.of("render.figure.construction"));
    }
    if (title.length() > MAX_TITLE) {
      throw new InputException(Message.of("render.figure.title", MAX_TITLE));
    }
    if (levels.isPresent()
        && (levels.get().size() > MAX_LEVELS
            || !levels.get().stream().allMatch(Double::isFinite))) {
      throw new InputException(Message.of("render.figure.levels", MAX_LEVELS));
    }
  }

  /** Whether it draws anything over a view of the rectangle. */
  boolean hasLayers() {
    return !overlay.isEmpty()
        || levels.isPresent()
        || !marks.strokes.isEmpty()
        || !marks.lines.isEmpty()
        || marks.target.isPresent();
  }

  boolean changesPixels() {
    return hasLayers() || !title.isEmpty() || range.isPresent() || transparent;
  }

  public Figure withOverlay(List<String> names) {
    return new Figure(
        List.copyOf(names), construction, title, range, levels, transparent, marks, shared);
  }

  public Figure withConstruction(double t) {
    return new Figure(
        overlay, OptionalDouble.of(t), title, range, levels, transparent, marks, shared);
  }

  public Figure withTitle(String text) {
    return new Figure(
        overlay,
        construction,
        text.replaceAll("\\s+", " ").strip(),
        range,
        levels,
        transparent,
        marks,
        shared);
  }

  public Figure withRange(ValueRange values) {
    return new Figure(
        overlay, construction, title, Optional.of(values), levels, transparent, marks, shared);
  }

  public Figure withLevels(double... values) {
    return new Figure(
        overlay,
        construction,
        title,
        range,
        Optional.of(
            Arrays.stream(values).map(level -> level + 0.0).sorted().distinct().boxed().toList()),
        transparent,
        marks,
        shared);
  }

  public Figure withoutBackground() {
    return new Figure(overlay, construction, title, range, levels, true, marks, shared);
  }

  public Figure withMarks(Marks others) {
    return new Figure(overlay, construction, title, range, levels, transparent, others, shared);
  }

  public Figure sharing(Shared others) {
    return new Figure(overlay, construction, title, range, levels, transparent, marks, others);
  }
}
