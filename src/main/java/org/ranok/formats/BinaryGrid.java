package org.ranok.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.ranok.geometry.height.Heights;
import org.ranok.io.InputFile;
import org.ranok.text.DataFileException;
import org.ranok.text.DataPlace;
import org.ranok.text.Message;

/** 16-bit elevations in one band, described by a .hdr file. */
final class BinaryGrid {
  static final List<String> EXTENSIONS = List.of("bil", "dem", "bin", "raw", "bsq", "bip");

  private BinaryGrid() {}

  static Heights read(Path data, Path headerFile) {
    GridHeader header = new GridHeader(headerFile);
    InputFile.text(headerFile, Message.of("formats.binary-grid.grids-header"), 1)
        .lines()
        .forEach(line -> header.offer(Words.of(line)));
    int cells = header.cells();
    if (!header.word("nbits", "16").equals("16") || !header.word("nbands", "1").equals("1")) {
      throw DataPlace.of(headerFile).error(Message.of("formats.binary-grid.only-band-bit-heights"));
    }
    String order = header.word("byteorder", "");
    if (!order.matches("m|msbfirst|motorola|i|lsbfirst|intel")) {
      throw DataPlace.of(headerFile)
          .error(Message.of("formats.binary-grid.header-needs-byteorder-i"));
    }
    byte[] bytes =
        InputFile.bytes(
            data, Message.of("formats.binary-grid.height-map"), HeightFiles.MAX_MEGABYTES);
    double skip = Double.isNaN(header.number("skipbytes")) ? 0 : header.number("skipbytes");
    double stride =
        Double.isNaN(header.number("totalrowbytes"))
            ? 2.0 * header.width()
            : header.number("totalrowbytes");
    if (skip < 0
        || stride < 2.0 * header.width()
        || skip + stride * (header.height() - 1) + 2.0 * header.width() > bytes.length) {
      throw new DataFileException(
          data,
          Message.of(
              "formats.binary-grid.cut-short-header-claims",
              data,
              header.width(),
              header.height(),
              bytes.length));
    }
    ByteBuffer buffer =
        ByteBuffer.wrap(bytes)
            .order(order.startsWith("m") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    boolean signed = !header.word("pixeltype", "").startsWith("unsigned");
    double noData = header.noData();
    int width = header.width();
    double[] samples = new double[cells];
    for (int i = 0; i < cells; i++) {
      short raw = buffer.getShort((int) skip + i / width * (int) stride + 2 * (i % width));
      int value = signed ? raw : raw & 0xFFFF;
      samples[i] = raw == noData || (raw & 0xFFFF) == noData ? Double.NaN : value;
    }
    return Heights.ofTerrain(width, header.height(), samples, header.place(), data);
  }
}
