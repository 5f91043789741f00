package org.ranok.formats.curve;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.ranok.formats.table.Header;
import org.ranok.support.text.Numbers;

/** A column of a table of points other than x and y, and how its values change from row to row. */
final class PointColumn {
  /** The kind of data that the column's name suggests. */
  enum Role {
    /** The column says which line a point belongs to. */
    LINE,
    /** The column numbers or names either the lines or the points. */
    IDENTIFIER,
    /** The column holds a quantity, which may be the same along a stretch of one line. */
    MEASURE,
    UNKNOWN
  }

  private static final Set<String> LINES =
      Set.of("line", "part", "ring", "curve", "path", "contour", "линия", "контур");

  private static final Pattern IDENTIFIERS =
      Pattern.compile(
          "(?:f|g|o|object|line|poly|polygon|shape)?id|name|label|feature|group|segment|seg|polygon|polyline|island|track|route|shape|piece|object"
              + "|n|no|nr|num|number|index|idx|seq|order|vertex|point|pt|№|#|номер|имя|название|код|точк[аи]|лини[ия]|контура?|кольцо|часть|остров|участок|объект");

  private static final Pattern MEASURES =
      Pattern.compile(
          "z|h|m|t|height|depth|ele|elev|elevation|alt|altitude|time|date|speed|weight|value|level|distance|dist|angle|length|высота|глубина|отметка|время");

  final Role role;
  final String label;

  /**
   * The rows whose value differs from the one before. An empty cell, such as the lower part of a
   * merged cell, is not a change.
   */
  final BitSet changes = new BitSet();

  /** The rows at which a count of the points begins again. */
  final BitSet restarts = new BitSet();

  boolean hasEmptyCells;

  private String last = "";
  private double lastNumber = Double.NaN;
  private double firstOfCount = Double.NaN;
  private int rows;
  private int stepsOfOne;
  private boolean hasFractions;

  PointColumn(Header header, int column) {
    label = header.label(column);
    List<String> words = header.words(column);
    if (!words.isEmpty() && LINES.contains(words.get(0))) {
      role = Role.LINE;
    } else if (words.stream().anyMatch(word -> MEASURES.matcher(word).matches())) {
      role = Role.MEASURE;
    } else if (words.isEmpty()
        || words.stream()
            .anyMatch(word -> LINES.contains(word) || IDENTIFIERS.matcher(word).matches())) {
      role = Role.IDENTIFIER;
    } else {
      role = Role.UNKNOWN;
    }
  }

  /** Adds a row's cell. {@code isPointOf} tells whether an earlier row has the same point. */
  void add(String cell, IntPredicate isPointOf) {
    int row = rows++;
    if (cell.isEmpty()) {
      hasEmptyCells = true;
      return;
    }
    changes.set(row, row > 0 && !cell.equals(last));
    last = cell;
    double number =
        role == Role.MEASURE
            ? Double.NaN
            : Numbers.parse(cell.replace(',', '.')).orElse(Double.NaN);
    hasFractions |= Double.isFinite(number) && number != Math.rint(number);
    if (number == lastNumber + 1) {
      stepsOfOne++;
    }
    if (Double.isNaN(firstOfCount)) {
      firstOfCount = number;
    } else if (number == firstOfCount && number != lastNumber) {
      // Surveyors close a ring by repeating its first point, number and all.
      boolean closes = isPointOf.test(Math.max(0, restarts.length() - 1));
      restarts.set(closes ? row + 1 : row);
      firstOfCount = closes ? Double.NaN : number;
    }
    lastNumber = number;
  }

  /** Tells whether at least half of the values are one more than the value before. */
  boolean countsPoints() {
    return role == Role.IDENTIFIER && 2 * stepsOfOne >= rows;
  }

  boolean isQuantity() {
    return role == Role.MEASURE || (role == Role.UNKNOWN && hasFractions);
  }
}
