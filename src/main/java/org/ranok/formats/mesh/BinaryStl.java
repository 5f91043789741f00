package org.ranok.formats.mesh;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ranok.geometry.Vector;
import org.ranok.geometry.mesh.IndexedMesh;
import org.ranok.geometry.mesh.Mesh;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Remarks;

/** Reads and writes binary STL: 80 bytes of text, a count, and a record for each triangle. */
final class BinaryStl {
  private static final int COUNT_AT = 80;
  static final int HEADER_BYTES = COUNT_AT + Integer.BYTES;
  private static final int RECORD_BYTES = 50;

  private BinaryStl() {}

  /** Tells whether the size of a file is what its header claims, to within a record. */
  static boolean fits(byte[] start, long size) {
    return start.length >= HEADER_BYTES
        && (size - HEADER_BYTES) / RECORD_BYTES == claimedCount(start);
  }

  static Mesh read(InputStream in, long size, Path file, Remarks remarks) throws IOException {
    long count = trueCount(claimedCount(in.readNBytes(HEADER_BYTES)), size, file, remarks);
    Mesh.checkCount(count);
    Mesh mesh = new Mesh();
    byte[] bytes = new byte[RECORD_BYTES];
    ByteBuffer record = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    DataInputStream data = new DataInputStream(in);
    for (int triangle = 1; triangle <= count; triangle++) {
      data.readFully(bytes);
      // The first three numbers are a normal, which is often wrong and never needed.
      for (int at = 12; at < 48; at += 12) {
        double x = record.getFloat(at);
        double y = record.getFloat(at + 4);
        double z = record.getFloat(at + 8);
        if (!Double.isFinite(x + y + z)) {
          throw DataPlace.of(file)
              .at(DataPlace.Unit.TRIANGLE, triangle)
              .error(Message.of("formats.number.bad-coordinate"));
        }
        mesh.addCorner(x, y, z);
      }
    }
    return mesh;
  }

  static void write(IndexedMesh mesh, OutputStream out) throws IOException {
    out.write(
        ByteBuffer.allocate(HEADER_BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("RANOK".getBytes(US_ASCII))
            .putInt(COUNT_AT, mesh.triangles())
            .array());
    ByteBuffer record = ByteBuffer.allocate(RECORD_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int t = 0; t < mesh.triangles(); t++) {
      record.clear();
      for (int k = 0; k < 4; k++) {
        Vector each = k == 0 ? mesh.normal(t).unit() : mesh.corner(t, k - 1);
        record.putFloat((float) each.x()).putFloat((float) each.y()).putFloat((float) each.z());
      }
      out.write(record.array());
    }
  }

  private static long claimedCount(byte[] header) {
    return Integer.toUnsignedLong(
        ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt(COUNT_AT));
  }

  /**
   * Returns the number of triangles to read. A writer that streams may leave the count at 0, and
   * one that writes whole blocks pads the end.
   */
  private static long trueCount(long claimed, long size, Path file, Remarks remarks)
      throws IOException {
    long held = (size - HEADER_BYTES) / RECORD_BYTES;
    if (claimed > held) {
      throw new DataFileException(
          file, Message.of("formats.stl.cut-short", file, claimed, Numbers.count(held)));
    }
    long end = HEADER_BYTES + RECORD_BYTES * claimed;
    if (end == size) {
      return claimed;
    }
    if (claimed == held || isPadding(file, end)) {
      remarks.warn(Message.of("formats.stl.padded", claimed, size - end));
      return claimed;
    }
    if (HEADER_BYTES + RECORD_BYTES * held != size) {
      throw new DataFileException(
          file, Message.of("formats.stl.damaged", file, claimed, Numbers.count(held)));
    }
    remarks.warn(Message.of("formats.stl.wrong-count", claimed, Numbers.count(held)));
    return held;
  }

  /** Tells whether all bytes from this position on are the same. */
  private static boolean isPadding(Path file, long from) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.skipNBytes(from);
      int first = in.read();
      int next = first;
      while (next == first && next >= 0) {
        next = in.read();
      }
      return next < 0;
    }
  }
}
