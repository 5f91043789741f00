package org.ranok.cli;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Box;
import org.ranok.render.RenderOptions;
import org.ranok.render.View;
import org.ranok.solid.Camera;
import org.ranok.text.Text;
import org.ranok.voxel.Voxelizer.Approximation;
import picocli.CommandLine.Option;

/** The options that choose and dress a view. */
final class ViewOptions {
  @Option(
      names = "--view",
      paramLabel = "VIEW",
      description =
          "shade (the default), mask, field, n1 to n4, model (the four on one sheet), m-images (the four as NAME.n1.png and so on) or solid.")
  @Nullable String view;

  @Option(names = "--axes", description = "Add axes with ticks, and a legend.")
  boolean axes;

  @Option(
      names = "--bits",
      paramLabel = "8|16|24",
      description = "The depth of an M-image's tones; 8 by default.")
  int bits = 8;

  @Option(
      names = "--approximation",
      paramLabel = "exact|grid",
      description = "Tangent planes (the default), or planes through three neighbouring voxels.")
  String approximation = "exact";

  @Option(
      names = "--camera",
      paramLabel = "AZIMUTH,ELEVATION",
      description = "Where the solid is seen from, in degrees; by default -55,28.")
  @Nullable String camera;

  @Option(
      names = "--box",
      paramLabel = "x0,y0,z0,x1,y1,z1",
      description = "The box in which the solid is shown.")
  @Nullable String box;

  RenderOptions options(View otherwise) {
    View chosen = Subcommand.checked(() -> view == null ? otherwise : View.named(view));
    if (chosen != View.SOLID && (camera != null || box != null)) {
      throw new UsageException("--camera and --box go with --view solid");
    }
    double[] angles =
        camera == null
            ? null
            : OptionValues.numbers("--camera", camera, "two angles AZIMUTH,ELEVATION", 2, 2);
    double[] corners =
        box == null
            ? null
            : OptionValues.numbers("--box", box, "six numbers x0,y0,z0,x1,y1,z1", 6, 6);
    return Subcommand.checked(
        () ->
            new RenderOptions(
                chosen,
                axes,
                bits,
                angles == null ? Camera.DEFAULT : new Camera(angles[0], angles[1]),
                corners == null ? null : Box.ofCorners(corners)));
  }

  Approximation approximation() {
    return Arrays.stream(Approximation.values())
        .filter(each -> each.name().equalsIgnoreCase(approximation))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "--approximation is exact or grid, not " + Text.quote(approximation)));
  }
}
