package org.ranok.formats;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.geometry.Polyline;
import org.ranok.text.DataPlace;
import org.ranok.text.Message;
import org.ranok.text.Numbers;
import org.ranok.text.Text;

/** Streams through GeoJSON, whose members may come in any order. */
final class GeoJsonReader {
  private static final Pattern POSITION = Pattern.compile("line (\\d+) column (\\d+)");
  private static final int MAX_COORDINATE_DEPTH = 4;

  private final JsonReader json;
  private final FoundLines found;
  private int features;

  GeoJsonReader(String text, FoundLines found) {
    json = new JsonReader(new StringReader(text));
    json.setStrictness(Strictness.STRICT);
    this.found = found;
  }

  void read() {
    try {
      object();
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException(json.toString());
      }
    } catch (IOException | IllegalStateException e) {
      // Gson tells where it stands only in its text.
      Matcher position = POSITION.matcher(json.toString());
      Message problem =
          e instanceof EOFException
              ? Message.of("formats.geo-json-reader.file-cut-short")
              : Message.of("formats.geo-json-reader.not-valid-geojson");
      throw position.find()
          ? found
              .file
              .at(DataPlace.Unit.LINE, Long.parseLong(position.group(1)))
              .error(Message.of("formats.geo-json-reader.at-column", problem, position.group(2)))
          : place().error(problem);
    }
  }

  private void object() throws IOException {
    if (json.peek() == JsonToken.NULL) {
      json.nextNull();
      return;
    }
    String type = "";
    List<Polyline.Builder> lists = null;
    json.beginObject();
    while (json.hasNext()) {
      String member = json.nextName().toLowerCase(Locale.ROOT);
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
          coordinates(lists, new Polyline.Builder(), 1);
        }
        default -> json.skipValue();
      }
    }
    json.endObject();
    if (lists != null) {
      geometry(type, lists);
    }
  }

  private void geometry(String type, List<Polyline.Builder> lists) {
    switch (type.toLowerCase(Locale.ROOT)) {
      case "point", "multipoint" -> found.addPoint(place());
      case "linestring", "multilinestring" ->
          lists.forEach(list -> found.add(list.build(), place()));
      case "polygon", "multipolygon" ->
          lists.forEach(list -> found.add(list.buildClosed(), place()));
      default ->
          throw place()
              .error(Message.of("formats.geo-json-reader.not-type-geometry", Text.quote(type)));
    }
  }

  /** Reads one array: a position goes into {@code enclosing}, and a list of them into lists. */
  private void coordinates(List<Polyline.Builder> lists, Polyline.Builder enclosing, int depth)
      throws IOException {
    if (depth > MAX_COORDINATE_DEPTH) {
      throw place().error(Message.of("formats.geo-json-reader.coordinates-nested-too-deeply"));
    }
    json.beginArray();
    if (json.hasNext() && json.peek() != JsonToken.BEGIN_ARRAY) {
      enclosing.add(number(), number());
      found.countPoint();
      while (json.hasNext()) {
        json.skipValue();
      }
    } else {
      Polyline.Builder own = new Polyline.Builder();
      while (json.hasNext()) {
        coordinates(lists, own, depth + 1);
      }
      if (own.size() > 0) {
        lists.add(own);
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
