package org.ranok.frontend.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.View;
import org.ranok.jobs.render.ViewOption;
import org.ranok.jobs.service.ExportLines;
import org.ranok.jobs.service.LineFile;
import org.ranok.support.text.Message;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a picture that has lines drawn over a view. */
final class LinePictureOptions {
  @Option(names = "--view", paramLabel = "VIEW", descriptionKey = "line-picture-options.view")
  @Nullable View view;

  @Option(names = "--axes", descriptionKey = "line-picture-options.axes")
  boolean axes;

  @Mixin FigureOptions figure;

  /** The view under the lines, and whether an SVG file shows it. */
  record Choice(RenderOptions options, ExportLines.Svg svg) {}

  /** Warns of each option that does nothing for the target, which there may not be. */
  Choice choose(@Nullable LineFile target, Streams streams) {
    List<String> given = new ArrayList<>();
    View under = View.FIELD;
    boolean isVector = target != null && target.canHoldFigure() && !target.isPicture();
    if (view != null && isVector && !view.canBeMarked()) {
      streams.warn(Message.of("cli.line-picture-options.view-ignored", view.label()));
    } else if (view != null) {
      given.add("--view");
      under = view;
    }
    if (axes) {
      given.add("--axes");
    }
    figure.given().keySet().forEach(option -> given.add("--" + option.label()));
    if (target == null || !target.canHoldFigure()) {
      given.forEach(
          option -> streams.warn(Message.of("cli.line-picture-options.no-picture", option)));
      return new Choice(RenderOptions.of(View.FIELD), ExportLines.Svg.LINES);
    }
    RenderOptions plain = RenderOptions.of(under);
    return new Choice(
        Subcommand.checked(() -> ViewOption.applyAll(plain.withAxes(axes), figure.given())),
        given.isEmpty() ? ExportLines.Svg.LINES : ExportLines.Svg.FIGURE);
  }
}
