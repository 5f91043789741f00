package org.ranok.jobs.render;

import org.ranok.graphics.picture.Picture;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.OutputFile;

/** An exporter whose format holds any picture. */
public interface PictureExporter extends Exporter {
  OutputFile.Content content(Picture picture, Progress progress);

  @Override
  default View defaultView() {
    return View.SHADE;
  }
}
