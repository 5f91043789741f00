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
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Message;

/**
 * Writes a picture, an array or a stored model: one file, four for the view m-images, or one for
 * each frame of an animation that is no GIF.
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
    List<Path> files =
        views.stream()
            .map(view -> isSet ? MImageFile.named(target.file(), view.component()) : target.file())
            .toList();
    List<OutputFile.Content> contents = new ArrayList<>();
    for (int k = 0; k < files.size(); k++) {
      checkOutput(files.get(k), environment);
      contents.add(
          target
              .exporter()
              .content(scene.showing(views.get(k)), environment.progress().part(k, files.size())));
    }
    OutputFile.writeAll(files, contents);
    return written(files, scene.warnings());
  }

  private Result written(List<Path> files, List<Warning> ofScenes) {
    List<Warning> warnings = new ArrayList<>(ofScenes);
    aboutStretching().ifPresent(warnings::add);
    return new Result(files, warnings);
  }

  /** A script whose own voxels are not square is taken to want that. */
  private Optional<Warning> aboutStretching() {
    Program program = render.function().program();
    Grid grid = render.sampling().grid();
    if (!target.exporter().isPicture()
        || !Set.of(View.SHADE, View.FLAT, View.FIELD).contains(render.options().view())
        || !isStretched(grid)
        || isStretched(program.sampling().grid())) {
      return Optional.empty();
    }
    Message message =
        Message.of("service.export.stretched", grid.width() + "x" + Math.round(trueHeight(grid)));
    return Optional.of(new Warning(program.name(), message, Optional.empty()));
  }

  private static boolean isStretched(Grid grid) {
    return Math.abs(grid.height() - trueHeight(grid)) > 1 + MAX_STRETCH * grid.height();
  }

  /** That which makes the voxels square. */
  private static double trueHeight(Grid grid) {
    return Math.max(1, grid.width() * (grid.rect().height() / grid.rect().width()));
  }

  /** The bytes of the one file, to be sent elsewhere. */
  public OutputFile.Content content(Environment environment) {
    if (render.options().animation().isPresent() && target.exporter() instanceof GifExporter gif) {
      Animation animation = render.options().animation().get();
      Frames frames = new Frames(render, animation, environment);
      return gif.content(animation.frames(), frames::scene, frames.progress());
    }
    return target.exporter().content(render.run(environment), environment.progress());
  }

  private Result animate(Animation animation, Environment environment) {
    boolean isOneFile = target.exporter() instanceof GifExporter;
    List<Path> files =
        isOneFile
            ? List.of(target.file())
            : IntStream.range(0, animation.frames())
                .mapToObj(frame -> animation.fileOf(target.file(), frame))
                .toList();
    files.forEach(file -> checkOutput(file, environment));
    Frames frames = new Frames(render, animation, environment);
    List<OutputFile.Content> contents =
        target.exporter() instanceof GifExporter gif
            ? List.of(gif.content(animation.frames(), frames::scene, frames.progress()))
            : IntStream.range(0, files.size())
                .<OutputFile.Content>mapToObj(
                    frame ->
                        out ->
                            target
                                .exporter()
                                .content(
                                    frames.scene(frame),
                                    frames.progress().part(frame, files.size()))
                                .writeTo(out))
                .toList();
    OutputFile.writeAllBesideNotice(target.file(), files, contents);
    return written(files, frames.warnings());
  }

  private void checkOutput(Path file, Environment environment) {
    environment.checkOutput(file);
    if (target.isDerived() || !file.equals(target.file())) {
      OwnFiles.checkReplaceable(file);
    }
  }
}
