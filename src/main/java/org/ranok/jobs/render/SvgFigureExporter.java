package org.ranok.jobs.render;

import java.util.Optional;
import org.ranok.formats.SvgFigure;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Message;

/** A figure in outlines and text. */
final class SvgFigureExporter implements Exporter {
  @Override
  public View defaultView() {
    return View.SHADE;
  }

  @Override
  public Optional<Message> objection(RenderOptions options) {
    return options.objectionUnlessPng();
  }

  @Override
  public OutputFile.Content content(Scene scene, Progress progress) {
    return out -> SvgFigure.of(scene.picture(), scene::note).writeTo(out);
  }
}
