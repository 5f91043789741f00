package org.ranok.formats;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.geometry.Curve;
import org.ranok.io.FileNames;
import org.ranok.io.InputFile;
import org.ranok.text.Message;

/** Reads the lines and rings of a GeoJSON, WKT or CSV file, telling the format by its content. */
public final class CurveFiles {
  static final int MAX_MEGABYTES = 256;

  private static final Pattern WKT_START =
      Pattern.compile(
          "(?im)^[ \\t]*+(SRID=\\d++;)?+(?:(?:MULTI)?+(?:POINT|LINESTRING|POLYGON)|LINEARRING|GEOMETRYCOLLECTION)\\s*+[ZM]{0,2}+\\s*+(?:\\(|EMPTY)");

  private CurveFiles() {}

  /** A file's lines, and whether its format or header says that they are in degrees. */
  public record Lines(Curve curve, boolean markedGeographic) {}

  /** Refuses a point where a line is needed. */
  public static Lines read(Path file) {
    FoundLines found = read(file, /* skipPoints= */ false);
    return new Lines(found.curve(), found.markedGeographic);
  }

  /** Passes over points, and lines of no length. */
  public static Curve readSkippingPoints(Path file) {
    return read(file, /* skipPoints= */ true).curve();
  }

  private static FoundLines read(Path file, boolean skipPoints) {
    String text =
        InputFile.text(file, Message.of("formats.curve-files.file-curves"), MAX_MEGABYTES);
    FoundLines found = new FoundLines(file, skipPoints);
    Matcher wkt = WKT_START.matcher(text).region(0, Math.min(text.length(), 4096));
    if (text.stripLeading().startsWith("{") || FileNames.extension(file).endsWith("json")) {
      found.markedGeographic = true;
      new GeoJsonReader(text, found).read();
    } else if (wkt.find() || FileNames.extension(file).equals("wkt")) {
      WktReader.read(text, wkt.find(0) ? wkt.start() : 0, found);
    } else {
      new PointTableReader(found).read(text);
    }
    return found;
  }
}
