package org.ranok.frontend.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.voxel.Voxelizer.Approximation;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.View;
import org.ranok.jobs.render.ViewOption;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a view and set it up. */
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
  @Nullable String camera;

  @Option(names = "--up", paramLabel = "x|y|z", descriptionKey = "view-options.up")
  @Nullable String up;

  @Option(
      names = "--box",
      paramLabel = "auto|x0,y0,z0,x1,y1,z1",
      descriptionKey = "view-options.box")
  @Nullable String box;

  @Option(names = "--levels", paramLabel = "auto|a,b,...", descriptionKey = "view-options.levels")
  List<String> levels = new ArrayList<>();

  @Mixin FigureOptions figure;

  RenderOptions options(View otherwise) {
    return options(otherwise, null);
  }

  RenderOptions options(View otherwise, @Nullable String animation) {
    Map<ViewOption, String> given = figure.given();
    FigureOptions.put(given, ViewOption.ANIMATE, animation);
    FigureOptions.put(given, ViewOption.CAMERA, camera);
    FigureOptions.put(given, ViewOption.UP, up);
    FigureOptions.put(given, ViewOption.BOX, box);
    FigureOptions.put(given, ViewOption.LEVELS, levels.isEmpty() ? null : String.join(",", levels));
    return Subcommand.checked(
        () ->
            ViewOption.applyAll(
                RenderOptions.of(view == null ? otherwise : view)
                    .withAxes(axes)
                    .withBits(bits)
                    .withApproximation(approximation),
                given));
  }
}
