package org.ranok.formats.curve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ranok.formats.CoordinateSystem;
import org.ranok.geometry.Curve;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.InputFile;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.KnownFormat;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remark;
import org.ranok.support.text.Text;
import org.ranok.support.text.TextEncoding;

/** Reads the lines of a GeoJSON, WKT, SVG, DXF or CSV file. */
public final class CurveFiles {
  private static final int MAX_MEGABYTES = 256;

  /** This byte stands before each object of a GeoJSON text sequence. */
  private static final byte RECORD_SEPARATOR = 0x1E;

  private CurveFiles() {}

  /** The surface on which the coordinates are taken to lie. */
  public enum Surface {
    PLANE,
    GLOBE
  }

  /**
   * A file's lines.
   *
   * @param markedGeographic whether its format, its header or its system says that they are degrees
   */
  public record Lines(
      Curve curve,
      boolean markedGeographic,
      Optional<CoordinateSystem> system,
      List<Remark> remarks) {}

  /** Reads a file, and refuses it if it has a point where a line is needed. */
  public static Lines read(Path file, Surface surface) {
    return find(file, FoundLines.Points.REFUSE).result(surface);
  }

  /** Reads a file, leaving out its points and its lines of no length. */
  public static Lines readSkippingPoints(Path file) {
    return find(file, FoundLines.Points.LEAVE_OUT).result(Surface.PLANE);
  }

  private static FoundLines find(Path file, FoundLines.Points points) {
    Message kind = Message.of("formats.kind.curves");
    byte[] bytes = InputFile.bytes(file, kind, MAX_MEGABYTES);
    KnownFormat format = KnownFormat.of(bytes, file.toString()).orElse(null);
    String extension = FileNames.extension(file);
    // An SVG file with a long prolog is recognised only as XML.
    boolean isSvg =
        format == KnownFormat.SVG || (format == KnownFormat.XML && extension.equals("svg"));
    if (format != null && format != KnownFormat.DXF && !isSvg) {
      throw format.refusal(file, kind);
    }
    if (bytes.length > 0 && bytes[0] == RECORD_SEPARATOR) {
      for (int i = 0; i < bytes.length; i++) {
        if (bytes[i] == RECORD_SEPARATOR) {
          bytes[i] = ' ';
        }
      }
    }
    TextEncoding.Decoded decoded;
    try {
      decoded = Text.decode(bytes, file.toString(), kind, TextEncoding.DEFAULT_LEGACY);
    } catch (DataFileException notText) {
      // A file that begins as a drawing is of the right kind, so its other bytes are damage.
      throw format == null ? notText : Text.damaged(file);
    }
    FoundLines found = new FoundLines(file, bytes.length, points);
    try {
      read(decoded.text(), format, extension, found);
    } catch (DataFileException e) {
      throw e.withDoubt(decoded);
    }
    return found;
  }

  private static void read(
      String text, @Nullable KnownFormat format, String extension, FoundLines found) {
    if (format == KnownFormat.DXF || extension.equals("dxf")) {
      DxfReader.read(text, found);
    } else if (format != null || extension.equals("svg")) {
      SvgReader.read(text, found);
    } else if (text.stripLeading().startsWith("{") || extension.endsWith("json")) {
      GeoJsonReader.read(text, found);
    } else if (WktReader.recognises(text) || extension.equals("wkt")) {
      WktReader.read(text, found);
    } else {
      PointTableReader.read(text, found);
    }
  }
}
