package org.ranok.formats.curve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ranok.formats.table.Decimals;
import org.ranok.formats.table.Header;
import org.ranok.formats.table.Preamble;
import org.ranok.formats.table.Row;
import org.ranok.formats.table.Table;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Reads a table of points. Without a header that names x and y, it has just those columns. */
final class PointTableReader {
  /** Matches the header of RANOK's own tables, whose columns after the third are not read. */
  private static final Pattern OWN_HEADER =
      Pattern.compile("x,y,line,(?:level|distance|end_value)(?:,unit)?");

  private static final int MAX_COLUMNS = 1000;
  private static final int MAX_NAMED = 8;

  private final FoundLines found;
  private final Optional<Header> named;
  private final Header header;
  private final Decimals decimals = new Decimals();
  private final Map<Integer, PointColumn> others = new LinkedHashMap<>();
  private final List<Point> points = new ArrayList<>();
  private final List<Long> rows = new ArrayList<>();

  /** The points that have a separator row above them, by their index. */
  private final BitSet marked = new BitSet();

  /** The number of blank rows above each point. */
  private final List<Integer> blanksAbove = new ArrayList<>();

  private int blanks;

  private PointTableReader(Optional<Header> named, FoundLines found) {
    this.found = found;
    this.named = named;
    header = named.orElse(new Header(List.of("x", "y"), 0, 1));
    if (header.names().size() > MAX_COLUMNS) {
      throw found.file.error(
          Message.of("formats.point-table.too-wide", Numbers.count(MAX_COLUMNS)));
    }
    int width =
        OWN_HEADER.matcher(String.join(",", header.names())).matches() ? 3 : header.names().size();
    for (int column = 0; column < width; column++) {
      if (column != header.x() && column != header.y()) {
        others.put(column, new PointColumn(header, column));
      }
    }
    found.markedGeographic = header.isGeographic();
  }

  static void read(String text, FoundLines found) {
    // The rows are counted first, because parsing too many could exhaust the heap.
    Curve.checkPointCount(Table.rowsOfNumbers(text).count());
    Table table = new Table(text, found.file);
    Preamble preamble = Preamble.of(table, 2, found.remarks);
    if (preamble.first().isEmpty()) {
      throw found.file.error(
          table.head().size() < Table.MAX_HEAD_ROWS
              ? Message.of("formats.point-table.no-points")
              : Message.of(
                  "formats.point-table.too-many-titles", Numbers.count(Table.MAX_HEAD_ROWS)));
    }
    PointTableReader reader = new PointTableReader(preamble.header(), found);
    table.forEachFrom(preamble.first().get().line(), reader::row);
    reader.addLines();
  }

  private void row(Row row) {
    DataPlace place = row.place(found.remarks);
    String x = row.cell(header.x());
    String y = row.cell(header.y());
    if (row.isBlank()) {
      blanks++;
    } else if (row.cell(0).startsWith(">")
        || (isGap(x) && isGap(y) && !row.isComment())
        || row.cells().equals(header.names())) {
      marked.set(points.size());
    } else if (!row.isComment()) {
      boolean mayBeTitle = blanks > 0 || marked.get(points.size());
      if (mayBeTitle && row.numbers() < row.cells().size() && Preamble.isTitle(row, named, 2, 2)) {
        found.remarks.title(place, row.text());
        marked.set(points.size());
        return;
      }
      if (row.cells().size() > header.names().size()) {
        int expected = header.names().size();
        throw place.error(
            Message.of("formats.point-table.extra-cells", row.cells().size(), expected));
      }
      addPoint(
          new Point(decimals.parse(x, place::error) + 0.0, decimals.parse(y, place::error) + 0.0),
          row);
    }
  }

  /** Tells whether a cell is a missing value, with which plotting programs separate lines. */
  private static boolean isGap(String cell) {
    return Decimals.isNan(cell) || cell.equals("NA") || cell.equals("#N/A");
  }

  private void addPoint(Point point, Row row) {
    found.countPoints(1);
    points.add(point);
    rows.add(row.line());
    blanksAbove.add(blanks);
    blanks = 0;
    others.forEach(
        (column, values) ->
            values.add(row.cell(column), earlier -> points.get(earlier).equals(point)));
  }

  private void addLines() {
    if (others.isEmpty()) {
      takeCounts();
    }
    LineBreaks breaks = new LineBreaks(points, marked, found.remarks);
    List<PointColumn> unused = breaks.byColumns(List.copyOf(others.values()));
    if (others.values().stream().noneMatch(column -> column.role == PointColumn.Role.LINE)) {
      breaks.byBlankRows(afterBlankRows());
      breaks.byClosedRings();
    }
    if (!unused.isEmpty()) {
      String labels =
          unused.stream()
              .limit(MAX_NAMED)
              .map(column -> column.label)
              .collect(Collectors.joining(", ", "", unused.size() > MAX_NAMED ? ", ..." : ""));
      found.remarks.note(Message.of("formats.point-table.unused-columns", unused.size(), labels));
    }
    int[] starts = breaks.starts();
    for (int k = 1; k < starts.length; k++) {
      found.add(
          Polyline.through(points.subList(starts[k - 1], starts[k])),
          found.file.at(DataPlace.Unit.ROW, rows.get(starts[k - 1])));
    }
  }

  /**
   * Returns the points that follow blank rows. If a file has blank rows between all its points,
   * only a greater number of them counts.
   */
  private BitSet afterBlankRows() {
    int usual = blanksAbove.stream().skip(1).mapToInt(count -> count).min().orElse(0);
    BitSet after = new BitSet();
    IntStream.range(1, points.size()).filter(i -> blanksAbove.get(i) > usual).forEach(after::set);
    return after;
  }

  /**
   * Recognises Lednicer's format for airfoils, whose first row holds the numbers of points on the
   * upper and lower sides. Both sides start at the same point.
   */
  private void takeCounts() {
    Point counts = points.isEmpty() ? new Point(0, 0) : points.get(0);
    int upper = (int) counts.x();
    if (upper == counts.x()
        && upper >= 2
        && counts.y() >= 2
        && upper + counts.y() == points.size() - 1
        && (points.get(1).equals(points.get(1 + upper))
            || (blanksAbove.get(1) > 0 && blanksAbove.get(1 + upper) > 0))) {
      found.remarks.note(Message.of("formats.point-table.row-of-counts", rows.get(0)));
      points.remove(0);
      rows.remove(0);
      blanksAbove.remove(0);
      marked.clear();
      marked.set(upper);
    }
  }
}
