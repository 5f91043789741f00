package org.ranok.formats.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.geometry.Point;
import org.ranok.geometry.Transform;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Numbers;

/**
 * Reads the numbers and words of one attribute. The SVG libraries all read them in single
 * precision, which would move a point of a map by half a metre.
 */
final class SvgScanner {
  private static final Pattern WORD = Pattern.compile("[a-zA-Z%]*+");

  /** The size of each unit in user units, of which there are 96 to an inch. */
  private static final Map<String, Double> UNITS =
      Map.of(
          "", 1.0, "px", 1.0, "deg", 1.0, "in", 96.0, "cm", 96 / 2.54, "mm", 96 / 25.4, "pt",
          96 / 72.0, "pc", 16.0);

  private final String text;
  private final Supplier<InputException> invalid;
  private final Matcher number;
  private int at;

  SvgScanner(SvgElement element, String attribute) {
    this(element.get(attribute), () -> element.invalid(attribute));
  }

  SvgScanner(String text, Supplier<InputException> invalid) {
    this.text = text;
    this.invalid = invalid;
    number = Numbers.DECIMAL.matcher(text);
  }

  boolean hasMore() {
    while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == ',')) {
      at++;
    }
    return at < text.length();
  }

  boolean hasNumber() {
    return hasMore() && number.region(at, text.length()).lookingAt();
  }

  double number() {
    double value = hasNumber() ? Double.parseDouble(number.group()) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw invalid();
    }
    at = number.end();
    return value;
  }

  Point point() {
    return new Point(number(), number());
  }

  /** Reads a number and its unit, if it has one. A percentage is taken of {@code whole}. */
  double length(double whole) {
    double value = number();
    String unit = word().toLowerCase(Locale.ROOT);
    Double size = unit.equals("%") ? Double.valueOf(whole / 100) : UNITS.get(unit);
    if (size == null) {
      throw invalid();
    }
    return value * size;
  }

  char character() {
    if (!hasMore()) {
      throw invalid();
    }
    return text.charAt(at++);
  }

  /** Reads a flag of an arc, which needs no separator after it. */
  boolean flag() {
    char character = character();
    if (character != '0' && character != '1') {
      throw invalid();
    }
    return character == '1';
  }

  InputException invalid() {
    return invalid.get();
  }

  /** Reads the whole text as a list of transforms. */
  Transform transform() {
    Transform all = Transform.IDENTITY;
    while (hasMore() && !text.equals("none")) {
      String name = word();
      List<Double> values = new ArrayList<>();
      boolean isOpened = character() == '(';
      while (hasNumber()) {
        values.add(length(Double.NaN));
      }
      if (!isOpened || character() != ')' || values.contains(Double.NaN)) {
        throw invalid();
      }
      all = all.after(transform(name, values.stream().mapToDouble(value -> value).toArray()));
    }
    return all;
  }

  private Transform transform(String name, double[] v) {
    return switch (name + " " + v.length) {
      case "matrix 6" ->
          new Transform(new Point(v[0], v[1]), new Point(v[2], v[3]), new Point(v[4], v[5]));
      case "translate 1" -> Transform.translation(new Point(v[0], 0));
      case "translate 2" -> Transform.translation(new Point(v[0], v[1]));
      case "scale 1", "scale 2" -> Transform.scaling(v[0], v[v.length - 1]);
      case "rotate 1" -> Transform.rotation(v[0]);
      case "rotate 3" ->
          Transform.translation(new Point(v[1], v[2]))
              .after(Transform.rotation(v[0]))
              .after(Transform.translation(new Point(-v[1], -v[2])));
      case "skewX 1" ->
          new Transform(
              new Point(1, 0), new Point(Math.tan(Math.toRadians(v[0])), 1), new Point(0, 0));
      case "skewY 1" ->
          new Transform(
              new Point(1, Math.tan(Math.toRadians(v[0]))), new Point(0, 1), new Point(0, 0));
      default -> throw invalid();
    };
  }

  private String word() {
    Matcher word = WORD.matcher(text).region(at, text.length());
    String found = word.lookingAt() ? word.group() : "";
    at += found.length();
    return found;
  }
}
