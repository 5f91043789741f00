package org.ranok.formats.height;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.formats.SampleType;
import org.ranok.formats.table.Words;
import org.ranok.geometry.height.Heights;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remarks;

/** Reads a NumPy array of two dimensions, whose row 0 is the top. */
final class NpyGrid {
  private static final int MAGIC_BYTES = 6;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*+:\\s*+['\"]([<>|=])([fiub])([1248])['\"]");
  private static final Pattern BY_COLUMNS =
      Pattern.compile("['\"]fortran_order['\"]\\s*+:\\s*+(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile(
          "['\"]shape['\"]\\s*+:\\s*+\\(((?:\\s*+\\d{1,12}+L?+\\s*+,?+){0,32}+)\\s*+\\)");

  private NpyGrid() {}

  static Heights read(byte[] bytes, Remarks remarks) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    // Version 1 gives the length of the header in two bytes, and later versions in four.
    boolean isVersion1 = bytes.length > MAGIC_BYTES && bytes[MAGIC_BYTES] == 1;
    int textStart = MAGIC_BYTES + (isVersion1 ? 4 : 6);
    if (bytes.length < textStart) {
      throw remarks.file.error(Message.of("formats.npy.damaged"));
    }
    long length =
        isVersion1
            ? buffer.getChar(MAGIC_BYTES + 2)
            : Integer.toUnsignedLong(buffer.getInt(MAGIC_BYTES + 2));
    long start = textStart + length;
    String header =
        start > bytes.length ? "" : new String(bytes, textStart, (int) length, ISO_8859_1);
    Matcher shape = SHAPE.matcher(header);
    Matcher order = BY_COLUMNS.matcher(header);
    if (!shape.find() || !order.find()) {
      throw remarks.file.error(Message.of("formats.npy.damaged"));
    }
    Matcher named = TYPE.matcher(header);
    SampleType type = named.find() ? type(named.group(2), Integer.parseInt(named.group(3))) : null;
    if (type == null || !type.isSupported()) {
      throw remarks.file.error(Message.of("formats.npy.bad-sample-type"));
    }
    double[] sides = sides(shape.group(1), remarks);
    double[] samples = new double[checkedCells(sides, type, bytes.length - start, remarks)];
    int height = (int) sides[0];
    int width = (int) sides[1];
    boolean isByColumns = order.group(1).equals("True");
    buffer.order(named.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    Arrays.setAll(
        samples,
        i ->
            type.read(
                buffer,
                (int) start + type.bytes() * (isByColumns ? i % width * height + i / width : i)));
    return NoData.heights(width, height, samples, Double.NaN, null, remarks);
  }

  private static SampleType type(String letter, int bytes) {
    return switch (letter) {
      case "f" -> new SampleType(SampleType.Kind.FLOAT, bytes);
      case "i" -> new SampleType(SampleType.Kind.SIGNED, bytes);
      default -> new SampleType(SampleType.Kind.UNSIGNED, bytes);
    };
  }

  /** Returns the height and width. A single band, as in (1, 300, 400), is not a dimension. */
  private static double[] sides(String shape, Remarks remarks) {
    double[] all =
        Words.of(shape.replaceAll("\\D", " ")).stream().mapToDouble(Double::parseDouble).toArray();
    double[] sides = all.length > 2 ? Arrays.stream(all).filter(side -> side != 1).toArray() : all;
    if (sides.length != 2) {
      throw remarks.file.error(Message.of("formats.npy.wrong-shape", shape.strip()));
    }
    return sides;
  }

  private static int checkedCells(double[] sides, SampleType type, long held, Remarks remarks) {
    String file = remarks.file.file();
    int cells = Heights.checkSize(sides[1], sides[0], file);
    long needed = (long) cells * type.bytes();
    if (held < needed) {
      throw new DataFileException(
          file, Message.of("formats.grid.cut-short", file, (int) sides[1], (int) sides[0], held));
    }
    if (held > needed) {
      remarks.warn(Message.of("formats.grid.extra-bytes", held - needed));
    }
    return cells;
  }
}
