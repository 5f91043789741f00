package org.ranok.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ranok.geometry.height.Heights;
import org.ranok.text.DataFileException;
import org.ranok.text.DataPlace;
import org.ranok.text.Message;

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
      throw new DataFileException(
          file, Message.of("formats.height-table.cut-short-last-row", file));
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
      throw new DataFileException(
          file, Message.of("formats.height-table.cannot-read-table-look", file), e);
    }
    if (table.rows == 0) {
      throw new DataFileException(
          file, Message.of("formats.height-table.holds-no-table-numbers", file));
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
    DataPlace place = DataPlace.of(file).at(DataPlace.Unit.ROW, number);
    width = rows++ == 0 ? cells.size() : width;
    if (cells.size() != width) {
      throw place.error(
          Message.of("formats.height-table.table-ragged-row-number", cells.size(), width));
    }
    Heights.checkSize(width, rows, file);
    for (String cell : cells) {
      samples.add(cell.equalsIgnoreCase("nan") ? Double.NaN : decimals.parse(cell, place::error));
    }
  }
}
