package org.ranok.formats.height;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.ranok.formats.SampleType;
import org.ranok.formats.table.Words;
import org.ranok.geometry.height.Heights;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.InputFile;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.KnownFormat;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Remarks;

/** Reads one band of raw elevations that a .hdr file describes: ESRI's BIL or float grid. */
final class BinaryGrid {
  static final List<String> EXTENSIONS = List.of("bil", "flt", "dem", "bin", "raw", "bsq", "bip");

  private BinaryGrid() {}

  static Heights read(byte[] bytes, Path data, Path headerFile, Remarks remarks) {
    GridHeader header = header(headerFile, data, remarks);
    int cells = header.cells();
    if (header.number("nbands", 1) != 1) {
      throw header.error(Message.of("formats.grid.several-bands"));
    }
    SampleType type = type(header, data);
    String order = header.word("byteorder");
    if (type.bytes() > 1 && !order.matches("m|msbfirst|motorola|i|lsbfirst|intel")) {
      throw header.error(Message.of("formats.binary-grid.no-byte-order"));
    }
    int width = header.width();
    int height = header.height();
    double row = (double) type.bytes() * width;
    double skip = header.number("skipbytes", 0);
    double stride = header.number("totalrowbytes", header.number("bandrowbytes", row));
    if (skip < 0 || stride < row || skip + stride * (height - 1) + row > bytes.length) {
      throw new DataFileException(
          data, Message.of("formats.grid.cut-short", data, width, height, bytes.length));
    }
    double used = stride * height;
    if (bytes.length - skip >= 2 * used) {
      throw header.error(
          Message.of(
              "formats.binary-grid.too-long",
              FileNames.name(data),
              Numbers.count(bytes.length),
              width,
              height,
              8 * type.bytes(),
              Numbers.count((long) used)));
    }
    if (bytes.length > skip + used) {
      remarks.warn(Message.of("formats.grid.extra-bytes", (long) (bytes.length - skip - used)));
    }
    ByteBuffer buffer =
        ByteBuffer.wrap(bytes)
            .order(order.startsWith("m") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    double[] samples = new double[cells];
    Arrays.setAll(
        samples,
        i -> type.read(buffer, (int) skip + i / width * (int) stride + type.bytes() * (i % width)));
    return NoData.heights(width, height, samples, noData(header, type), header.place(), remarks);
  }

  private static GridHeader header(Path headerFile, Path data, Remarks remarks) {
    Message kind = Message.of("formats.kind.grid-header");
    String text = InputFile.text(headerFile, kind, 1).text();
    if (text.stripLeading().startsWith("ENVI")) {
      throw KnownFormat.ENVI.refusal(data, HeightFiles.KIND);
    }
    GridHeader header = new GridHeader(headerFile, remarks);
    Iterator<String> lines = text.lines().iterator();
    for (long line = 1; lines.hasNext(); line++) {
      List<String> words = Words.of(lines.next());
      if (!header.offer(words, line) && !words.isEmpty()) {
        remarks.leftOut(String.join(" ", words));
      }
    }
    return header;
  }

  private static SampleType type(GridHeader header, Path data) {
    String named = header.word("pixeltype");
    boolean isFloat =
        named.isEmpty() ? FileNames.extension(data).equals("flt") : named.startsWith("float");
    double bits = header.number("nbits", isFloat ? 32 : 16);
    SampleType.Kind kind = SampleType.Kind.SIGNED;
    if (isFloat) {
      kind = SampleType.Kind.FLOAT;
    } else if (named.startsWith("unsigned") || (named.isEmpty() && bits == 8)) {
      kind = SampleType.Kind.UNSIGNED;
    }
    SampleType type = new SampleType(kind, (int) bits / 8);
    boolean isNamed =
        named.isEmpty() ? isFloat || bits <= 16 : named.matches("(float|signed|unsigned).*");
    if (!type.isSupported() || bits % 8 != 0 || !isNamed) {
      throw header.error(Message.of("formats.binary-grid.bad-sample-type"));
    }
    return type;
  }

  /** Returns the no-data value. A header may give it with the wrong sign, as 55537 for −9999. */
  private static double noData(GridHeader header, SampleType type) {
    double marker = header.noData();
    double range = Math.scalb(1.0, 8 * type.bytes());
    boolean fits =
        type.kind() != SampleType.Kind.FLOAT
            && marker == Math.rint(marker)
            && marker >= -range / 2
            && marker < range;
    return fits ? type.ofBits((long) marker) : marker;
  }
}
