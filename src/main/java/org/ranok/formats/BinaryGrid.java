package org.ranok.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.ranok.geometry.height.Heights;
import org.ranok.io.InputFile;
import org.ranok.text.InputException;
import org.ranok.text.Numbers;

/** 16-bit elevations in one band, described by a .hdr file. */
final class BinaryGrid {
  static final List<String> EXTENSIONS = List.of("bil", "dem", "bin", "raw", "bsq", "bip");

  private BinaryGrid() {}

  static Heights read(Path data, Path headerFile) {
    GridHeader header = new GridHeader(headerFile);
    InputFile.text(headerFile, "a grid's header", 1)
        .lines()
        .forEach(line -> header.offer(Words.of(line)));
    int cells = header.cells();
    if (!header.word("nbits", "16").equals("16") || !header.word("nbands", "1").equals("1")) {
      throw new InputException(headerFile + ": only one band of 16-bit heights can be read");
    }
    String order = header.word("byteorder", "");
    if (!order.matches("m|msbfirst|motorola|i|lsbfirst|intel")) {
      throw new InputException(
          headerFile
              + ": the header needs BYTEORDER I (least significant byte first) or M (most significant first)");
    }
    byte[] bytes = InputFile.bytes(data, "a height map", HeightFiles.MAX_MEGABYTES);
    double skip = Double.isNaN(header.number("skipbytes")) ? 0 : header.number("skipbytes");
    double stride =
        Double.isNaN(header.number("totalrowbytes"))
            ? 2.0 * header.width()
            : header.number("totalrowbytes");
    if (skip < 0
        || stride < 2.0 * header.width()
        || skip + stride * (header.height() - 1) + 2.0 * header.width() > bytes.length) {
      throw new InputException(
          data
              + " is cut short: its header claims "
              + header.width()
              + " x "
              + header.height()
              + " heights, but it has "
              + Numbers.counted(bytes.length, "byte"));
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
