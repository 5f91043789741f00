package org.ranok.jobs.render;

import java.nio.file.Path;
import java.util.Optional;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Message;

/** Writes scenes in one format of file. */
public interface Exporter {
  /** The view that such a file holds unless another is asked for. */
  View defaultView();

  /** Whether the file is to be looked at, and is no array of numbers. */
  default boolean isPicture() {
    return true;
  }

  /** Why such a file cannot hold a scene with these options, if it cannot. */
  Optional<Message> objection(RenderOptions options);

  OutputFile.Content content(Scene scene, Progress progress);

  /** The one that the file's name asks for. */
  static Optional<Exporter> of(Path file) {
    return Optional.ofNullable(
        switch (FileNames.extension(file)) {
          case "png" -> new PngExporter();
          case "bmp" -> new BmpExporter();
          case "svg" -> new SvgFigureExporter();
          case "gif" -> new GifExporter();
          case "npy" -> new NpyExporter();
          case "fvm" -> new FvmExporter();
          default -> null;
        });
  }
}
