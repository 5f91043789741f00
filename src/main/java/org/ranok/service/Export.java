package org.ranok.service;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ranok.formats.MImageFile;
import org.ranok.io.OutputFile;
import org.ranok.render.Scene;
import org.ranok.render.View;
import org.ranok.render.Warning;

/** Writes a picture, an array or a stored model: one file, or four for the view m-images. */
public record Export(Render render, SceneFile target) {
  public Export {
    target.checked(render.options());
  }

  /** The files that were written, and what the user should know of them. */
  public record Result(List<Path> files, List<Warning> warnings) {}

  public Result run(Environment environment) {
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
      environment.checkOutput(files.get(k));
      contents.add(
          target
              .exporter()
              .content(scene.showing(views.get(k)), environment.progress().part(k, files.size())));
    }
    OutputFile.writeAll(files, contents);
    return new Result(files, scene.warnings());
  }

  /** The bytes of the one file, to be sent elsewhere. */
  public OutputFile.Content content(Environment environment) {
    return target.exporter().content(render.run(environment), environment.progress());
  }
}
