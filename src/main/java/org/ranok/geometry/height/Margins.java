package org.ranok.geometry.height;

import java.util.HashMap;
import java.util.Map;

/** Continues a table of heights into the empty cells, which are NaN, next to its data. */
final class Margins {
  private Margins() {}

  /** Fills so many layers, in straight lines through the two cells before each, or else level. */
  static void grow(double[] table, int width, int layers, boolean straight) {
    for (int layer = 0; layer < layers; layer++) {
      Map<Integer, Double> filled = new HashMap<>();
      for (int i = 0; i < table.length; i++) {
        double value =
            Double.isNaN(table[i])
                ? continued(table, width, i % width, i / width, straight)
                : Double.NaN;
        if (!Double.isNaN(value)) {
          filled.put(i, value);
        }
      }
      filled.forEach((i, value) -> table[i] = value);
    }
  }

  private static double continued(
      double[] table, int width, int column, int row, boolean straight) {
    double levelSum = 0;
    int levels = 0;
    double straightSum = 0;
    int straights = 0;
    for (int direction = 0; direction < 9; direction++) {
      int right = direction % 3 - 1;
      int down = direction / 3 - 1;
      double next = at(table, width, column + right, row + down);
      if (!Double.isNaN(next)) {
        levelSum += next;
        levels++;
        double beyond =
            straight ? at(table, width, column + 2 * right, row + 2 * down) : Double.NaN;
        straightSum += Double.isNaN(beyond) ? 0 : 2 * next - beyond;
        straights += Double.isNaN(beyond) ? 0 : 1;
      }
    }
    return straights > 0 ? straightSum / straights : levelSum / levels;
  }

  private static double at(double[] table, int width, int column, int row) {
    boolean inside = column >= 0 && column < width && row >= 0 && row * width < table.length;
    return inside ? table[row * width + column] : Double.NaN;
  }
}
