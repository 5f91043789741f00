package org.ranok.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ranok.support.text.Remarks;

/**
 * The rows above a table's data: titles, comments, and perhaps the names of x and y.
 *
 * @param first the first row of data, which is empty if the table has none
 */
public record Preamble(Optional<Header> header, Optional<Row> first) {
  /** Finds the data and reports the titles. A row of data has at least {@code minWidth} cells. */
  public static Preamble of(Table table, int minWidth, Remarks remarks) {
    List<Row> rows = table.head();
    Optional<Header> header = Optional.empty();
    int headerAt = -1;
    int end = 0;
    for (; end < rows.size() && !isSurelyData(rows.get(end), header, minWidth); end++) {
      Optional<Header> found = Header.of(rows.get(end));
      // The names of the columns count for more than a comment below them.
      if (found.isPresent()
          && (headerAt < 0 || rows.get(headerAt).isComment() || !rows.get(end).isComment())) {
        header = found;
        headerAt = end;
      }
    }
    if (end == rows.size()) {
      // No row is surely data, so the first one with enough numbers is taken.
      int needed = headerAt < 0 ? minWidth : 1;
      end =
          IntStream.range(headerAt + 1, rows.size())
              .filter(i -> !rows.get(i).isComment() && rows.get(i).numbers() >= needed)
              .findFirst()
              .orElse(rows.size());
    }
    if (end == rows.size()) {
      return new Preamble(header, Optional.empty());
    }
    int width = rows.get(end).cells().size();
    if (header.isPresent() && !fits(header.get(), rows.get(headerAt), rows.get(end))) {
      header = Optional.empty();
      headerAt = -1;
    }
    if (header.isPresent()) {
      header.get().checkUnambiguous(rows.get(headerAt).place(remarks));
    }
    Optional<Header> implied = Optional.empty();
    int at = 0;
    for (; at < end; at++) {
      Row row = rows.get(at);
      if (at == headerAt || row.cell(0).startsWith(">")) {
        continue;
      }
      if (!row.isComment()) {
        if (at > headerAt && !isTitle(row, header, width, minWidth)) {
          break;
        }
        remarks.title(row.place(remarks), row.text());
      }
      if (width == 2 && implied.isEmpty()) {
        implied = Header.ofTitle(row);
      }
    }
    return new Preamble(header.isPresent() ? header : implied, Optional.of(rows.get(at)));
  }

  /** Tells whether the row is a title, rather than a row of data with a bad number. */
  public static boolean isTitle(Row row, Optional<Header> header, int width, int minWidth) {
    if (header.isPresent()) {
      return IntStream.of(header.get().x(), header.get().y())
          .mapToObj(row::cell)
          .noneMatch(Decimals::isNumber);
    }
    boolean beginsAsData = Decimals.isNumber(row.cell(0)) && Decimals.isNumber(row.cell(1));
    return row.cells().size() < minWidth || (!beginsAsData && row.isTitleAbove(width));
  }

  private static boolean isSurelyData(Row row, Optional<Header> header, int minWidth) {
    return (row.isAllNumbers() && row.cells().size() >= minWidth)
        || (!row.isComment() && header.filter(names -> hasPoint(row, names)).isPresent());
  }

  private static boolean hasPoint(Row row, Header header) {
    return Decimals.isNumber(row.cell(header.x())) && Decimals.isNumber(row.cell(header.y()));
  }

  /** A sentence that happens to hold "x" and "y" is no header. */
  private static boolean fits(Header header, Row named, Row data) {
    int width = data.cells().size();
    return named.isComment()
        ? header.names().size() == width
        : Math.max(header.x(), header.y()) < width || width < 2 || !data.isAllNumbers();
  }
}
