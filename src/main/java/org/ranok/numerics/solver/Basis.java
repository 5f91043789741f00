package org.ranok.numerics.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ranok.support.concurrent.Cancelled;

/**
 * The unknowns, and how each leaf's splines follow from them. A spline that reaches over no coarser
 * leaf has a coefficient of its own. Any other takes that which the splines of the level above give
 * it, so the sum stays smooth.
 */
final class Basis {
  /** A spline is the sum of six of half its width, with these weights. */
  private static final double[] TWO_SCALE_WEIGHTS = {
    1 / 16.0, 5 / 16.0, 10 / 16.0, 10 / 16.0, 5 / 16.0, 1 / 16.0
  };

  /** A sum of unknowns. */
  record Combination(int[] unknowns, double[] weights) {}

  /** A leaf's unknowns, and each of its splines in terms of their places in that list. */
  record Local(int[] unknowns, Combination[] splines) {
    double[] coefficients(double[] solution) {
      double[] coefficients = new double[Splines.COUNT];
      for (int k = 0; k < Splines.COUNT; k++) {
        for (int n = 0; n < splines[k].unknowns.length; n++) {
          coefficients[k] += splines[k].weights[n] * solution[unknowns[splines[k].unknowns[n]]];
        }
      }
      return coefficients;
    }
  }

  final List<Local> locals = new ArrayList<>();

  /** For each unknown, the cell at the middle of its spline, by which a spline is named. */
  final List<Cell> centres = new ArrayList<>();

  private final Quadtree tree;
  private final Map<Cell, Combination> known = new HashMap<>();

  Basis(Quadtree tree) {
    this.tree = tree;
    tree.leaves().forEach(leaf -> locals.add(localOf(leaf)));
    known.clear();
  }

  int size() {
    return centres.size();
  }

  /** For each leaf, the coefficients of its splines. */
  List<double[]> coefficients(double[] solution) {
    return locals.stream().map(local -> local.coefficients(solution)).toList();
  }

  private Local localOf(Cell leaf) {
    Cancelled.check();
    Combination[] splines = new Combination[Splines.COUNT];
    Arrays.setAll(splines, k -> of(neighbour(leaf, k)));
    int[] unknowns =
        Arrays.stream(splines)
            .flatMapToInt(each -> Arrays.stream(each.unknowns))
            .sorted()
            .distinct()
            .toArray();
    for (int k = 0; k < splines.length; k++) {
      int[] places = splines[k].unknowns.clone();
      Arrays.setAll(places, n -> Arrays.binarySearch(unknowns, places[n]));
      splines[k] = new Combination(places, splines[k].weights);
    }
    return new Local(unknowns, splines);
  }

  private static Cell neighbour(Cell cell, int k) {
    return cell.shifted(
        k % Splines.ORDER - Splines.DEGREE / 2, k / Splines.ORDER - Splines.DEGREE / 2);
  }

  private Combination of(Cell centre) {
    Combination combination = known.get(centre);
    if (combination == null) {
      if (IntStream.range(0, Splines.COUNT)
          .anyMatch(k -> tree.isWithinLeaf(neighbour(centre, k)))) {
        combination = inherited(centre);
      } else {
        combination = new Combination(new int[] {centres.size()}, new double[] {1});
        centres.add(centre);
      }
      known.put(centre, combination);
    }
    return combination;
  }

  private Combination inherited(Cell centre) {
    Map<Integer, Double> sum = new TreeMap<>();
    for (int k = 0; k < 9; k++) {
      Cell parent = centre.parent().shifted(k % 3 - 1, k / 3 - 1);
      double weight =
          TWO_SCALE_WEIGHTS[centre.column() - 2 * parent.column() + 2]
              * TWO_SCALE_WEIGHTS[centre.row() - 2 * parent.row() + 2];
      Combination part = of(parent);
      for (int n = 0; n < part.unknowns.length; n++) {
        sum.merge(part.unknowns[n], weight * part.weights[n], Double::sum);
      }
    }
    return new Combination(
        sum.keySet().stream().mapToInt(Integer::intValue).toArray(),
        sum.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
