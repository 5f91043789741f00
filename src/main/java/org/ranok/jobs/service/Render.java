package org.ranok.jobs.service;

import java.util.List;
import org.ranok.engine.voxel.Sampling;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.GridOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.ViewOptions;
import org.ranok.jobs.render.Figure;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.Scene;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Draws a function. The scene's rows are painted when they are asked for. */
public record Render(ScriptFunction function, Sampling sampling, RenderOptions options) {
  public static final List<Option<?>> OPTIONS =
      Option.table(ViewOptions.ALL, List.of(ViewOptions.ANIMATE), GridOptions.ALL);

  /** Applies the given options to those that are in force, such as a file's default view. */
  public static Render of(ScriptFunction function, RenderOptions inForce, GivenOptions given) {
    return new Render(
        function,
        GridOptions.applyTo(function.program().sampling(), given),
        ViewOptions.applyTo(inForce, given));
  }

  /** Returns the scene. An animation is refused, since only {@link Export} can write one. */
  public Scene run(Environment environment) {
    if (options.animation().isPresent()) {
      throw new InputException(Message.of("service.render.animation-without-file"));
    }
    return new Scene(function, sampling, options, environment.workers(), environment.loops());
  }

  /** Returns this request with marks drawn over the view, which must be a plane one. */
  public Render marked(Figure.Marks marks) {
    if (!options.view().canBeMarked()) {
      throw new InputException(Message.of("render.scene.not-a-plane-view", options.view().label()));
    }
    return new Render(function, sampling, options.withFigure(options.figure().withMarks(marks)));
  }
}
