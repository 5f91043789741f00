package org.ranok.jobs.service;

import java.util.List;
import org.ranok.engine.voxel.Sampling;
import org.ranok.geometry.Point;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.GridOptions;
import org.ranok.jobs.options.Option;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.numerics.analysis.GradientPath;
import org.ranok.support.text.Message;
import org.ranok.support.text.OptionValues;

/** Follows a function's gradient from a point. */
public record Descend(
    ScriptFunction function, Sampling sampling, Point from, GradientPath.Direction direction) {
  public static final Option<Point> FROM =
      Option.of("from", "X,Y", "descend.from", Descend::point).required();
  public static final Option<Boolean> UP = Option.flag("up", "descend.up");
  public static final List<Option<?>> OPTIONS = Option.table(List.of(FROM, UP), GridOptions.ALL);

  public static Descend of(ScriptFunction function, GivenOptions given) {
    return new Descend(
        function,
        GridOptions.applyTo(function.program().sampling(), given),
        given.get(FROM),
        given.get(UP) ? GradientPath.Direction.UP : GradientPath.Direction.DOWN);
  }

  private static Point point(String text) {
    double[] xy = OptionValues.numbers(text, 2, 2, Message.of("options.form.point"));
    return new Point(xy[0], xy[1]);
  }

  public GradientPath run() {
    return GradientPath.of(function.model(), sampling.grid(), from, direction);
  }
}
