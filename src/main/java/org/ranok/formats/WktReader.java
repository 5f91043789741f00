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

/** Reads well-known text: one geometry after another, each ending where its brackets close. */
final class WktReader {
  private static final Pattern LEAD_IN = Pattern.compile("(?i)[\\s;,]*+(?:SRID=\\d++;)?+");
  private static final Pattern EMPTY = Pattern.compile("(?i)[A-Z ]*EMPTY");
  private static final int MAX_DEPTH = 32;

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
      String place = "geometry " + count;
      int from = leadIn.end();
      at =
          empty.region(from, text.length()).lookingAt()
              ? empty.end()
              : end(text, from, found, place);
      try {
        add(reader.read(text.substring(from, at)), found, place);
      } catch (ParseException | IllegalArgumentException | AssertionFailedException e) {
        throw found.error(
            place,
            "this is not valid WKT ("
                + String.valueOf(e.getMessage()).replaceAll(" \\(line \\d+\\)", "")
                + ")");
      }
    }
  }

  private static int end(String text, int from, FoundLines found, String place) {
    int depth = 0;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ',') {
        found.countPoint();
      } else if (c == '(' && ++depth > MAX_DEPTH) {
        throw found.error(place, "its brackets are nested too deeply");
      } else if (c == ')' && --depth <= 0) {
        return i + 1;
      }
    }
    throw found.error(
        place,
        depth > 0
            ? "a bracket is never closed; the file may be cut short"
            : "this is not valid WKT, which reads LINESTRING (0 0, 1 1)");
  }

  private static void add(Geometry geometry, FoundLines found, String place) {
    if (geometry.isEmpty()) {
      return;
    }
    if (geometry instanceof LineString line) {
      Polyline.Builder builder = new Polyline.Builder();
      for (Coordinate point : line.getCoordinates()) {
        if (!Double.isFinite(point.x + point.y)) {
          throw found.error(place, "a coordinate is not a number");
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
