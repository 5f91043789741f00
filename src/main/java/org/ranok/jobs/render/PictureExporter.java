package org.ranok.jobs.render;

import org.ranok.graphics.picture.Picture;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.OutputFile;

/** An exporter that can also write a picture that comes from no scene. */
public interface PictureExporter extends Exporter {
  OutputFile.Content content(Picture picture, Progress progress);
}
