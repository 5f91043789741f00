package org.ranok.formats.height;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ranok.formats.table.Decimals;
import org.ranok.geometry.height.Heights;
import org.ranok.support.math.Rect;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remarks;

/** The header of an ESRI elevation grid, whose keys and values may be in any letter case. */
final class GridHeader {
  private static final Set<String> PLACING =
      Set.of(
          "xllcorner",
          "yllcorner",
          "xllcenter",
          "yllcenter",
          "ulxmap",
          "ulymap",
          "cellsize",
          "dx",
          "dy",
          "xdim",
          "ydim");
  private static final Set<String> OTHERS =
      Set.of(
          "ncols",
          "nrows",
          "nodata",
          "nodata_value",
          "byteorder",
          "nbits",
          "nbands",
          "pixeltype",
          "layout",
          "skipbytes",
          "bandrowbytes",
          "totalrowbytes",
          "bandgapbytes");

  private final DataPlace file;
  private final Remarks remarks;
  private final Map<String, String> values = new HashMap<>();

  GridHeader(Path file, Remarks remarks) {
    this.file = DataPlace.of(file);
    this.remarks = remarks;
  }

  /**
   * Takes a line if it begins with a word, and tells whether it did. Any words after a key's value
   * are a comment.
   */
  boolean offer(List<String> words, long line) {
    if (words.isEmpty() || Decimals.isNumber(words.get(0)) || Decimals.isNan(words.get(0))) {
      return false;
    }
    DataPlace place = file.at(DataPlace.Unit.LINE, line);
    String[] parts = String.join(" ", words).toLowerCase(Locale.ROOT).split("[ =:]++", 3);
    String key = parts[0].replace("centre", "center");
    if (parts.length > 1 && (PLACING.contains(key) || OTHERS.contains(key))) {
      String earlier = values.put(key, parts[1]);
      if (earlier != null && !earlier.equals(parts[1])) {
        throw place.error(
            Message.of("formats.grid-header.repeated-key", key.toUpperCase(Locale.ROOT)));
      }
    } else if (values.isEmpty()) {
      remarks.title(place, String.join(" ", words));
    } else {
      remarks.leftOut(String.join(" ", words));
    }
    return true;
  }

  int width() {
    return (int) required("ncols");
  }

  int height() {
    return (int) required("nrows");
  }

  int cells() {
    return Heights.checkSize(required("ncols"), required("nrows"), file.file());
  }

  /** Returns the value of a key, which is empty if the key is absent. */
  String word(String key) {
    return values.getOrDefault(key, "");
  }

  /** Returns the value of the first of these keys that is present, or NaN if none is. */
  double number(String... keys) {
    for (String key : keys) {
      if (values.containsKey(key)) {
        return new Decimals()
            .parseOrNan(
                word(key),
                problem -> file.error(Message.of("formats.grid-header.bad-value", key, problem)));
      }
    }
    return Double.NaN;
  }

  double number(String key, double otherwise) {
    return Double.isNaN(number(key)) ? otherwise : number(key);
  }

  double noData() {
    return number("nodata_value", "nodata");
  }

  /** Returns the outer edges of the cells, or null if the header does not place them. */
  @Nullable Rect place() {
    double dx = number("cellsize", "dx", "xdim");
    double dy = number("cellsize", "dy", "ydim");
    double left =
        values.containsKey("xllcorner")
            ? number("xllcorner")
            : number("xllcenter", "ulxmap") - dx / 2;
    double bottom;
    if (values.containsKey("yllcorner")) {
      bottom = number("yllcorner");
    } else if (values.containsKey("ulymap")) {
      bottom = number("ulymap") - dy * (height() - 0.5);
    } else {
      bottom = number("yllcenter") - dy / 2;
    }
    if (dx <= 0 || dy <= 0) {
      throw error(Message.of("formats.grid-header.bad-cell-size"));
    }
    if (!Double.isNaN(left + bottom + dx + dy)) {
      return Rect.ofCorners(left, bottom, left + dx * width(), bottom + dy * height());
    }
    if (!Collections.disjoint(values.keySet(), PLACING)) {
      remarks.warn(Message.of("formats.grid-header.incomplete-place"));
    }
    return null;
  }

  InputException error(Message problem) {
    return file.error(problem);
  }

  private double required(String key) {
    if (Double.isNaN(number(key))) {
      throw error(Message.of("formats.grid-header.missing-key", key.toUpperCase(Locale.ROOT)));
    }
    return number(key);
  }
}
