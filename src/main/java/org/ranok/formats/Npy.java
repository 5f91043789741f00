package org.ranok.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Reads and writes NumPy's array format, version 1.0, for float64 and uint8 in C order. */
public final class Npy {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
  private static final int ALIGNMENT = 64;
  private static final int CHUNK = 8192;

  private Npy() {}

  public static void writeDoublesHeader(OutputStream out, int... shape) throws IOException {
    writeHeader(out, "<f8", shape);
  }

  public static void writeBytesHeader(OutputStream out, int... shape) throws IOException {
    writeHeader(out, "|u1", shape);
  }

  public static void write(OutputStream out, double[] values, int count) throws IOException {
    byte[] bytes = new byte[CHUNK * Double.BYTES];
    for (int done = 0; done < count; done += CHUNK) {
      int length = Math.min(CHUNK, count - done);
      asDoubles(bytes).put(values, done, length);
      out.write(bytes, 0, length * Double.BYTES);
    }
  }

  /** Reads a header, and tells whether it announces float64 of exactly this shape. */
  static boolean readDoublesHeader(DataInputStream in, int... shape) throws IOException {
    if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
      return false;
    }
    int length = in.readUnsignedByte() | in.readUnsignedByte() << 8;
    String header = new String(in.readNBytes(length), ISO_8859_1);
    return header.strip().equals(description("<f8", shape));
  }

  static double[] read(DataInputStream in, int count) throws IOException {
    double[] values = new double[count];
    byte[] bytes = new byte[CHUNK * Double.BYTES];
    for (int done = 0; done < count; done += CHUNK) {
      int length = Math.min(CHUNK, count - done);
      in.readFully(bytes, 0, length * Double.BYTES);
      asDoubles(bytes).get(values, done, length);
    }
    return values;
  }

  private static DoubleBuffer asDoubles(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
  }

  private static void writeHeader(OutputStream out, String type, int[] shape) throws IOException {
    String description = description(type, shape);
    int padding = Math.floorMod(-(MAGIC.length + 2 + description.length() + 1), ALIGNMENT);
    byte[] header = (description + " ".repeat(padding) + "\n").getBytes(ISO_8859_1);
    out.write(MAGIC);
    out.write(header.length & 0xFF);
    out.write(header.length >> 8);
    out.write(header);
  }

  private static String description(String type, int[] shape) {
    String sides =
        Arrays.stream(shape).mapToObj(Integer::toString).collect(Collectors.joining(", "));
    return "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + sides + "), }";
  }
}
