package org.ranok.formats.curve;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Point;
import org.ranok.geometry.Vector;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Text;

/** One object of a DXF file: its type, and its values under their group codes, in order. */
record DxfEntity(String type, DataPlace place, List<Group> groups) {
  /** A value and its group code, which says what the value means. */
  record Group(int code, String value) {}

  /** Reads the objects of a DXF text, one at a time. */
  static final class Scanner {
    private static final int COMMENT = 999;

    private final Iterator<String> lines;
    private final DataPlace file;
    private long line;
    private @Nullable Group pending;

    Scanner(String text, DataPlace file) {
      lines = text.lines().iterator();
      this.file = file;
    }

    /** Returns the next object. The text may not end before the object EOF. */
    DxfEntity next() {
      Cancelled.check();
      Group start = pending == null ? group() : pending;
      if (start.code != 0) {
        throw notDxf();
      }
      DxfEntity entity =
          new DxfEntity(
              start.value.toUpperCase(Locale.ROOT),
              file.at(DataPlace.Unit.LINE, line),
              new ArrayList<>());
      if (!entity.type.equals("EOF")) {
        Group group = group();
        for (; group.code != 0; group = group()) {
          entity.groups.add(group);
        }
        pending = group;
      }
      return entity;
    }

    private Group group() {
      while (true) {
        String code = line();
        while (code.isEmpty()) {
          code = line();
        }
        if (code.length() > 4 || !code.chars().allMatch(c -> c >= '0' && c <= '9')) {
          throw notDxf();
        }
        Group group = new Group(Integer.parseInt(code), line());
        if (group.code != COMMENT) {
          return group;
        }
      }
    }

    private String line() {
      if (!lines.hasNext()) {
        throw file.error(Message.of("formats.dxf.cut-short"));
      }
      line++;
      return lines.next().strip();
    }

    private InputException notDxf() {
      return file.at(DataPlace.Unit.LINE, line).error(Message.of("formats.dxf.bad-group-code"));
    }
  }

  String text(int code) {
    return groups.stream()
        .filter(group -> group.code == code)
        .map(Group::value)
        .findFirst()
        .orElse("");
  }

  /** Returns the name of a layer or block in capitals, since its letter case does not matter. */
  String name(int code) {
    return text(code).toUpperCase(Locale.ROOT);
  }

  boolean has(int code) {
    return groups.stream().anyMatch(group -> group.code == code);
  }

  double number(int code, double otherwise) {
    return has(code) ? number(text(code)) : otherwise;
  }

  double number(int code) {
    if (!has(code)) {
      throw place.error(Message.of("formats.dxf.missing-group", type, code));
    }
    return number(text(code));
  }

  double[] numbers(int code) {
    return groups.stream()
        .filter(group -> group.code == code)
        .mapToDouble(group -> number(group.value))
        .toArray();
  }

  boolean hasFlag(int code, int bit) {
    return ((long) number(code, 0) & bit) != 0;
  }

  /** Returns the point whose x has this code. The code of its y is ten more. */
  Point point(int code) {
    return new Point(number(code), number(code + 10));
  }

  List<Point> points(int code) {
    double[] xs = numbers(code);
    double[] ys = numbers(code + 10);
    if (xs.length != ys.length) {
      throw damaged();
    }
    return IntStream.range(0, xs.length).mapToObj(i -> new Point(xs[i], ys[i])).toList();
  }

  Vector vector(int code, Vector otherwise) {
    return new Vector(
        number(code, otherwise.x()),
        number(code + 10, otherwise.y()),
        number(code + 20, otherwise.z()));
  }

  InputException damaged() {
    return place.error(Message.of("formats.dxf.damaged", type));
  }

  double number(String value) {
    return Numbers.parse(value.replace(',', '.'))
        .orElseThrow(() -> place.error(Message.of("formats.number.invalid", Text.quote(value))));
  }
}
