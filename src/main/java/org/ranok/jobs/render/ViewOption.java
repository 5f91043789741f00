package org.ranok.jobs.render;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ranok.graphics.picture.ValueRange;
import org.ranok.graphics.solid.Camera;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.OptionValues;

/**
 * The options of a view, by the names and in the forms that the command line gives them. The REPL
 * and the studio take the same.
 */
public enum ViewOption {
  AXES,
  BITS,
  CAMERA,
  UP,
  BOX,
  OVERLAY,
  CONSTRUCTION,
  TITLE,
  RANGE,
  LEVELS,
  TRANSPARENT,
  ANIMATE;

  /** Without the dashes. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<ViewOption> find(String label) {
    return Arrays.stream(values()).filter(option -> option.label().equals(label)).findFirst();
  }

  public boolean takesValue() {
    return this != AXES && this != TRANSPARENT;
  }

  /** With several, which are then checked together. */
  public static RenderOptions applyAll(RenderOptions options, Map<ViewOption, String> typed) {
    RenderOptions changed = options;
    for (Map.Entry<ViewOption, String> each : typed.entrySet()) {
      changed = each.getKey().apply(changed, each.getValue());
    }
    return changed.checked();
  }

  /** The options with this one set to a value as it was typed. */
  private RenderOptions apply(RenderOptions options, String text) {
    if (options.view() != View.SOLID && (this == CAMERA || this == UP || this == BOX)) {
      throw new InputException(Message.of("render.view-option.needs-solid"));
    }
    Figure figure = options.figure();
    try {
      return switch (this) {
        case AXES -> options.withAxes(true);
        case BITS -> options.withBits(bits(text));
        case CAMERA -> {
          double[] angles =
              OptionValues.numbers(text, 2, 2, Message.of("render.view-option.camera"));
          yield options.withCamera(options.camera().from(angles[0], angles[1]));
        }
        case UP ->
            options.withCamera(
                options.camera().with(OptionValues.choice(Camera.Up.values(), text)));
        case BOX -> options.withBox(BoxChoice.parse(text));
        case OVERLAY ->
            options.withFigure(figure.withOverlay(List.of(text.strip().split("[\\s,]+", -1))));
        case CONSTRUCTION ->
            options.withFigure(
                figure.withConstruction(
                    OptionValues.numbers(text, 1, 1, Message.of("render.view-option.t"))[0]));
        case ANIMATE -> options.withAnimation(Optional.of(Animation.parse(text)));
        case TITLE -> options.withFigure(figure.withTitle(text));
        case RANGE -> {
          double[] ends = OptionValues.numbers(text, 2, 2, Message.of("render.view-option.range"));
          yield options.withFigure(figure.withRange(new ValueRange(ends[0], ends[1])));
        }
        case LEVELS ->
            options.withFigure(
                text.equalsIgnoreCase("auto")
                    ? figure.withLevels()
                    : figure.withLevels(
                        OptionValues.numbers(
                            text,
                            1,
                            Figure.MAX_LEVELS,
                            Message.of("render.view-option.levels", Figure.MAX_LEVELS))));
        case TRANSPARENT -> options.withFigure(figure.withoutBackground());
      };
    } catch (InputException e) {
      throw new InputException(Message.of("render.view-option.in-option", label(), e.message()), e);
    }
  }

  private static int bits(String text) {
    double bits = OptionValues.numbers(text, 1, 1, Message.of("render.view-option.bits"))[0];
    if (bits != Math.rint(bits)) {
      throw new InputException(
          Message.of("render.render-options.m-image-bits-not", Numbers.exact(bits)));
    }
    return (int) bits;
  }
}
