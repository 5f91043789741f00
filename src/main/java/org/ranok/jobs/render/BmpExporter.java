package org.ranok.jobs.render;

import java.util.Optional;
import org.ranok.formats.PictureFiles;
import org.ranok.graphics.picture.Picture;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Message;

/** BMP of 24 bits. */
public final class BmpExporter implements PictureExporter {
  @Override
  public Optional<Message> objection(RenderOptions options) {
    if (options.figure().transparent()) {
      return Optional.of(Message.of("render.bmp-exporter.opaque"));
    }
    return options.bits() == 16 || options.view() == View.M_IMAGES
        ? Optional.of(Message.of("render.bmp-exporter.m-image-needs-name"))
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
