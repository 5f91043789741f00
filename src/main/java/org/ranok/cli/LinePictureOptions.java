package org.ranok.cli;

import org.jspecify.annotations.Nullable;
import org.ranok.render.RenderOptions;
import org.ranok.render.View;
import org.ranok.service.LineFile;
import org.ranok.text.Message;
import picocli.CommandLine.Option;

/** The options of a picture that has lines drawn over a view. */
final class LinePictureOptions {
  @Option(names = "--view", paramLabel = "VIEW", descriptionKey = "line-picture-options.view")
  @Nullable View view;

  @Option(names = "--axes", descriptionKey = "line-picture-options.axes")
  boolean axes;

  /** Refuses them if the target, which there may not be, is no picture. */
  RenderOptions options(@Nullable LineFile target) {
    if ((view != null || axes) && (target == null || !target.isPicture())) {
      throw new UsageException(
          Message.of("cli.line-picture-options.picture-o-needs-name", axes ? "--axes" : "--view"));
    }
    return RenderOptions.of(view == null ? View.FIELD : view).withAxes(axes);
  }
}
