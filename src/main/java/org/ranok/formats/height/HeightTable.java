package org.ranok.formats.height;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ranok.formats.table.Decimals;
import org.ranok.formats.table.Header;
import org.ranok.formats.table.Preamble;
import org.ranok.formats.table.Row;
import org.ranok.formats.table.Table;
import org.ranok.geometry.height.Heights;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remarks;
import org.ranok.support.text.Text;

/**
 * Reads a table of heights, or a list of points x, y, z that lie on a grid. A row of a table is a
 * line of the file, or else stands in angle brackets.
 */
final class HeightTable {
  private static final Pattern BRACKETED_ROW = Pattern.compile("<([^<>]*+)>");
  private static final Pattern HEIGHT_NAME =
      Pattern.compile(
          "z|h|height|elev|elevation|ele|alt|altitude|depth|value|высота|отметка|глубина");

  /** Three columns of more rows than this are more likely points than a map. */
  private static final int FEW_ROWS = 12;

  private final Remarks remarks;
  private final Decimals decimals = new Decimals();
  private final DoubleStream.Builder samples = DoubleStream.builder();
  private int width;
  private int rows;

  private HeightTable(Remarks remarks) {
    this.remarks = remarks;
  }

  static Heights read(String text, Path file, Remarks remarks) {
    Table table = new Table(unbracketed(text, file, remarks), remarks.file);
    List<Row> head = table.head();
    boolean isOneColumn =
        head.stream().filter(row -> !row.isComment()).allMatch(row -> row.numbers() < 2);
    Preamble preamble = Preamble.of(table, isOneColumn ? 1 : 2, remarks);
    if (preamble.first().isEmpty()) {
      throw new DataFileException(file, Message.of("formats.height-table.no-numbers", file));
    }
    Row first = preamble.first().get();
    HeightTable reader = new HeightTable(remarks);
    Header header = preamble.header().orElse(null);
    int[] columns =
        header == null
            ? new int[0]
            : new int[] {header.x(), header.y(), reader.heightColumn(header)};
    table.forEachFrom(
        first.line(), row -> reader.row(row, columns, header == null ? 0 : header.names().size()));
    return reader.heights(header != null || FileNames.extension(file).equals("xyz"));
  }

  private static String unbracketed(String text, Path file, Remarks remarks) {
    if (text.lines().noneMatch(line -> line.contains("<") && !line.startsWith("#"))) {
      return text;
    }
    if (text.lastIndexOf('<') > text.lastIndexOf('>')) {
      throw new DataFileException(file, Message.of("formats.height-table.cut-short", file));
    }
    String outside =
        BRACKETED_ROW.matcher(text).replaceAll(" ").replaceAll("[\\s,;{}()\\[\\]]++", " ").strip();
    if (outside.contains("<") || outside.contains(">")) {
      throw remarks.file.error(
          Message.of("formats.height-table.unpaired-bracket", Text.quote(outside)));
    }
    if (!outside.isEmpty()) {
      remarks.warn(Message.of("formats.height-table.outside-brackets", Text.quote(outside)));
    }
    return BRACKETED_ROW
        .matcher(text)
        .results()
        .map(row -> row.group(1).replace('\n', ' ').strip())
        .collect(Collectors.joining("\n"));
  }

  private int heightColumn(Header header) {
    List<Integer> rest =
        IntStream.range(0, header.names().size())
            .filter(i -> i != header.x() && i != header.y())
            .boxed()
            .toList();
    List<Integer> named =
        rest.size() == 1
            ? rest
            : rest.stream()
                .filter(i -> header.words(i).stream().anyMatch(HEIGHT_NAME.asMatchPredicate()))
                .toList();
    if (named.size() != 1) {
      throw remarks.file.error(Message.of("formats.height-table.no-z"));
    }
    if (rest.size() > 1) {
      remarks.note(Message.of("formats.height-table.unused-columns", header.label(named.get(0))));
    }
    return named.get(0);
  }

  /**
   * Adds a row's cells in the given columns, or all its cells if no columns are given. The number
   * of columns in the header is {@code named}, which is 0 without a header.
   */
  private void row(Row row, int[] columns, int named) {
    if (row.isBlank() || row.isComment()) {
      return;
    }
    DataPlace place = row.place(remarks);
    List<String> cells =
        columns.length == 0 ? row.cells() : Arrays.stream(columns).mapToObj(row::cell).toList();
    if (rows++ == 0) {
      width = cells.size();
    }
    if (cells.size() != width || (named > 0 && row.cells().size() > named)) {
      throw place.error(
          Message.of(
              "formats.height-table.ragged-row", row.cells().size(), named > 0 ? named : width));
    }
    Heights.checkSize(width == 3 ? 1 : width, rows, remarks.file.file());
    cells.forEach(cell -> samples.add(decimals.parseOrNan(cell, place::error)));
  }

  private Heights heights(boolean isMarkedAsPoints) {
    double[] values = samples.build().toArray();
    XyzGrid grid = width == 3 ? XyzGrid.of(values, remarks) : null;
    if (isMarkedAsPoints) {
      if (grid == null) {
        throw remarks.file.error(
            width == 3
                ? Message.of("formats.height-table.scattered")
                : Message.of("formats.height-table.no-z"));
      }
      return grid.heights(remarks);
    }
    if (grid != null
        && grid.points() == rows
        && (rows == grid.cells() || (rows > FEW_ROWS && 2 * rows > grid.cells()))) {
      remarks.note(Message.of("formats.height-table.as-points"));
      return grid.heights(remarks);
    }
    Heights.checkSize(width, rows, remarks.file.file());
    if (rows > FEW_ROWS && (width == 3 || width == 4)) {
      remarks.warn(Message.of("formats.height-table.narrow", width));
    } else if (width == 3 && rows > width) {
      remarks.note(Message.of("formats.height-table.narrow", width));
    }
    return NoData.heights(width, rows, values, Double.NaN, null, remarks);
  }
}
