package org.ranok.formats.curve;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;
import org.ranok.formats.CoordinateSystem;
import org.ranok.formats.table.Decimals;
import org.ranok.formats.table.Row;
import org.ranok.formats.table.Table;
import org.ranok.formats.table.Words;
import org.ranok.geometry.Polyline;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.KnownFormat;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/**
 * Reads well-known text (WKT). The file is either a table with a column of geometries, or one
 * geometry after another, each of which ends where its brackets close.
 */
final class WktReader {
  private static final String STRAIGHT =
      "(?:MULTI)?+(?:POINT|LINESTRING|POLYGON)|LINEARRING|GEOMETRYCOLLECTION";
  private static final String OTHER =
      "CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE|POLYHEDRALSURFACE|TRIANGLE|TIN";

  /** Matches the start of a geometry, but not a title such as "Point (x, y)" or "Polygon (3)". */
  private static final Pattern START =
      Pattern.compile(
          "(?im)(?:^|(?<=[,;|\\t\"]))[ \\t]*+((?:SRID=-?\\d++;)?+(?:"
              + STRAIGHT
              + "|"
              + OTHER
              + ")\\s*+[ZM]{0,2}+\\s*+(?:EMPTY|\\((?!\\s*+(?:[-\\d.]++|[xy])\\s*+[,)])))");

  private static final Pattern OTHER_TYPE = Pattern.compile("(?i)\\b(?:" + OTHER + ")");
  private static final Pattern LIKE_GEOMETRY = Pattern.compile("\\(\\s*+[-\\d.]++\\s++[-\\d.]");
  private static final Pattern LEAD_IN = Pattern.compile("(?i)[\\s;,]*+(?:SRID=(-?\\d++);)?+");
  private static final Pattern EMPTY = Pattern.compile("(?i)[A-Z ]*EMPTY");
  private static final Pattern DIMENSIONS =
      Pattern.compile("(?i)(" + STRAIGHT + ")\\s*+(?:ZM|Z|M)(?=[\\s(])");
  private static final Pattern POSITION =
      Pattern.compile("([-+.\\d][^\\s,()]*+\\s++[^\\s,()]++)((?:\\s++[^\\s,()]++){0,2}+)");
  private static final int MAX_DEPTH = 32;
  private static final int MAX_EMPTY_LENGTH = 64;

  /** JTS counts lines from the start of the one geometry, which would mislead. */
  private static final Pattern LINE_NUMBER = Pattern.compile(" \\(line \\d+\\)");

  private final FoundLines found;
  private final WKTReader reader = new WKTReader();

  private WktReader(FoundLines found) {
    this.found = found;
    reader.setFixStructure(true);
  }

  static boolean recognises(String text) {
    return START.matcher(text).region(0, Math.min(text.length(), KnownFormat.SAMPLE)).find();
  }

  static void read(String text, FoundLines found) {
    WktReader wkt = new WktReader(found);
    Matcher start = START.matcher(text);
    if (!start.find()) {
      wkt.sequence(text, 0);
      return;
    }
    int lineStart = text.lastIndexOf('\n', start.start(1)) + 1;
    String before = text.substring(lineStart, start.start(1));
    int end = end(text, start.start(1), found.file.at(DataPlace.Unit.GEOMETRY, 1));
    String after =
        text.substring(end, Math.min(text.length(), end + KnownFormat.SAMPLE)).split("\n", -1)[0];
    if (before.isBlank()
        && (after.matches("[\\s;,]*+")
            || after.matches("(?is)[\\s;,]*+(?:SRID=|" + STRAIGHT + "|" + OTHER + ").*"))) {
      wkt.titles(text.substring(0, lineStart));
      wkt.sequence(text, lineStart);
    } else {
      // The separator is the character beside the first geometry.
      boolean isFirstCell = before.isBlank() || before.strip().equals("\"");
      String outward = isFirstCell ? after : new StringBuilder(before).reverse().toString();
      String beside = outward.replaceAll("[\" ]", "");
      boolean isSeparator = !beside.isEmpty() && ";\t|".indexOf(beside.charAt(0)) >= 0;
      wkt.column(new Table(text, found.file, isSeparator ? beside.charAt(0) : ','));
    }
  }

  private void titles(String above) {
    Iterator<String> lines = above.lines().iterator();
    for (long number = 1; lines.hasNext(); number++) {
      title(lines.next(), found.file.at(DataPlace.Unit.LINE, number));
    }
  }

  private void title(String text, DataPlace place) {
    if (LIKE_GEOMETRY.matcher(text).find()) {
      throw place.error(Message.of("formats.wkt.invalid"));
    }
    if (!text.isBlank() && !text.startsWith("#") && !text.strip().equalsIgnoreCase("wkt")) {
      found.remarks.title(place, text);
    }
  }

  private void column(Table table) {
    List<Row> head = table.head();
    int at = 0;
    for (; at < head.size() && columnOf(head.get(at)) < 0; at++) {
      // The last row above the geometries names the columns.
      if (at + 1 == head.size()
          || columnOf(head.get(at + 1)) < 0
          || LIKE_GEOMETRY.matcher(head.get(at).text()).find()) {
        title(head.get(at).text(), head.get(at).place(found.remarks));
      }
    }
    if (at == head.size()) {
      throw found.file.error(Message.of("formats.wkt.unquoted"));
    }
    int column = columnOf(head.get(at));
    table.forEachFrom(head.get(at).line(), row -> cell(row, column));
  }

