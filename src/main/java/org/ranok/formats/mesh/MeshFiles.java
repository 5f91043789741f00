package org.ranok.formats.mesh;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.ranok.geometry.mesh.Mesh;
import org.ranok.support.io.InputFile;
import org.ranok.support.io.TextLines;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.InputException;
import org.ranok.support.text.KnownFormat;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remarks;
import org.ranok.support.text.Text;
import org.ranok.support.text.TextEncoding;

/** Reads a mesh from a binary or ASCII STL file, an OBJ file or a PLY file. */
public final class MeshFiles {
  private static final int MAX_MEGABYTES = 1024;

  /** Products of several coordinates must not overflow. */
  private static final double MAX_COORDINATE = 1e50;

  private MeshFiles() {}

  public static Mesh read(Path file, Remarks remarks) {
    Message kind = Message.of("formats.kind.mesh");
    InputFile.checkExists(file, kind);
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
      long size = Files.size(file);
      InputFile.checkSize(size, file.toString(), kind, MAX_MEGABYTES);
      in.mark(KnownFormat.SAMPLE);
      byte[] start = in.readNBytes(KnownFormat.SAMPLE);
      in.reset();
      // The header of a binary file may hold anything, even "solid", so its length decides first.
      boolean fitsBinary = BinaryStl.fits(start, size);
      boolean isPly = PlyReader.begins(start);
      if (!fitsBinary && !isPly) {
        Text.refuseKnownFormat(start, file.toString(), kind);
      }
      Mesh mesh;
      if (isPly) {
        mesh = new PlyReader(in, file).read();
      } else if (fitsBinary || looksBinary(start)) {
        mesh = BinaryStl.read(in, size, file, remarks);
      } else {
        TextLines lines =
            new TextLines(in, file.toString(), kind, MAX_MEGABYTES, TextEncoding.DEFAULT_LEGACY);
        mesh = new MeshText(lines, remarks).read();
      }
      if (mesh.triangles() == 0) {
        throw new DataFileException(file, Message.of("formats.mesh.empty", file));
      }
      return mesh;
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  /** Refuses a coordinate that is NaN or too large. {@code error} makes the exception. */
  static void checkCoordinate(double value, Function<Message, InputException> error) {
    if (!(Math.abs(value) <= MAX_COORDINATE)) {
      throw error.apply(
          Double.isFinite(value)
              ? Message.of("formats.mesh.coordinate-too-large")
              : Message.of("formats.number.bad-coordinate"));
    }
  }

  /**
   * Tells whether a file is not text. Bytes that are mostly zeros can pass for UTF-16, but they
   * have no line breaks.
   */
  private static boolean looksBinary(byte[] start) {
    String text = TextEncoding.decode(start, TextEncoding.DEFAULT_LEGACY).text();
    return start.length >= BinaryStl.HEADER_BYTES
        && (text.chars().anyMatch(c -> c < '\t') || text.lines().count() < 2);
  }
}
