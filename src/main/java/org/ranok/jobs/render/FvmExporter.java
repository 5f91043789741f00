package org.ranok.jobs.render;

import java.util.Optional;
import org.ranok.formats.Fvm;
import org.ranok.formats.ModelHeader;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Message;

/** Writes a .fvm file, which stores a model as a header and the array of its local functions. */
final class FvmExporter implements Exporter {
  @Override
  public View defaultView() {
    return View.MODEL;
  }

  @Override
  public boolean isPicture() {
    return false;
  }

  @Override
  public Optional<Message> objection(RenderOptions options) {
    return options.view() == View.MODEL && options.isBare()
        ? Optional.empty()
        : Optional.of(Message.of("render.exporter.fvm-needs-model"));
  }

  @Override
  public OutputFile.Content content(Scene scene, Progress progress) {
    return out ->
        Fvm.write(
            out,
            new ModelHeader(scene.voxelizer().grid(), scene.script()),
            new NpyExporter().content(scene, progress));
  }
}
