package org.ranok.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ranok.geometry.Polyline;
import org.ranok.text.DataPlace;
import org.ranok.text.Message;

/**
 * Reads a table of points. A header may name the columns of x and y, and one that numbers the
 * lines; without one, x and y are the only columns. Titles above it are passed over.
 */
final class PointTableReader {
  private static final List<String> X_NAMES =
      List.of("x", "х", "lon", "lng", "long", "longitude", "easting", "долгота");
  private static final List<String> Y_NAMES =
      List.of("y", "у", "lat", "latitude", "northing", "широта");
  private static final List<String> LINE_NAMES =
      List.of("line", "part", "ring", "curve", "path", "contour", "линия", "контур");
  private static final Pattern FIRST_WORD = Pattern.compile("\\p{L}++");

  private final FoundLines found;
  private final Decimals decimals = new Decimals();
  private int xColumn = 0;
  private int yColumn = 1;
  private int lineColumn = -1;

  /** How many cells a row may have; 0 until the header or the first point is met. */
  private int columns;

  private Polyline.Builder line = new Polyline.Builder();
  private String lineName = "";
  private DataPlace lineStart;

  PointTableReader(FoundLines found) {
    this.found = found;
    lineStart = found.file;
  }

  void read(String text) {
    try {
      Table.read(text, this::row);
    } catch (Table.Unreadable e) {
      throw found.file.error(Message.of("formats.point-table-reader.cannot-read-table-look"));
    }
    endLine();
  }

  private void row(long number, List<String> cells) {
    DataPlace place = found.file.at(DataPlace.Unit.ROW, number);
    if (columns == 0) {
      if (takesHeader(cells)
          || cells.size() < 2
          || cells.stream().limit(2).noneMatch(Decimals::isNumber)) {
        return;
      }
      columns = 2;
    }
    if (cells.size() > columns) {
      throw place.error(
          Message.of(
              "formats.point-table-reader.cells-where-expected-name", cells.size(), columns));
    }
    String name = lineColumn < 0 ? "" : cell(cells, lineColumn);
    if (line.size() == 0 || !name.equals(lineName)) {
      endLine();
      lineName = name;
      lineStart = place;
    }

    line.add(
        decimals.parse(cell(cells, xColumn), place::error),
        decimals.parse(cell(cells, yColumn), place::error));
    found.countPoint();
  }

  private boolean takesHeader(List<String> cells) {
    List<String> words = new ArrayList<>();
    for (String cell : cells) {
      Matcher word = FIRST_WORD.matcher(cell.toLowerCase(Locale.ROOT));
      words.add(word.lookingAt() ? word.group() : "");
    }
    if (column(words, X_NAMES) < 0 || column(words, Y_NAMES) < 0) {
      return false;
    }
    xColumn = column(words, X_NAMES);
    yColumn = column(words, Y_NAMES);
    lineColumn = column(words, LINE_NAMES);
    columns = cells.size();
    found.markedGeographic =
        words.get(yColumn).startsWith("lat") || words.get(yColumn).equals("широта");
    return true;
  }

  private void endLine() {
    if (line.size() > 0) {
      found.add(line.build(), lineStart);
      line = new Polyline.Builder();
    }
  }

  private static int column(List<String> words, List<String> names) {
    return IntStream.range(0, words.size())
        .filter(i -> names.contains(words.get(i)))
        .findFirst()
        .orElse(-1);
  }

  private static String cell(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
