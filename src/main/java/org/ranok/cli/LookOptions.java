package org.ranok.cli;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ranok.base.Text;
import org.ranok.render.Look;
import org.ranok.render.View;
import org.ranok.voxel.Voxelizer.Approximation;
import picocli.CommandLine.Option;

/** The options that choose and dress a view. */
final class LookOptions {
  @Option(
      names = "--view",
      paramLabel = "VIEW",
      description =
          "shade (the default), mask, field, n1 to n4, model (the four on one sheet) or m-images (the four as NAME.n1.png and so on).")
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

  Look look(View otherwise) {
    return Subcommand.checked(
        () -> new Look(view == null ? otherwise : View.named(view), axes, bits));
  }

  Approximation approximation() {
    return Arrays.stream(Approximation.values())
        .filter(each -> each.name().equalsIgnoreCase(approximation))
        .findFirst()
        .orElseThrow(
            () ->
                new WrongCall(
                    "--approximation is exact or grid, not " + Text.quote(approximation)));
  }
}
