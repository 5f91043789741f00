package org.ranok.jobs.service;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.voxel.Sampling;
import org.ranok.jobs.render.Animation;
import org.ranok.jobs.render.Exporter;
import org.ranok.jobs.render.Figure;
import org.ranok.jobs.render.GifExporter;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.Scene;
import org.ranok.jobs.render.View;
import org.ranok.jobs.render.Warning;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.language.syntax.ScriptException;
import org.ranok.library.Builtins;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.OutputFile;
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

  /** The first pass, which finds the frames' scales, counts as this fraction of the progress. */
  private static final double SCAN_FRACTION = 0.1;

  private final Render first;
  private final Animation animation;
  private final Environment environment;
  private final List<Warning> warnings = new ArrayList<>();
  private Sampling sampling;
  private Figure.Scales scales = Figure.NONE.scales();

  /** This is the latest scene. Its warnings are read later, when it has been painted. */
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
    RenderOptions still = first.options().withAnimation(Optional.empty());
    Rect all = null;
    for (int frame = 0; frame < (turnsCamera() ? 1 : animation.frames()); frame++) {
      ScriptFunction function = functionAt(frame);
      Rect own = followsScript ? function.program().sampling().rect() : sampling.rect();
      all = all == null ? own : all.including(own);
      Sampling ownSampling = new Sampling(own, sampling.size(), sampling.isRectGiven());
      scales = scales.including(new Render(function, ownSampling, still).run(environment).scales());
      environment.progress().reached(SCAN_FRACTION * frame / animation.frames());
    }
    sampling = new Sampling(requireNonNull(all), sampling.size(), sampling.isRectGiven());
  }

  /** Returns the content of each file: one GIF of all the frames, or else a file for each. */
  List<OutputFile.Content> contents(Exporter exporter) {
    int count = animation.frames();
    Progress painting =
        fraction -> environment.progress().reached(SCAN_FRACTION + (1 - SCAN_FRACTION) * fraction);
    if (exporter instanceof GifExporter gif) {
      return List.of(gif.content(count, this::scene, painting));
    }
    List<OutputFile.Content> contents = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int frame = k;
      contents.add(out -> exporter.content(scene(frame), painting.part(frame, count)).writeTo(out));
    }
    return contents;
  }

  private Scene scene(int frame) {
    keepWarnings();
    double value = animation.valueAt(frame);
    RenderOptions options = first.options().withAnimation(Optional.empty());
    String placeholder = "{" + animation.name() + "}";
    String title = options.figure().title().replace(placeholder, Numbers.rounded(value, DIGITS));
    options = options.withFigure(options.figure().withScales(scales).withTitle(title));
    if (turnsCamera()) {
      options = options.withCamera(options.camera().from(value, options.camera().elevation()));
    }
    last = new Render(functionAt(frame), sampling, options).run(environment);
    lastFrame = frame;
    return last;
  }

  /** Returns the warnings of the first frame that has any. */
  List<Warning> warnings() {
    keepWarnings();
    return warnings;
  }

  private void keepWarnings() {
    if (last != null && warnings.isEmpty()) {
      for (Warning each : last.warnings()) {
        warnings.add(new Warning(each.script(), inFrame(lastFrame, each.message()), each.origin()));
      }
    }
    last = null;
  }

  /** Tells whether the camera is animated. A script's own name azimuth takes precedence. */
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
    UnaryOperator<CompileOptions> change =
        options -> options.withValue(animation.name(), animation.valueAt(frame));
    try {
      return function.in(
          new Recompile(function.program(), change, Builtins.STANDARD).run(environment));
    } catch (ScriptException errors) {
      throw new InputException(inFrame(frame, errors.getMessage()), errors);
    }
  }

  private Message inFrame(int frame, Object message) {
    String value = Numbers.exact(animation.valueAt(frame));
    return Message.of("service.frames.in-frame", frame + 1, animation.name(), value, message);
  }
}
