package org.ranok.jobs.render;

import org.ranok.formats.SvgFigure;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.OutputFile;

/** Writes a figure as an SVG file of outlines and text. */
final class SvgFigureExporter implements Exporter {

  @Override
  public OutputFile.Content content(Scene scene, Progress progress) {
    return out -> SvgFigure.of(scene.picture(), scene::note).writeTo(out);
  }
}
