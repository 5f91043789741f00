package org.ranok.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Box;
import org.ranok.render.RenderOptions;
import org.ranok.render.View;
import org.ranok.solid.Camera;
import org.ranok.text.Message;
import org.ranok.voxel.Voxelizer.Approximation;
import picocli.CommandLine.Option;

/** The options that choose and dress a view. */
final class ViewOptions {
  @Option(names = "--view", paramLabel = "VIEW", descriptionKey = "view-options.view")
  @Nullable View view;

  @Option(names = "--axes", descriptionKey = "view-options.axes")
  boolean axes;

  @Option(names = "--bits", paramLabel = "8|16|24", descriptionKey = "view-options.bits")
  int bits = RenderOptions.DEFAULT_BITS;

  @Option(
      names = "--approximation",
      paramLabel = "exact|grid",
      descriptionKey = "view-options.approximation")
  Approximation approximation = Approximation.EXACT;

  @Option(
      names = "--camera",
      paramLabel = "AZIMUTH,ELEVATION",
      descriptionKey = "view-options.camera")
  @Nullable Camera camera;

  @Option(names = "--box", paramLabel = "x0,y0,z0,x1,y1,z1", descriptionKey = "view-options.box")
  @Nullable Box box;

  RenderOptions options(View otherwise) {
    View chosen = view == null ? otherwise : view;
    if (chosen != View.SOLID && (camera != null || box != null)) {
      throw new UsageException(Message.of("cli.view-options.camera-box-go-view"));
    }
    return Subcommand.checked(
        () ->
            new RenderOptions(
                chosen,
                axes,
                bits,
                camera == null ? Camera.DEFAULT : camera,
                Optional.ofNullable(box),
                approximation));
  }
}
