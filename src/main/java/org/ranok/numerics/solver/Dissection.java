package org.ranok.numerics.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ranok.support.concurrent.Cancelled;

/**
 * Orders the unknowns by nested dissection, which keeps the Cholesky factor sparse: each half comes
 * before the separator between the two.
 */
final class Dissection {
  private static final int LEAF_SIZE = 40;

  /** A cut is tried at each of these quantiles of the unknowns' coordinates. */
  private static final double[] CUTS = {0.5, 0.35, 0.65};

  private final int[][] neighbours;
  private final double[][] coordinates;
  private final int[] ranks;
  private final int[] marks;
  private int mark;
  private int next;

  private record Cut(int[] first, int[] second, int[] separator) {
    double cost() {
      return separator.length / (1.0 + Math.min(first.length, second.length));
    }
  }

  private Dissection(int[][] neighbours, List<Cell> centres) {
    this.neighbours = neighbours;
    ranks = new int[neighbours.length];
    marks = new int[neighbours.length];
    // Cutting between levels suits the rings of cells around a corner.
    coordinates =
        new double[][] {
          centres.stream().mapToDouble(cell -> (cell.column() + 0.5) * cell.side()).toArray(),
          centres.stream().mapToDouble(cell -> (cell.row() + 0.5) * cell.side()).toArray(),
          centres.stream().mapToDouble(Cell::level).toArray()
        };
  }

  /** Returns the position of each unknown in the order of elimination. */
  static int[] of(int[][] neighbours, List<Cell> centres) {
    Dissection dissection = new Dissection(neighbours, centres);
    dissection.order(IntStream.range(0, neighbours.length).toArray());
    return dissection.ranks;
  }

  private void order(int[] part) {
    Cancelled.check();
    Cut best = new Cut(new int[0], new int[0], part);
    if (part.length > LEAF_SIZE) {
      for (double[] along : coordinates) {
        double[] sorted = Arrays.stream(part).mapToDouble(k -> along[k]).sorted().toArray();
        for (double fraction : CUTS) {
          Cut cut = cutAt(part, along, sorted[(int) (fraction * part.length)]);
          if (cut.first.length > 0 && cut.second.length > 0 && cut.cost() < best.cost()) {
            best = cut;
          }
        }
      }
    }
    if (best.first.length > 0) {
      order(best.first);
      order(best.second);
    }
    for (int unknown : best.separator) {
      ranks[unknown] = next++;
    }
  }

  private Cut cutAt(int[] part, double[] along, double place) {
    mark++;
    int[] second = Arrays.stream(part).filter(k -> along[k] >= place).toArray();
    for (int unknown : second) {
      marks[unknown] = mark;
    }
    int[] first = new int[part.length - second.length];
    int kept = 0;
    int end = first.length;
    for (int unknown : part) {
      if (marks[unknown] != mark) {
        first[touchesMarked(unknown) ? --end : kept++] = unknown;
      }
    }
    return new Cut(
        Arrays.copyOf(first, kept), second, Arrays.copyOfRange(first, kept, first.length));
  }

  private boolean touchesMarked(int unknown) {
    for (int other : neighbours[unknown]) {
      if (marks[other] == mark) {
        return true;
      }
    }
    return false;
  }
}
