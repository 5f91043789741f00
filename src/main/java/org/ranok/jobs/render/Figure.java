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
 * The additions that turn a view into a figure, such as a title. Start from {@link #NONE}.
 *
 * @param overlay the names of functions and curves to draw over it
 * @param construction the t at which an overlaid Bézier curve shows de Casteljau's construction
 * @param range the range of values of the field's colour scale
 * @param levels the values of labelled level lines; an empty list asks for round values
 */
public record Figure(
    List<String> overlay,
    OptionalDouble construction,
    String title,
    Optional<ValueRange> range,
    Optional<List<Double>> levels,
    boolean transparent,
    Marks marks,
    Scales scales) {
  public static final Figure NONE =
      new Figure(
          List.of(),
          OptionalDouble.empty(),
          "",
          Optional.empty(),
          Optional.empty(),
          false,
          Marks.of(List.of(), List.of()),
          new Scales(OptionalDouble.empty(), Optional.empty(), Optional.empty()));

  public static final int MAX_LEVELS = 100;
  private static final int MAX_TITLE = 300;

  /**
   * Results of other jobs that are drawn over the view: plain lines, level lines to be labelled,
   * and a target shape with which the function is compared.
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

  /** The scales that all frames of an animation use, in place of what each would choose. */
  public record Scales(
      OptionalDouble slope, Optional<ValueRange> values, Optional<Body.Ball> ball) {
    /** Returns scales that are wide enough for both frames. */
    public Scales including(Scales other) {
      return new Scales(
          DoubleStream.concat(slope.stream(), other.slope.stream()).max(),
          Stream.concat(values.stream(), other.values.stream()).reduce(ValueRange::including),
          Stream.concat(ball.stream(), other.ball.stream()).reduce(Body.Ball::including));
    }
  }

  public Figure {
    if (overlay.size() > Colours.DISTINCT.size()) {
      throw new InputException(
          Message.of("render.figure.too-many-overlays", Colours.DISTINCT.size()));
    }
    if (!(construction.orElse(0) >= 0 && construction.orElse(0) <= 1)) {
      throw new InputException(Message.of("render.figure.bad-construction"));
    }
    if (title.length() > MAX_TITLE) {
      throw new InputException(Message.of("render.figure.long-title", MAX_TITLE));
    }
    if (levels.isPresent()
        && (levels.get().size() > MAX_LEVELS
            || !levels.get().stream().allMatch(Double::isFinite))) {
      throw new InputException(Message.of("render.figure.bad-levels", MAX_LEVELS));
    }
  }

  /** Tells whether anything is drawn over a view of the rectangle. */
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
        List.copyOf(names), construction, title, range, levels, transparent, marks, scales);
  }

  public Figure withConstruction(double t) {
    return new Figure(
        overlay, OptionalDouble.of(t), title, range, levels, transparent, marks, scales);
  }

  public Figure withTitle(String text) {
    String line = text.replaceAll("\\s+", " ").strip();
    return new Figure(overlay, construction, line, range, levels, transparent, marks, scales);
  }

  public Figure withRange(ValueRange values) {
    return new Figure(
        overlay, construction, title, Optional.of(values), levels, transparent, marks, scales);
  }

  public Figure withLevels(double... values) {
    // Adding zero turns -0 into 0, so that the two count as one level.
    List<Double> sorted =
        Arrays.stream(values).map(level -> level + 0.0).sorted().distinct().boxed().toList();
    return new Figure(
        overlay, construction, title, range, Optional.of(sorted), transparent, marks, scales);
  }

  public Figure withoutBackground() {
    return new Figure(overlay, construction, title, range, levels, true, marks, scales);
  }

  public Figure withMarks(Marks others) {
    return new Figure(overlay, construction, title, range, levels, transparent, others, scales);
  }

  public Figure withScales(Scales others) {
    return new Figure(overlay, construction, title, range, levels, transparent, marks, others);
  }
}
