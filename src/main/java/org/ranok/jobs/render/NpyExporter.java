package org.ranok.jobs.render;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.LocalFunctions;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.formats.Npy;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Message;

/** Writes a view as a NumPy array, one band of rows at a time. */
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
      return Optional.of(Message.of("render.exporter.picture-as-array", view.label()));
    }
    return options.isBare()
        ? Optional.empty()
        : Optional.of(Message.of("render.exporter.decorated-array"));
  }

  @Override
  public OutputFile.Content content(Scene scene, Progress progress) {
    return out -> write(scene.voxelizer(), scene.options().view(), out, progress);
  }

  private static void write(Voxelizer voxelizer, View view, OutputStream out, Progress progress)
      throws IOException {
    int width = voxelizer.grid().width();
    int height = voxelizer.grid().height();
    switch (view) {
      case MASK -> Npy.writeBytesHeader(out, height, width);
      case MODEL -> Npy.writeDoublesHeader(out, 4, height, width);
      default -> Npy.writeDoublesHeader(out, height, width);
    }
    List<Band> bands = Band.covering(width, height);
    byte[] tones = new byte[view == View.MASK ? bands.get(0).rows() * width : 0];
    double[] values = new double[view == View.FIELD ? bands.get(0).rows() * width : 0];
    LocalFunctions n = new LocalFunctions(voxelizer);
    int planes = view == View.MODEL ? 4 : 1;
    for (int k = 0; k < planes; k++) {
      for (Band band : bands) {
        int voxels = band.rows() * width;
        if (view == View.MASK) {
          voxelizer.mask(band, tones);
          out.write(tones, 0, voxels);
        } else if (view == View.FIELD) {
          voxelizer.values(band, values);
          Npy.write(out, values, voxels);
        } else {
          Npy.write(out, n.over(band)[view == View.MODEL ? k : view.component()], voxels);
        }
        progress.part(k, planes).reached((double) band.endRow() / height);
      }
    }
  }
}
