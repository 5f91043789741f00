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

/** Reads one GeoJSON object or a sequence of them, as a stream. Members may come in any order. */
final class GeoJsonReader {
  private static final Pattern POSITION = Pattern.compile("line (\\d+) column (\\d+)");
  private static final int MAX_COORDINATE_DEPTH = 4;

  private final FoundLines found;
  private JsonReader json = new JsonReader(Reader.nullReader());
  private int features;
  private int groups;

  /** A list of positions. Lists with the same group number are the rings of one polygon. */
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

  /** Returns where the next object of a sequence begins, or else the end of the text. */
  private static int endOfObject(String text, int from) {
    int depth = 0;
    boolean inString = false;
    boolean hasBegun = false;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (inString) {
        if (c == '\\') {
          i++;
        }
        inString = c != '"';
      } else if (c == '{' && depth == 0 && hasBegun) {
        return i;
      } else {
        inString = c == '"';
        hasBegun |= c == '{';
        if (c == '{' || c == '[') {
          depth++;
        } else if (c == '}' || c == ']') {
          depth--;
        }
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
      // Gson gives its position only in its toString().
      Matcher position = POSITION.matcher(json.toString());
      Message problem =
          e instanceof EOFException
              ? Message.of("formats.geojson.cut-short")
              : Message.of("formats.geojson.invalid");
      if (!position.find()) {
        throw place().error(problem);
      }
      DataPlace line =
          found.file.at(DataPlace.Unit.LINE, linesAbove + Long.parseLong(position.group(1)));
      throw line.error(Message.of("formats.geojson.at-column", problem, position.group(2)));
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
            if (member.equals("features")) {
              features++;
            }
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
      throw KnownFormat.TOPOJSON.refusal(found.file.file(), Message.of("formats.kind.curves"));
    } else if (lists != null) {
      geometry(type, lists);
    } else if (!hasContent) {
      found.remarks.leftOut(Message.of("formats.left-out.no-geometry"));
    }
  }

  /**
   * Reads the member "crs" of the 2008 specification, which GDAL still writes for any system but
   * WGS 84.
   */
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
      found.remarks.warn(Message.of("formats.geojson.unnamed-system"));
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
      default -> throw place().error(Message.of("formats.geojson.unknown-type", Text.quote(type)));
    }
    if (lists.isEmpty() && !type.equalsIgnoreCase("point")) {
      found.remarks.leftOut(Message.of("formats.left-out.empty"));
    }
  }

  /**
   * Reads one array of coordinates. A position is added to {@code enclosing}, and an array of
   * positions to {@code lists}.
   */
  private void coordinates(List<Positions> lists, Polyline.Builder enclosing, int group, int depth)
      throws IOException {
    if (depth > MAX_COORDINATE_DEPTH) {
      throw place().error(Message.of("formats.geojson.too-deep"));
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
    if (json.peek() != JsonToken.NUMBER && json.peek() != JsonToken.STRING) {
      throw place().error(Message.of("formats.geojson.bad-position"));
    }
    String text = json.nextString();
    return Numbers.parse(text)
        .orElseThrow(() -> place().error(Message.of("formats.number.invalid", Text.quote(text))));
  }

  private DataPlace place() {
    return features == 0 ? found.file : found.file.at(DataPlace.Unit.FEATURE, features);
  }
}
