package org.ranok.formats;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.height.Heights;
import org.ranok.math.Rect;
import org.ranok.text.DataPlace;
import org.ranok.text.Message;

/** The keys and values with which ESRI describes an elevation grid, in any letter case. */
final class GridHeader {
  private final Path file;
  private final Map<String, String> values = new HashMap<>();

  GridHeader(Path file) {
    this.file = file;
  }

  /** Takes a line that begins with a word; returns whether it did. */
  boolean offer(List<String> words) {
    boolean isKey =
        !words.isEmpty()
            && !Decimals.isNumber(words.get(0))
            && !words.get(0).equalsIgnoreCase("nan");
    if (isKey) {
      values.put(
          words.get(0).toLowerCase(Locale.ROOT),
          words.get(words.size() - 1).toLowerCase(Locale.ROOT));
    }
    return isKey;
  }

  int width() {
    return (int) required("ncols");
  }

  int height() {
    return (int) required("nrows");
  }

  int cells() {
    return Heights.checkSize(required("ncols"), required("nrows"), file);
  }

  String word(String key, String otherwise) {
    return values.getOrDefault(key, otherwise);
  }

  /** The value of the first of these keys that is there; NaN if none is. */
  double number(String... keys) {
    for (String key : keys) {
      String text = values.get(key);
      if (text != null && !text.equals("nan")) {
        return new Decimals()
            .parse(
                text,
                problem ->
                    DataPlace.of(file)
                        .error(Message.of("formats.grid-header.in-key", key, problem)));
      }
    }
    return Double.NaN;
  }

  double noData() {
    return number("nodata_value", "nodata");
  }

  /** The outer edges of the cells, if the header places them. */
  @Nullable Rect place() {
    double dx = number("cellsize", "dx", "xdim");
    double dy = number("cellsize", "dy", "ydim");
    double left =
        values.containsKey("xllcorner")
            ? number("xllcorner")
            : number("xllcenter", "ulxmap") - dx / 2;
    double bottom =
        values.containsKey("yllcorner")
            ? number("yllcorner")
            : values.containsKey("ulymap")
                ? number("ulymap") - dy * (height() - 0.5)
                : number("yllcenter") - dy / 2;
    if (dx <= 0 || dy <= 0) {
      throw DataPlace.of(file).error(Message.of("formats.grid-header.size-cell-must-positive"));
    }
    return Double.isNaN(left + bottom + dx + dy)
        ? null
        : Rect.ofCorners(left, bottom, left + dx * width(), bottom + dy * height());
  }

  private double required(String key) {
    if (Double.isNaN(number(key))) {
      throw DataPlace.of(file)
          .error(Message.of("formats.grid-header.header-lacks", key.toUpperCase(Locale.ROOT)));
    }
    return number(key);
  }
}
