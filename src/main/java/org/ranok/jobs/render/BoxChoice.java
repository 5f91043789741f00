package org.ranok.jobs.render;

import java.util.Optional;
import org.ranok.engine.voxel.Sampling;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.graphics.solid.BoxFinder;
import org.ranok.language.compile.Axis;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.OptionValues;

/** Chooses the box in which a body is drawn, measured or meshed. */
public record BoxChoice(Kind kind, Optional<Box> given) {
  public static final BoxChoice RANGES = new BoxChoice(Kind.RANGES, Optional.empty());
  public static final BoxChoice AUTO = new BoxChoice(Kind.AUTO, Optional.empty());
  public static final BoxChoice RANGES_OR_AUTO =
      new BoxChoice(Kind.RANGES_OR_AUTO, Optional.empty());

  /** How the box is found, unless it is given. */
  public enum Kind {
    /** The box is the rectangle, with the third argument's range as its height. */
    RANGES,
    /** The box is fitted to the body. It is an error if none can be found. */
    AUTO,
    /** The box is fitted to the body if that succeeds and no ranges are given. */
    RANGES_OR_AUTO
  }

  public static BoxChoice of(Box box) {
    return new BoxChoice(Kind.RANGES, Optional.of(box));
  }

  public static BoxChoice parse(String text) {
    return text.equalsIgnoreCase("auto")
        ? AUTO
        : of(Box.ofCorners(OptionValues.numbers(text, 6, 6, Message.of("render.box-choice.form"))));
  }

  /** Tells whether the script or its user has said where to look. */
  public static boolean hasRanges(ScriptFunction function, Sampling sampling) {
    return sampling.isRectGiven() || function.program().givesRanges();
  }

  /** Finds the box, and refuses a function of two arguments. */
  public BoxFinder.Found resolve(ScriptFunction function, Sampling sampling) {
    if (function.axes().size() < 3) {
      throw new InputException(Message.of("render.scene.solid-of-plane-shape"));
    }
    Rect rect = sampling.rect();
    Axis z = function.program().thirdAxis();
    Box ranges =
        new Box(
            new Vector(rect.x0(), rect.y0(), z.from()), new Vector(rect.x1(), rect.y1(), z.to()));
    BoxFinder.Found stated = new BoxFinder.Found(given.orElse(ranges), /* isProven= */ true);
    if (kind == Kind.RANGES || (kind == Kind.RANGES_OR_AUTO && hasRanges(function, sampling))) {
      return stated;
    }
    try {
      return BoxFinder.of(function.model());
    } catch (InputException noBox) {
      if (kind == Kind.AUTO) {
        throw noBox;
      }
      return stated;
    }
  }
}
