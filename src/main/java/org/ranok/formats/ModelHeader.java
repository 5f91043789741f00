package org.ranok.formats;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.StoredModel;
import org.ranok.support.math.Rect;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** The description of a stored model. It is JSON, in model.json or in an M-image's text chunk. */
public record ModelHeader(Grid grid, String script) {
  static final int VERSION = 1;
  private static final String FORMAT = "ranok-fvm";

  JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("version", VERSION);
    Rect rect = grid.rect();
    json.add("rectangle", Json.numbers(rect.corners()));
    json.add("size", Json.numbers(grid.width(), grid.height()));
    if (!script.isEmpty()) {
      json.addProperty("script", script);
    }
    return json;
  }

  static ModelHeader parse(String text, Path file) {
    try {
      JsonObject json = JsonParser.parseString(text).getAsJsonObject();
      if (!FORMAT.equals(member(json, "format").getAsString())) {
        throw new DataFileException(file, Message.of("formats.model.other-format", file));
      }
      double version = member(json, "version").getAsDouble();
      if (version > VERSION) {
        String found = Numbers.exact(version);
        throw new DataFileException(
            file, Message.of("formats.model.newer-version", file, found, VERSION));
      }
      double[] corners = numbers(json, "rectangle", 4);
      double[] size = numbers(json, "size", 2);
      Grid grid =
          new Grid(
              Rect.ofCorners(corners[0], corners[1], corners[2], corners[3]),
              Grid.checkSide(size[0]),
              Grid.checkSide(size[1]));
      StoredModel.checkSize(grid);
      return new ModelHeader(grid, json.has("script") ? member(json, "script").getAsString() : "");
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException e) {
      throw new DataFileException(file, Message.of("formats.model.bad-header", file), e);
    }
  }

  private static double[] numbers(JsonObject json, String name, int count) {
    JsonArray array = member(json, name).getAsJsonArray();
    if (array.size() != count) {
      throw new JsonParseException(name);
    }
    return array.asList().stream().mapToDouble(JsonElement::getAsDouble).toArray();
  }

  private static JsonElement member(JsonObject json, String name) {
    if (!json.has(name)) {
      throw new JsonParseException(name);
    }
    return json.get(name);
  }
}
