package org.ranok.jobs.render;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.LocalFunctions;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.formats.Npy;
import org.ranok.support.concurrent.Progress;

/** Writes a view as a NumPy array, a band at a time. */
final class ArrayWriter {
  private final Voxelizer voxelizer;
  private final OutputStream out;
  private final Progress progress;
  private final int width;
  private final int height;
  private final List<Band> bands;

  ArrayWriter(Voxelizer voxelizer, OutputStream out, Progress progress) {
    this.voxelizer = voxelizer;
    this.out = out;
    this.progress = progress;
    width = voxelizer.grid().width();
    height = voxelizer.grid().height();
    bands = Band.covering(width, height);
  }

  void write(View view) throws IOException {
    int voxels = bands.get(0).rows() * width;
    LocalFunctions n = new LocalFunctions(voxelizer);
    if (view == View.MASK) {
      Npy.writeBytesHeader(out, height, width);
      byte[] tones = new byte[voxels];
      for (Band band : bands) {
        voxelizer.mask(band, tones);
        out.write(tones, 0, band.rows() * width);
        progress.reached((double) band.endRow() / height);
      }
    } else if (view == View.MODEL) {
      Npy.writeDoublesHeader(out, 4, height, width);
      for (int k = 0; k < 4; k++) {
        int component = k;
        plane(band -> n.over(band)[component], progress.part(k, 4));
      }
    } else if (view == View.FIELD) {
      Npy.writeDoublesHeader(out, height, width);
      double[] values = new double[voxels];
      plane(
          band -> {
            voxelizer.values(band, values);
            return values;
          },
          progress);
    } else {
      Npy.writeDoublesHeader(out, height, width);
      plane(band -> n.over(band)[view.component()], progress);
    }
  }

  private void plane(Function<Band, double[]> values, Progress part) throws IOException {
    for (Band band : bands) {
      Npy.write(out, values.apply(band), band.rows() * width);
      part.reached((double) band.endRow() / height);
    }
  }
}
