package org.ranok.jobs.options;

import java.util.List;
import java.util.Optional;
import org.ranok.engine.voxel.Voxelizer.Approximation;
import org.ranok.graphics.picture.ValueRange;
import org.ranok.graphics.solid.Camera;
import org.ranok.jobs.render.Animation;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.jobs.render.Figure;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.View;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.OptionValues;

/** The options that choose a view and make it into a figure. */
public final class ViewOptions {
  public static final Message NEEDS_SOLID = Message.of("options.needs-solid-view");

  public static final Option<View> VIEW =
      Option.of("view", "VIEW", "view-options.view", View::named).offering(View.labels());
  public static final Option<Boolean> AXES = Option.flag("axes", "view-options.axes");
  public static final Option<BoxChoice> BOX =
      Option.of("box", "auto|x0,y0,z0,x1,y1,z1", "view-options.box", BoxChoice::parse);
  public static final Option<Animation> ANIMATE =
      Option.of("animate", "NAME=FROM:TO:FRAMES", "render.animate", Animation::parse);

  private static final Option<Integer> BITS =
      Option.of("bits", "8|16|24", "view-options.bits", ViewOptions::bits);
  private static final Option<Approximation> APPROXIMATION =
      Option.choice(
          "approximation", "exact|grid", "view-options.approximation", Approximation.values());
  private static final Option<double[]> CAMERA =
      Option.of("camera", "AZIMUTH,ELEVATION", "view-options.camera", ViewOptions::angles);
  private static final Option<Camera.Up> UP =
      Option.choice("up", "x|y|z", "view-options.up", Camera.Up.values());
  private static final Option<double[]> LEVELS =
      Option.of("levels", "auto|a,b,...", "view-options.levels", ViewOptions::levels)
          .repeating(Option.Repeats.JOINED);
  private static final Option<List<String>> OVERLAY =
      Option.of("overlay", "a,b,...", "figure-options.overlay", ViewOptions::names)
          .repeating(Option.Repeats.JOINED);
  private static final Option<Double> CONSTRUCTION =
      Option.of("construction", "T", "figure-options.construction", ViewOptions::construction);
  private static final Option<String> TITLE = Option.text("title", "TEXT", "figure-options.title");
  private static final Option<ValueRange> RANGE =
      Option.of("range", "LOW,HIGH", "figure-options.range", ViewOptions::range);
  private static final Option<Boolean> TRANSPARENT =
      Option.flag("transparent", "figure-options.transparent");

  /** These options also apply to the picture under a contour or a path. */
  public static final List<Option<?>> FIGURE =
      List.of(OVERLAY, CONSTRUCTION, TITLE, RANGE, TRANSPARENT);

  public static final List<Option<?>> ALL =
      Option.table(
          List.of(
              VIEW,
              AXES,
              BITS,
              APPROXIMATION,
              solidOnly(CAMERA),
              solidOnly(UP),
              solidOnly(BOX),
              LEVELS),
          FIGURE);

  private ViewOptions() {}

  /** Applies the options of {@link #ALL} and {@link #ANIMATE} to those that are in force. */
  public static RenderOptions applyTo(RenderOptions inForce, GivenOptions given) {
    return OptionException.checking(
        () -> {
          RenderOptions options = withFigure(inForce, given);
          Camera camera = options.camera();
          if (given.has(CAMERA)) {
            camera = camera.from(given.get(CAMERA)[0], given.get(CAMERA)[1]);
          }
          return options
              .withBits(given.find(BITS).orElse(options.bits()))
              .withApproximation(given.find(APPROXIMATION).orElse(options.approximation()))
              .withCamera(camera.with(given.find(UP).orElse(camera.upright())))
              .withBox(given.find(BOX).orElse(options.box()))
              .withFigure(
                  given.find(LEVELS).map(options.figure()::withLevels).orElse(options.figure()))
              .withAnimation(given.find(ANIMATE))
              .checked();
        });
  }

  /** Applies only the view, the axes and the options of {@link #FIGURE}. */
  public static RenderOptions withFigure(RenderOptions inForce, GivenOptions given) {
    Figure figure = inForce.figure();
    figure = given.find(OVERLAY).map(figure::withOverlay).orElse(figure);
    figure = given.find(CONSTRUCTION).map(figure::withConstruction).orElse(figure);
    figure = given.find(TITLE).map(figure::withTitle).orElse(figure);
    figure = given.find(RANGE).map(figure::withRange).orElse(figure);
    return inForce
        .withView(given.find(VIEW).orElse(inForce.view()))
        .withAxes(given.get(AXES))
        .withFigure(given.get(TRANSPARENT) ? figure.withoutBackground() : figure);
  }

  private static Option<?> solidOnly(Option<?> option) {
    return option.refusedUnless(
        given -> given.find(VIEW).equals(Optional.of(View.SOLID)), NEEDS_SOLID);
  }

  private static double[] angles(String text) {
    return OptionValues.numbers(text, 2, 2, Message.of("options.form.camera"));
  }

  private static List<String> names(String text) {
    return Figure.NONE.withOverlay(List.of(text.strip().split("[\\s,]+", -1))).overlay();
  }

  private static int bits(String text) {
    double bits = OptionValues.numbers(text, 1, 1, Message.of("options.form.bits"))[0];
    if (bits != Math.rint(bits)) {
      throw new InputException(Message.of("render.options.bad-bits", Numbers.exact(bits)));
    }
    return (int) bits;
  }

  /** Reads the levels. The word auto gives an empty list, which asks for round levels. */
  private static double[] levels(String text) {
    Message form = Message.of("options.form.figure-levels", Figure.MAX_LEVELS);
    return text.equalsIgnoreCase("auto")
        ? new double[0]
        : OptionValues.numbers(text, 1, Figure.MAX_LEVELS, form);
  }

  /** Reads t, and has {@link Figure} check it now, so that an error names the option. */
  private static double construction(String text) {
    double t = OptionValues.numbers(text, 1, 1, Message.of("options.form.construction"))[0];
    return Figure.NONE.withConstruction(t).construction().orElseThrow();
  }

  private static ValueRange range(String text) {
    double[] ends = OptionValues.numbers(text, 2, 2, Message.of("options.form.range"));
    return new ValueRange(ends[0], ends[1]);
  }
}
