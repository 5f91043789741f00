package org.ranok.jobs.render;

import java.util.Optional;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Message;

/** A NumPy array. */
final class NpyExporter implements Exporter {
  @Override
  public View defaultView() {
    return View.FIELD;
  }

  @Override
  public boolean isPicture() {
    return false;
  }

  @Override
  public Optional<Message> objection(RenderOptions options) {
    View view = options.view();
    if (view == View.SHADE || view == View.FLAT || view == View.SOLID || view == View.M_IMAGES) {
      return Optional.of(Message.of("render.npy-exporter.view-picture-array-can", view.label()));
    }
    return options.isBare()
        ? Optional.empty()
        : Optional.of(Message.of("render.npy-exporter.array-no-axes-no"));
  }

  @Override
  public OutputFile.Content content(Scene scene, Progress progress) {
    return out -> new ArrayWriter(scene.voxelizer(), out, progress).write(scene.options().view());
  }
}
