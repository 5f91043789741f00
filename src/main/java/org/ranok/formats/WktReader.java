package org.ranok.formats;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;
import org.ranok.geometry.Polyline;
import org.ranok.text.DataPlace;
import org.ranok.text.Message;

/** Reads well-known text: one geometry after another, each ending where its brackets close. */
final class WktReader {
  private static final Pattern LEAD_IN = Pattern.compile("(?i)[\\s;,]*+(?:SRID=\\d++;)?+");
  private static final Pattern EMPTY = Pattern.compile("(?i)[A-Z ]*EMPTY");
  private static final int MAX_DEPTH = 32;

  /** JTS counts lines from the start of the one geometry, which would mislead. */
  private static final Pattern LINE_NUMBER = Pattern.compile(" \\(line \\d+\\)");

  private WktReader() {}

  static void read(String text, int start, FoundLines found) {
    Matcher leadIn = LEAD_IN.matcher(text);
    Matcher empty = EMPTY.matcher(text);
    WKTReader reader = new WKTReader();
    reader.setFixStructure(true);
    int at = start;
    for (int count = 1;
        leadIn.region(at, text.length()).lookingAt() && leadIn.end() < text.length();
        count++) {
      DataPlace place = found.file.at(DataPlace.Unit.GEOMETRY, count);
      int from = leadIn.end();
      at =
          empty.region(from, text.length()).lookingAt()
              ? empty.end()
              : end(text, from, found, place);
      try {
        add(reader.read(text.substring(from, at)), found, place);
      } catch (ParseException | IllegalArgumentException | AssertionFailedException e) {
        throw place.error(
            Message.of(
                "formats.wkt-reader.not-valid-wkt",
                LINE_NUMBER.matcher(String.valueOf(e.getMessage())).replaceAll("")));
      }
    }
  }

  private static int end(String text, int from, FoundLines found, DataPlace place) {
    int depth = 0;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ',') {
        found.countPoint();
      } else if (c == '(' && ++depth > MAX_DEPTH) {
        throw place.error(Message.of("formats.wkt-reader.brackets-nested-too-deeply"));
      } else if (c == ')' && --depth <= 0) {
        return i + 1;
      }
    }
    throw place.error(
        depth > 0
            ? Message.of("formats.wkt-reader.bracket-never-closed-file")
            : Message.of("formats.wkt-reader.not-valid-wkt-reads"));
  }

  private static void add(Geometry geometry, FoundLines found, DataPlace place) {
    if (geometry.isEmpty()) {
      return;
    }
    if (geometry instanceof LineString line) {
      Polyline.Builder builder = new Polyline.Builder();
      for (Coordinate point : line.getCoordinates()) {
        if (!Double.isFinite(point.x + point.y)) {
          throw place.error(Message.of("formats.mesh-files.coordinate-not-number"));
        }
        builder.add(point.x, point.y);
      }
      found.add(builder.build(), place);
    } else if (geometry instanceof Polygon polygon) {
      add(polygon.getBoundary(), found, place);
    } else if (geometry instanceof GeometryCollection parts) {
      for (int i = 0; i < parts.getNumGeometries(); i++) {
        add(parts.getGeometryN(i), found, place);
      }
    } else {
      found.addPoint(place);
    }
  }
}
