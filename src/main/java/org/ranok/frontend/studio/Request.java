package org.ranok.frontend.studio;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ranok.geometry.Point;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.numerics.analysis.Contours;
import org.ranok.support.text.Bundles;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** The JSON object that the page sent. Reading a missing or malformed field gives status 400. */
public record Request(JsonObject json) {
  public static Request parse(String text) {
    try {
      return new Request(JsonParser.parseString(text).getAsJsonObject());
    } catch (JsonParseException | IllegalStateException e) {
      throw new HttpException(400, Message.of("studio.request.not-json"));
    }
  }

  boolean has(String name) {
    return json.has(name) && !json.get(name).isJsonNull();
  }

  /**
   * Reads a job's options. Each is a field of the request, or of its object "options". A list of
   * numbers is an array, and a flag is set by being there.
   */
  GivenOptions options(List<Option<?>> table) {
    Request inner = json.get("options") instanceof JsonObject own ? new Request(own) : this;
    Map<String, List<String>> typed = new HashMap<>();
    for (Option<?> option : table) {
      String field = option.name().equals("extrude") ? "height" : option.name();
      Request holder = inner.has(field) ? inner : this;
      if (holder.has(field)) {
        typed.put(option.name(), List.of(option.isFlag() ? "true" : holder.typed(field)));
      }
    }
    return new GivenOptions(table, typed, Request::controlOf);
  }

  /** Returns a field as it would be typed on the command line. */
  private String typed(String name) {
    if (!json.get(name).isJsonArray()) {
      return text(name);
    }
    return Arrays.stream(numbers(name, 1, Contours.MAX_LEVELS))
        .mapToObj(Numbers::exact)
        .collect(Collectors.joining(name.equals("size") ? "x" : ","));
  }

  /** Returns the label of the page's control for an option, or else the field's name. */
  private static Object controlOf(Option<?> option) {
    String key = option.helpKey().equals("view-options.levels") ? "figure-levels" : option.name();
    return Bundles.named("page").getProperty("label." + key, option.name());
  }

  Request without(String name) {
    JsonObject rest = json.deepCopy();
    rest.remove(name);
    return new Request(rest);
  }

  String text(String name) {
    if (!has(name) || !json.get(name).isJsonPrimitive()) {
      throw new HttpException(400, Message.of("studio.request.bad-text", name));
    }
    return json.get(name).getAsString();
  }

  String text(String name, String otherwise) {
    return has(name) ? text(name) : otherwise;
  }

  /** Decodes a field from Base64. */
  byte[] bytes(String name) {
    try {
      return Base64.getDecoder().decode(text(name));
    } catch (IllegalArgumentException e) {
      throw new HttpException(400, Message.of("studio.request.bad-text", name));
    }
  }

  double[] numbers(String name, int min, int max) {
    JsonArray array = json.get(name) instanceof JsonArray given ? given : new JsonArray();
    double[] numbers =
        array.asList().stream()
            .map(each -> each.isJsonPrimitive() ? each.getAsString() : "")
            .mapToDouble(text -> Numbers.parse(text).orElse(Double.NaN))
            .toArray();
    if (numbers.length < min
        || numbers.length > max
        || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
      throw new HttpException(
          400,
          min == max
              ? Message.of("studio.request.bad-numbers", max, name)
              : Message.of("studio.request.bad-list", max, name));
    }
    return numbers;
  }

  Point point(String name) {
    double[] xy = numbers(name, 2, 2);
    return new Point(xy[0], xy[1]);
  }

  /** Reads a field as lists of points. A missing field gives no lists. */
  List<List<Point>> lines(String name) {
    List<List<Point>> lines = new ArrayList<>();
    try {
      for (JsonElement line : has(name) ? json.getAsJsonArray(name) : new JsonArray()) {
        lines.add(
            line.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonArray)
                .map(xy -> new Point(xy.get(0).getAsDouble(), xy.get(1).getAsDouble()))
                .toList());
      }
    } catch (ClassCastException
        | IllegalStateException
        | IndexOutOfBoundsException
        | NumberFormatException
        | UnsupportedOperationException e) {
      throw new HttpException(400, Message.of("studio.request.bad-lines", name));
    }
    lines.removeIf(List::isEmpty);
    return lines;
  }
}
