package org.ranok.cli;

import java.util.List;
import java.util.function.BiFunction;
import org.ranok.picture.Overlay;
import org.ranok.picture.Picture;
import org.ranok.render.RenderOptions;
import org.ranok.render.Scene;
import org.ranok.render.View;
import org.ranok.solid.Camera;
import picocli.CommandLine.Option;

/** The options of a picture that has lines drawn over a view. */
final class LinePictureOptions {
  @Option(
      names = "--view",
      paramLabel = "VIEW",
      description =
          "For a picture, the view under the lines: field (the default), shade, mask or n1 to n4.")
  String view = View.FIELD.label();

  @Option(names = "--axes", description = "For a picture, add axes and a legend.")
  boolean axes;

  BiFunction<Scene, List<Overlay.Stroke>, Picture> painter() {
    RenderOptions options =
        Subcommand.checked(
            () -> new RenderOptions(View.named(view), axes, 8, Camera.DEFAULT, null));
    return (scene, strokes) ->
        scene.framed(Overlay.over(scene.plain(options), strokes), options, "");
  }
}
