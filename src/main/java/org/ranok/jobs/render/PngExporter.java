package org.ranok.jobs.render;

import java.util.Map;
import java.util.Optional;
import org.ranok.formats.MImageFile;
import org.ranok.formats.PictureFiles;
import org.ranok.graphics.picture.Picture;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Message;

/** Writes a PNG file. A plain M-image carries its model's header, so that it can be read back. */
final class PngExporter implements PictureExporter {
  @Override
  public Optional<Message> objection(RenderOptions options) {
    return Optional.empty();
  }

  @Override
  public OutputFile.Content content(Scene scene, Progress progress) {
    scene.noteMissingLetters();
    int component = scene.options().view().component();
    Map<String, String> text =
        component >= 0 && scene.options().isUndecorated()
            ? MImageFile.text(scene.voxelizer().grid(), component, scene.voxelizer().checksum())
            : Map.of();
    return out -> PictureFiles.writePng(out, scene.picture(), text, progress);
  }

  @Override
  public OutputFile.Content content(Picture picture, Progress progress) {
    return out -> PictureFiles.writePng(out, picture, Map.of(), progress);
  }
}
