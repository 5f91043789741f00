package org.ranok.formats;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ranok.geometry.mesh.Mesh;
import org.ranok.io.InputFile;
import org.ranok.io.TextLines;
import org.ranok.text.DataFileException;
import org.ranok.text.DataPlace;
import org.ranok.text.InputException;
import org.ranok.text.Message;
import org.ranok.text.Numbers;
import org.ranok.text.Text;

/** Reads STL, binary or ASCII, and OBJ. */
public final class MeshFiles {
  private static final int MAX_MEGABYTES = 1024;
  private static final int HEADER = 84;
  private static final int RECORD = 50;
  private static final int SAMPLE = 2048;

  private MeshFiles() {}

  public static Mesh read(Path file) {
    InputFile.checkExists(file, Message.of("formats.mesh-files.a-mesh"));
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
      long size = Files.size(file);
      InputFile.checkSize(
          size, file.toString(), Message.of("formats.mesh-files.a-mesh"), MAX_MEGABYTES);
      in.mark(SAMPLE);
      byte[] start = in.readNBytes(SAMPLE);
      in.reset();
      Mesh mesh =
          isBinary(start, size, file)
              ? binary(in, size, file)
              : new MeshText(new TextLines(in, file.toString(), MAX_MEGABYTES)).read();
      if (mesh.triangles() == 0) {
        throw new DataFileException(
            file, Message.of("formats.mesh-files.holds-no-triangles-mesh", file));
      }
      return mesh;
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  /** Many binary files begin with "solid" too, so the length decides, and then the bytes. */
  private static boolean isBinary(byte[] start, long size, Path file) {
    if (start.length < HEADER) {
      return false;
    }
    long beyond = size - HEADER - RECORD * claimed(start);
    if (beyond >= 0 && beyond < RECORD) {
      return true;
    }
    Text.refuseKnownFormats(start, file.toString());
    return new String(start, Text.charset(start)).chars().anyMatch(c -> c < '\t')
        || hasNoLineEnd(start);
  }

  /** Mostly zeros can pass for UTF-16, but then they have no lines. */
  private static boolean hasNoLineEnd(byte[] start) {
    return new String(start, Text.charset(start)).lines().count() < 2;
  }

  private static long claimed(byte[] header) {
    return Integer.toUnsignedLong(
        ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt(HEADER - 4));
  }

  private static Mesh binary(InputStream in, long size, Path file) throws IOException {
    long count = claimed(in.readNBytes(HEADER));
    long held = (size - HEADER) / RECORD;
    if (count != held) {
      throw new DataFileException(
          file,
          count > held
              ? Message.of(
                  "formats.mesh-files.cut-short-not-mesh", file, count, Numbers.count(held))
              : Message.of(
                  "formats.mesh-files.damaged-header-claims-triangle",
                  file,
                  count,
                  Numbers.count(held)));
    }
    Mesh.checkCount(count);
    Mesh mesh = new Mesh();
    byte[] bytes = new byte[RECORD];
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
              .error(Message.of("formats.mesh-files.coordinate-not-number"));
        }
        mesh.addCorner(x, y, z);
      }
    }
    return mesh;
  }
}