  private void cell(Row row, int column) {
    if (row.isBlank() || (row.isComment() && columnOf(row) < 0)) {
      return;
    }
    DataPlace place = row.place(found.remarks);
    String cell = row.cell(column);
    if (row.cells().stream().filter(each -> START.matcher(each).lookingAt()).count() > 1) {
      throw place.error(Message.of("formats.wkt.two-columns"));
    }
    if (row.cells().size() > 1) {
      found.remarks.note(Message.of("formats.wkt.unused-columns"));
    }
    if (cell.isEmpty()) {
      found.remarks.leftOut(Message.of("formats.left-out.no-geometry"));
    } else if (cell.chars().filter(c -> c == '(').count()
        > cell.chars().filter(c -> c == ')').count()) {
      throw place.error(Message.of("formats.wkt.split-cell"));
    } else if (geometry(cell, 0, place) < cell.length()) {
      throw place.error(Message.of("formats.wkt.invalid"));
    }
  }

  private static int columnOf(Row row) {
    return IntStream.range(0, row.cells().size())
        .filter(i -> START.matcher(row.cell(i)).lookingAt())
        .findFirst()
        .orElse(-1);
  }

  private void sequence(String text, int start) {
    Matcher leadIn = LEAD_IN.matcher(text);
    for (int at = start, count = 1;
        leadIn.region(at, text.length()).lookingAt() && leadIn.end() < text.length();
        count++) {
      at = geometry(text, at, found.file.at(DataPlace.Unit.GEOMETRY, count));
    }
  }

  /** Reads one geometry, and returns where it ends. */
  private int geometry(String text, int at, DataPlace place) {
    Matcher leadIn = LEAD_IN.matcher(text).region(at, text.length());
    int from = leadIn.lookingAt() ? leadIn.end() : at;
    // PostGIS writes 0 or −1 for no system.
    if (leadIn.group(1) != null && leadIn.group(1).matches("[1-9]\\d*")) {
      found.setSystem(CoordinateSystem.ofEpsg(leadIn.group(1)), place);
    }
    int end = end(text, from, place);
    String geometry = text.substring(from, end);
    found.countPoints((int) geometry.chars().filter(c -> c == ',').count());
    Matcher other = OTHER_TYPE.matcher(geometry);
    if (other.find()) {
      throw place.error(
          Message.of("formats.wkt.unsupported-type", other.group().toUpperCase(Locale.ROOT)));
    }
    try {
      add(reader.read(inPlane(geometry, place)), place);
    } catch (ParseException | IllegalArgumentException | AssertionFailedException e) {
      String reason = LINE_NUMBER.matcher(String.valueOf(e.getMessage())).replaceAll("");
      throw place.error(Message.of("formats.wkt.parse-error", reason));
    }
    return end;
  }

  /** Removes the Z and M coordinates, which are spelt in more ways than JTS reads. */
  private String inPlane(String geometry, DataPlace place) {
    String plain = DIMENSIONS.matcher(geometry).replaceAll("$1");
    StringBuilder kept = new StringBuilder();
    int done = 0;
    int extraBefore = 0;
    for (Matcher position = POSITION.matcher(plain); position.find(); done = position.end()) {
      List<String> extra = position.group(2).isEmpty() ? List.of() : Words.of(position.group(2));
      boolean continuesList =
          done > 0 && plain.substring(done, position.start()).strip().equals(",");
      if ((continuesList && extra.size() != extraBefore)
          || !extra.stream().allMatch(word -> Decimals.isNumber(word) || Decimals.isNan(word))) {
        throw place.error(Message.of("formats.wkt.uneven-points", Text.quote(position.group())));
      }
      if (!extra.isEmpty()) {
        found.noteHeights();
      }
      extraBefore = extra.size();
      kept.append(plain, done, position.end(1));
    }
    return kept.append(plain, done, plain.length()).toString();
  }

  private static int end(String text, int from, DataPlace place) {
    Matcher empty =
        EMPTY.matcher(text).region(from, Math.min(text.length(), from + MAX_EMPTY_LENGTH));
    if (empty.lookingAt()) {
      return empty.end();
    }
    int depth = 0;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '(' && ++depth > MAX_DEPTH) {
        throw place.error(Message.of("formats.wkt.too-deep"));
      } else if (c == ')' && --depth <= 0) {
        return i + 1;
      }
    }
    throw place.error(
        depth > 0 ? Message.of("formats.wkt.open-bracket") : Message.of("formats.wkt.invalid"));
  }

  private void add(Geometry geometry, DataPlace place) {
    if (geometry.isEmpty()) {
      found.remarks.leftOut(Message.of("formats.left-out.empty"));
    } else if (geometry instanceof LineString line) {
      found.add(polyline(line, place), place);
    } else if (geometry instanceof Polygon polygon) {
      Geometry rings = polygon.getBoundary();
      found.addPolygon(
          IntStream.range(0, rings.getNumGeometries())
              .mapToObj(i -> polyline(rings.getGeometryN(i), place))
              .toList(),
          place);
    } else if (geometry instanceof GeometryCollection parts) {
      for (int i = 0; i < parts.getNumGeometries(); i++) {
        add(parts.getGeometryN(i), place);
      }
    } else {
      found.addPoint(place);
    }
  }

  private static Polyline polyline(Geometry line, DataPlace place) {
    Polyline.Builder builder = new Polyline.Builder();
    for (Coordinate point : line.getCoordinates()) {
      if (!Double.isFinite(point.x + point.y)) {
        throw place.error(Message.of("formats.number.bad-coordinate"));
      }
      builder.add(point.x, point.y);
    }
    return builder.build();
  }
}
