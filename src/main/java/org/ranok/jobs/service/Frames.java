package org.ranok.jobs.service;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.voxel.Sampling;
import org.ranok.jobs.render.Animation;
import org.ranok.jobs.render.Figure;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.Scene;
import org.ranok.jobs.render.View;
import org.ranok.jobs.render.Warning;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.language.syntax.ScriptException;
import org.ranok.library.Builtins;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * The scenes of an animation, made one at a time. They share one rectangle, one size and one colour
 * scale.
 */
final class Frames {
  private static final String AZIMUTH = "azimuth";
  private static final int DIGITS = 4;

  /** Of the whole work: the first look at all the frames. */
  private static final double SCAN_FRACTION = 0.1;

  private final Render first;
  private final Animation animation;
  private final Environment environment;
  private final List<Warning> warnings = new ArrayList<>();
  private Sampling sampling;
  private Figure.Shared shared = Figure.NONE.shared();

  /** The frame that was made last, and is painted by now. */
  private @Nullable Scene last;

  private int lastFrame;

  /** Compiles each frame, so that an error in any is found before a long wait. */
  Frames(Render first, Animation animation, Environment environment) {
    this.first = first;
    this.animation = animation;
    this.environment = environment;
    sampling = first.sampling();
    if (first.options().view() == View.M_IMAGES) {
      throw new InputException(Message.of("service.frames.m-images"));
    }
    // A rectangle that the script moves is widened to hold every frame's; one that was given stays.
    boolean followsScript = !sampling.isRectGiven();
    Rect all = null;
    for (int frame = 0; frame < (turnsCamera() ? 1 : animation.frames()); frame++) {
      ScriptFunction function = functionAt(frame);
      Rect own = followsScript ? function.program().sampling().rect() : sampling.rect();
      all = all == null ? own : all.including(own);
      shared =
          shared.including(
              new Render(
                      function,
                      new Sampling(own, sampling.size(), sampling.isRectGiven()),
                      first.options().withAnimation(Optional.empty()))
                  .run(environment)
                  .scales());
      environment.progress().reached(SCAN_FRACTION * frame / animation.frames());
    }
    sampling = new Sampling(requireNonNull(all), sampling.size(), sampling.isRectGiven());
  }

  /** Of the painting that is still to do. */
  Progress progress() {
    return fraction ->
        environment.progress().reached(SCAN_FRACTION + (1 - SCAN_FRACTION) * fraction);
  }

  Scene scene(int frame) {
    keepWarnings();
    double value = animation.valueAt(frame);
    RenderOptions options = first.options().withAnimation(Optional.empty());
    String title =
        options
            .figure()
            .title()
            .replace("{" + animation.name() + "}", Numbers.rounded(value, DIGITS));
    options = options.withFigure(options.figure().sharing(shared).withTitle(title));
    if (turnsCamera()) {
      options = options.withCamera(options.camera().from(value, options.camera().elevation()));
    }
    last = new Render(functionAt(frame), sampling, options).run(environment);
    lastFrame = frame;
    return last;
  }

  /** Those of the first frame that has any. */
  List<Warning> warnings() {
    keepWarnings();
    return warnings;
  }

  private void keepWarnings() {
    if (last != null && warnings.isEmpty()) {
      last.warnings()
          .forEach(
              each ->
                  warnings.add(
                      new Warning(
                          each.script(), inFrame(lastFrame, each.message()), each.origin())));
    }
    last = null;
  }

  private boolean turnsCamera() {
    return animation.name().equalsIgnoreCase(AZIMUTH)
        && first.options().view() == View.SOLID
        && first.function().program().symbols().symbols().stream()
            .noneMatch(symbol -> symbol.name().equalsIgnoreCase(AZIMUTH));
  }

  private ScriptFunction functionAt(int frame) {
    ScriptFunction function = first.function();
    if (turnsCamera()) {
      return function;
    }
    if (function.axes().size() > 2 && function.axes().get(2).name().equals(animation.name())) {
      if (first.options().view() == View.SOLID) {
        throw new InputException(Message.of("service.frames.slice-of-solid", animation.name()));
      }
      return function.slicedAt(animation.valueAt(frame));
    }
    try {
      return function.in(
          new Recompile(
                  function.program(),
                  options -> options.withValue(animation.name(), animation.valueAt(frame)),
                  Builtins.STANDARD)
              .run(environment));
    } catch (ScriptException errors) {
      throw new InputException(inFrame(frame, errors.getMessage()), errors);
    }
  }

  private Message inFrame(int frame, Object message) {
    return Message.of(
        "service.frames.in-frame",
        frame + 1,
        animation.name(),
        Numbers.exact(animation.valueAt(frame)),
        message);
  }
}
