package org.ranok.render;

import org.ranok.concurrent.Progress;
import org.ranok.io.OutputFile;
import org.ranok.picture.Picture;

/** An exporter whose format holds any picture. */
public interface PictureExporter extends Exporter {
  OutputFile.Content content(Picture picture, Progress progress);

  @Override
  default View defaultView() {
    return View.SHADE;
  }
}
