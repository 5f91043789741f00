package org.ranok.formats.curve;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ranok.formats.CoordinateSystem;
import org.ranok.geometry.Polyline;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.KnownFormat;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Text;

/**
 * Streams through GeoJSON, whose members may come in any order: one object, or one after another.
 */
final class GeoJsonReader {
  private static final Pattern POSITION = Pattern.compile("line (\\d+) column (\\d+)");
  private static final int MAX_COORDINATE_DEPTH = 4;

  private final FoundLines found;
  private JsonReader json = new JsonReader(Reader.nullReader());
  private int features;
  private int groups;

  /** A list of positions, and the list that holds it: a polygon, if these are rings. */
  private record Positions(Polyline.Builder points, int group) {}

  private GeoJsonReader(FoundLines found) {
    this.found = found;
  }

  static void read(String text, FoundLines found) {
    found.markedGeographic = true;
    GeoJsonReader reader = new GeoJsonReader(found);
    long linesAbove = 0;
    int from = 0;
    do {
      int to = endOfObject(text, from);
      String object = text.substring(from, to);
      reader.document(object, linesAbove);
      linesAbove += object.chars().filter(c -> c == '\n').count();
      from = to;
    } while (from < text.length());
  }

  /** Where the next object of a sequence begins, or else the end of the text. */
  private static int endOfObject(String text, int from) {
    int depth = 0;
    boolean inString = false;
    boolean hasBegun = false;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (inString) {
        i += c == '\\' ? 1 : 0;
        inString = c != '"';
      } else if (c == '{' && depth == 0 && hasBegun) {
        return i;
      } else {
        inString = c == '"';
        hasBegun |= c == '{';
        depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
      }
    }
    return text.length();
  }

  private void document(String text, long linesAbove) {
    json = new JsonReader(new StringReader(text));
    json.setStrictness(Strictness.STRICT);
    try {
      object();
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException(json.toString());
      }
    } catch (IOException | IllegalStateException | JsonParseException e) {
      // Gson tells where it stands only in its text.
      Matcher position = POSITION.matcher(json.toString());
      Message problem =
          e instanceof EOFException
              ? Message.of("formats.geo-json-reader.file-cut-short")
              : Message.of("formats.geo-json-reader.not-valid-geojson");
      throw position.find()
          ? found
              .file
              .at(DataPlace.Unit.LINE, linesAbove + Long.parseLong(position.group(1)))
              .error(Message.of("formats.geo-json-reader.at-column", problem, position.group(2)))
          : place().error(problem);
    }
  }

  private void object() throws IOException {
    if (json.peek() == JsonToken.NULL) {
      json.nextNull();
      found.remarks.leftOut(Message.of("formats.left-out.no-geometry"));
      return;
    }
    String type = "";
    List<Positions> lists = null;
    boolean hasContent = false;
    json.beginObject();
    while (json.hasNext()) {
      String member = json.nextName().toLowerCase(Locale.ROOT);
      hasContent |= member.matches("geometry|features|geometries|coordinates");
      switch (member) {
        case "type" -> type = json.nextString();
        case "geometry" -> object();
        case "features", "geometries" -> {
          json.beginArray();
          while (json.hasNext()) {
            features += member.equals("features") ? 1 : 0;
            object();
          }
          json.endArray();
        }
        case "coordinates" -> {
          lists = new ArrayList<>();
          coordinates(lists, new Polyline.Builder(), 0, 1);
        }
        case "crs" -> system(JsonParser.parseReader(json));
        default -> json.skipValue();
      }
    }
    json.endObject();
    if (type.equals("Topology")) {
      throw KnownFormat.TOPOJSON.refusal(
          found.file.file(), Message.of("formats.curve-files.file-curves"));
    } else if (lists != null) {
      geometry(type, lists);
    } else if (!hasContent) {
      found.remarks.leftOut(Message.of("formats.left-out.no-geometry"));
    }
  }

  /** As in the GeoJSON of 2008, which GDAL still writes for any system but WGS 84. */
  private void system(JsonElement crs) {
    if (crs instanceof JsonObject object
        && object.get("properties") instanceof JsonObject properties) {
      if (properties.get("name") instanceof JsonPrimitive name) {
        found.setSystem(new CoordinateSystem(name.getAsString()), place());
        return;
      }
      if (properties.get("code") instanceof JsonPrimitive code) {
        found.setSystem(CoordinateSystem.ofEpsg(code.getAsString()), place());
        return;
      }
    }
    if (!crs.isJsonNull()) {
      found.remarks.warn(Message.of("formats.geo-json-reader.unknown-system"));
    }
  }

  private void geometry(String type, List<Positions> lists) {
    switch (type.toLowerCase(Locale.ROOT)) {
      case "point", "multipoint" -> found.addPoint(place());
      case "linestring", "multilinestring" ->
          lists.forEach(list -> found.add(list.points.build(), place()));
      case "polygon", "multipolygon" ->
          lists.stream()
              .collect(
                  Collectors.groupingBy(
                      Positions::group,
                      TreeMap::new,
                      Collectors.mapping(list -> list.points.buildClosed(), Collectors.toList())))
              .values()
              .forEach(rings -> found.addPolygon(rings, place()));
      default ->
          throw place()
              .error(Message.of("formats.geo-json-reader.not-type-geometry", Text.quote(type)));
    }
    if (lists.isEmpty() && !type.equalsIgnoreCase("point")) {
      found.remarks.leftOut(Message.of("formats.left-out.empty"));
    }
  }

  /** Reads one array: a position goes into {@code enclosing}, and a list of them into lists. */
  private void coordinates(List<Positions> lists, Polyline.Builder enclosing, int group, int depth)
      throws IOException {
    if (depth > MAX_COORDINATE_DEPTH) {
      throw place().error(Message.of("formats.geo-json-reader.coordinates-nested-too-deeply"));
    }
    json.beginArray();
    if (json.hasNext() && json.peek() != JsonToken.BEGIN_ARRAY) {
      enclosing.add(number(), number());
      found.countPoints(1);
      while (json.hasNext()) {
        json.skipValue();
        found.noteHeights();
      }
    } else {
      Polyline.Builder own = new Polyline.Builder();
      int ownGroup = ++groups;
      while (json.hasNext()) {
        coordinates(lists, own, ownGroup, depth + 1);
      }
      if (own.size() > 0) {
        lists.add(new Positions(own, group));
      }
    }
    json.endArray();
  }

  private double number() throws IOException {
    boolean scalar = json.peek() == JsonToken.NUMBER || json.peek() == JsonToken.STRING;
    String text = scalar ? json.nextString() : "";
    return Numbers.parse(text)
        .orElseThrow(
            () ->
                place()
                    .error(
                        scalar
                            ? Message.of("formats.decimals.not-number", Text.quote(text))
                            : Message.of("formats.geo-json-reader.position-needs-two-numbers")));
  }

  private DataPlace place() {
    return features == 0 ? found.file : found.file.at(DataPlace.Unit.FEATURE, features);
  }
}
