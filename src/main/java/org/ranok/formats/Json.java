package org.ranok.formats;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.ranok.geometry.Point;

/** Builds JSON values from numbers, points and strings. */
public final class Json {
  private Json() {}

  /** Returns a number in full precision, or null if it is not finite, which JSON cannot hold. */
  public static JsonElement number(double value) {
    if (!Double.isFinite(value)) {
      return JsonNull.INSTANCE;
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? new JsonPrimitive((long) value) : new JsonPrimitive(value);
  }

  public static JsonArray texts(List<String> texts) {
    JsonArray array = new JsonArray(texts.size());
    texts.forEach(array::add);
    return array;
  }

  public static JsonArray point(Point point) {
    return numbers(point.x(), point.y());
  }

  public static JsonArray points(List<Point> points) {
    JsonArray array = new JsonArray(points.size());
    points.forEach(point -> array.add(point(point)));
    return array;
  }

  public static JsonArray numbers(double... values) {
    JsonArray array = new JsonArray(values.length);
    for (double value : values) {
      array.add(number(value));
    }
    return array;
  }
}
