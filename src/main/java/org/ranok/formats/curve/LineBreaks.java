package org.ranok.formats.curve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ranok.geometry.Point;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remarks;

/**
 * Decides where one line of a table of points ends and the next begins. An explicit break always
 * counts. A suggested one counts only if it leaves no line of one point, and cuts no ring open.
 */
final class LineBreaks {
  private static final int MIN_RING_POINTS = 4;

  /** The indices of the points at which a line begins. */
  private final BitSet starts;

  private final List<Point> points;
  private final Remarks remarks;

  LineBreaks(List<Point> points, BitSet marked, Remarks remarks) {
    this.points = points;
    this.remarks = remarks;
    starts = (BitSet) marked.clone();
    starts.set(0);
    starts.set(points.size());
  }

  /** Returns the index of each line's first point, and then the number of points. */
  int[] starts() {
    return starts.stream().toArray();
  }

  /** Adds the breaks that the columns give, and returns the columns that were not used. */
  List<PointColumn> byColumns(List<PointColumn> columns) {
    List<PointColumn> unused = new ArrayList<>();
    boolean hasLineColumn = false;
    for (PointColumn column : columns) {
      boolean mayNameLines =
          column.role == PointColumn.Role.LINE || column.role == PointColumn.Role.IDENTIFIER;
      if ((column.role == PointColumn.Role.LINE && !hasLineColumn)
          || (mayNameLines && singles(column.changes) == 0 && !opensRing(column.changes))) {
        if (column.role != PointColumn.Role.LINE
            && column.hasEmptyCells
            && addsAny(column.changes)
            && !leavesAnyRing(column.changes)) {
          // These may be merged cells, or the names of some points along one route.
          remarks.warn(Message.of("formats.line-breaks.at-guessed-column", column.label));
        }
        hasLineColumn |= column.role == PointColumn.Role.LINE;
        starts.or(column.changes);
      } else {
        if (mayNameLines
            && 2 * singles(column.changes) < points.size()
            && addsAny(column.changes)) {
          remarks.warn(
              singles(column.changes) > 0
                  ? Message.of("formats.line-breaks.would-leave-point", column.label)
                  : Message.of("formats.line-breaks.would-open-ring", column.label));
        }
        unused.add(column);
      }
    }
    if (!hasLineColumn) {
      unused.removeIf(this::bySuggestion);
    }
    return unused;
  }

  private boolean bySuggestion(PointColumn column) {
    BitSet suggested = column.countsPoints() ? column.restarts : column.changes;
    if (!addsAny(suggested) || singles(suggested) > 0 || opensRing(suggested)) {
      return false;
    }
    if (column.isQuantity()) {
      if (!leavesOnlyRings(suggested)) {
        remarks.warn(Message.of("formats.line-breaks.quantity-ignored", column.label));
        return false;
      }
    } else if (column.countsPoints()) {
      remarks.note(Message.of("formats.line-breaks.at-count-restart", column.label));
    } else {
      remarks.warn(Message.of("formats.line-breaks.at-guessed-column", column.label));
    }
    starts.or(suggested);
    return true;
  }

  /** Adds breaks before the points that have blank rows above them, if that is plausible. */
  void byBlankRows(BitSet blanks) {
    if (!addsAny(blanks)) {
      return;
    }
    int blocks = blanks.cardinality() + 1;
    if (opensRing(blanks) || (singles(blanks) > 0 && blocks - singles(blanks) < 2)) {
      remarks.note(Message.of("formats.line-breaks.blank-ignored"));
    } else {
      remarks.note(Message.of("formats.line-breaks.at-blank-rows"));
      starts.or(blanks);
    }
  }

  /** Splits an open line into rings, if it consists of nothing but one ring after another. */
  void byClosedRings() {
    int[] known = starts();
    for (int k = 1; k < known.length; k++) {
      BitSet rings = new BitSet();
      int first = known[k - 1];
      for (int i = first + 1; i < known[k]; i++) {
        if (isRing(first, i + 1)) {
          first = i + 1;
          rings.set(first);
        }
      }
      if (first == known[k] && rings.cardinality() > 1 && !isRing(known[k - 1], known[k])) {
        remarks.note(Message.of("formats.line-breaks.at-closed-rings"));
        starts.or(rings);
      }
    }
  }

  private boolean addsAny(BitSet breaks) {
    return breaks.stream().anyMatch(i -> !starts.get(i));
  }

  /** Returns how many lines of a single point these breaks alone would leave. */
  private int singles(BitSet breaks) {
    return (int)
        IntStream.range(0, points.size())
            .filter(i -> (i == 0 || breaks.get(i)) && (i + 1 == points.size() || breaks.get(i + 1)))
            .count();
  }

  private boolean opensRing(BitSet breaks) {
    int[] known = starts();
    return IntStream.range(1, known.length)
            .anyMatch(
                k ->
                    isRing(known[k - 1], known[k])
                        && breaks.previousSetBit(known[k] - 1) > known[k - 1])
        && !leavesOnlyRings(breaks);
  }

  private boolean leavesOnlyRings(BitSet breaks) {
    return linesAreRings(breaks).allMatch(isRing -> isRing);
  }

  private boolean leavesAnyRing(BitSet breaks) {
    return linesAreRings(breaks).anyMatch(isRing -> isRing);
  }

  private Stream<Boolean> linesAreRings(BitSet breaks) {
    int[] all = IntStream.concat(starts.stream(), breaks.stream()).sorted().distinct().toArray();
    return IntStream.range(1, all.length).mapToObj(k -> isRing(all[k - 1], all[k]));
  }

  private boolean isRing(int from, int to) {
    return to - from >= MIN_RING_POINTS && points.get(from).equals(points.get(to - 1));
  }
}
