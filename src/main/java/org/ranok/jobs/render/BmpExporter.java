package org.ranok.jobs.render;

import java.util.Optional;
import org.ranok.formats.PictureFiles;
import org.ranok.graphics.picture.Picture;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Message;

/** Writes a picture as a BMP file with 24 bits for each pixel. */
public final class BmpExporter implements PictureExporter {
  @Override
  public Optional<Message> objection(RenderOptions options) {
    if (options.figure().transparent()) {
      return Optional.of(Message.of("render.exporter.bmp-transparency"));
    }
    return options.bits() == 16 || options.view() == View.M_IMAGES
        ? Optional.of(Message.of("render.exporter.needs-png"))
        : Optional.empty();
  }

  @Override
  public OutputFile.Content content(Scene scene, Progress progress) {
    scene.noteMissingLetters();
    return out -> content(scene.picture(), progress).writeTo(out);
  }

  @Override
  public OutputFile.Content content(Picture picture, Progress progress) {
    return out -> PictureFiles.writeBmp(out, picture, progress);
  }
}
