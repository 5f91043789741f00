package org.ranok.jobs.service;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ranok.engine.voxel.Grid;
import org.ranok.formats.MImageFile;
import org.ranok.formats.OwnFiles;
import org.ranok.jobs.render.Animation;
import org.ranok.jobs.render.GifExporter;
import org.ranok.jobs.render.Scene;
import org.ranok.jobs.render.View;
import org.ranok.jobs.render.Warning;
import org.ranok.language.compile.Program;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Message;

/**
 * Writes a picture, an array or a stored model. That is one file, except that the view m-images
 * makes four, and an animation makes one for each frame unless it is a GIF.
 */
public record Export(Render render, SceneFile target) {
  /** A circle that is stretched by less than this fraction looks round. */
  private static final double MAX_STRETCH = 0.02;

  public Export {
    target.checked(render.options());
  }

  /** The files that were written, and what the user should know of them. */
  public record Result(List<Path> files, List<Warning> warnings) {}

  public Result run(Environment environment) {
    if (render.options().animation().isPresent()) {
      return animate(render.options().animation().get(), environment);
    }
    Scene scene = render.run(environment);
    boolean isSet = render.options().view() == View.M_IMAGES;
    List<View> views =
        isSet ? List.of(View.N1, View.N2, View.N3, View.N4) : List.of(render.options().view());
    List<Path> files = new ArrayList<>();
    List<OutputFile.Content> contents = new ArrayList<>();
    for (View view : views) {
      Path file = isSet ? MImageFile.named(target.file(), view.component()) : target.file();
      checkOutput(file, environment);
      Progress part = environment.progress().part(files.size(), views.size());
      files.add(file);
      contents.add(target.exporter().content(scene.showing(view), part));
    }
    OutputFile.writeAll(files, contents);
    return written(files, scene.warnings());
  }

  private Result written(List<Path> files, List<Warning> sceneWarnings) {
    List<Warning> warnings = new ArrayList<>(sceneWarnings);
    stretchWarning().ifPresent(warnings::add);
    return new Result(List.copyOf(files), warnings);
  }

  /** Warns of a stretched picture, unless the script's own voxels are stretched as well. */
  private Optional<Warning> stretchWarning() {
    Program program = render.function().program();
    Grid grid = render.sampling().grid();
    if (!target.exporter().isPicture()
        || !Set.of(View.SHADE, View.FLAT, View.FIELD).contains(render.options().view())
        || !isStretched(grid)
        || isStretched(program.sampling().grid())) {
      return Optional.empty();
    }
    Message message =
        Message.of(
            "service.export.stretched", grid.width() + "x" + Math.round(unstretchedHeight(grid)));
    return Optional.of(new Warning(program.name(), message, Optional.empty()));
  }

  private static boolean isStretched(Grid grid) {
    return Math.abs(grid.height() - unstretchedHeight(grid)) > 1 + MAX_STRETCH * grid.height();
  }

  /** Returns the height in voxels that would make the voxels square. */
  private static double unstretchedHeight(Grid grid) {
    return Math.max(1, grid.width() * (grid.rect().height() / grid.rect().width()));
  }

  /** Returns the content of a single file without writing it, as for a download. */
  public OutputFile.Content content(Environment environment) {
    if (render.options().animation().isPresent() && target.exporter() instanceof GifExporter) {
      Frames frames = new Frames(render, render.options().animation().get(), environment);
      return frames.contents(target.exporter()).get(0);
    }
    return target.exporter().content(render.run(environment), environment.progress());
  }

  private Result animate(Animation animation, Environment environment) {
    List<Path> files =
        target.exporter() instanceof GifExporter
            ? List.of(target.file())
            : IntStream.range(0, animation.frames())
                .mapToObj(frame -> animation.fileOf(target.file(), frame))
                .toList();
    files.forEach(file -> checkOutput(file, environment));
    Frames frames = new Frames(render, animation, environment);
    OutputFile.writeAllBesideNotice(target.file(), files, frames.contents(target.exporter()));
    return written(files, frames.warnings());
  }

  private void checkOutput(Path file, Environment environment) {
    environment.checkOutput(file);
    if (target.isDerived() || !file.equals(target.file())) {
      OwnFiles.checkReplaceable(file);
    }
  }
}
