package org.ranok.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ranok.geometry.height.Heights;
import org.ranok.text.InputException;
import org.ranok.text.Numbers;

/** A plain table of numbers: a row to a line, or each row in angle brackets. */
final class HeightTable {
  private static final Pattern BRACKETED_ROW = Pattern.compile("<([^<>]*+)>");

  private final Path file;
  private final Decimals decimals = new Decimals();
  private final DoubleStream.Builder samples = DoubleStream.builder();
  private int width;
  private int rows;

  private HeightTable(Path file) {
    this.file = file;
  }

  static Heights read(String text, Path file) {
    HeightTable table = new HeightTable(file);
    boolean bracketed = text.indexOf('<') >= 0;
    if (bracketed && text.lastIndexOf('<') > text.lastIndexOf('>')) {
      throw new InputException(file + " is cut short: its last row has no closing >");
    }
    String plain =
        !bracketed
            ? text
            : BRACKETED_ROW
                .matcher(text)
                .results()
                .map(row -> row.group(1).replace('\n', ' ').strip())
                .collect(Collectors.joining("\n"));
    try {
      Table.read(plain, table::row);
    } catch (Table.Unreadable e) {
      throw new InputException(
          file + " cannot be read as a table; look for a quote that is never closed", e);
    }
    if (table.rows == 0) {
      throw new InputException(
          file
              + " holds no table of numbers; a height map is a PNG or TGA picture, an elevation grid, or such a table");
    }
    return Heights.ofTerrain(table.width, table.rows, table.samples.build().toArray(), null, file);
  }

  private void row(long number, List<String> cells) {
    boolean isTitle =
        rows == 0
            && !Decimals.isNumber(cells.get(0))
            && cells.stream().filter(Decimals::isNumber).count() * 2 <= cells.size() - 1;
    if (isTitle) {
      return;
    }
    String place = file + ", row " + number + ": ";
    width = rows++ == 0 ? cells.size() : width;
    if (cells.size() != width) {
      throw new InputException(
          place
              + "the table is ragged: this row has "
              + Numbers.counted(cells.size(), "number")
              + ", and the first has "
              + width);
    }
    Heights.checkSize(width, rows, file);
    for (String cell : cells) {
      samples.add(
          cell.equalsIgnoreCase("nan")
              ? Double.NaN
              : decimals.parse(cell, problem -> new InputException(place + problem)));
    }
  }
}
