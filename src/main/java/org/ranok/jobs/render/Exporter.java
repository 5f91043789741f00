package org.ranok.jobs.render;

import java.nio.file.Path;
import java.util.Optional;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Message;

/** Writes a {@link Scene} in one file format. The defaults suit a plain picture format. */
public interface Exporter {
  /** Returns the view that such a file holds unless another is asked for. */
  default View defaultView() {
    return View.SHADE;
  }

  /** Tells whether the file is a picture to look at, and not an array of numbers. */
  default boolean isPicture() {
    return true;
  }

  /**
   * Returns the reason why such a file cannot hold a scene with these options, if there is one. By
   * default it refuses the view m-images and deeper tones, which only PNG can hold.
   */
  default Optional<Message> objection(RenderOptions options) {
    return options.bits() != RenderOptions.DEFAULT_BITS || options.view() == View.M_IMAGES
        ? Optional.of(Message.of("render.exporter.needs-png"))
        : Optional.empty();
  }

  OutputFile.Content content(Scene scene, Progress progress);

  /** Returns the exporter that the file's extension asks for. */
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
