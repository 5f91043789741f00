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
 * The truncated hierarchical B-spline (THB) basis of Giannelli, Jüttler and Speleers.
 *
 * <p>Each level of the quadtree has uniform tensor-product B-splines of degree four, each of which
 * covers 5 × 5 cells and is named by the middle one. On a leaf, the solution is a sum of the 25
 * splines of that leaf's level. The coefficient of a spline is an unknown if the spline overlaps no
 * coarser leaf. Otherwise it follows from the next coarser level by the two-scale relation, which
 * keeps three derivatives of the solution continuous where levels meet.
 */
final class Basis {
  /** The two-scale relation makes a spline the sum of six of half its width, in these weights. */
  private static final double[] TWO_SCALE_WEIGHTS = {
    1 / 16.0, 5 / 16.0, 10 / 16.0, 10 / 16.0, 5 / 16.0, 1 / 16.0
  };

  /** A linear combination of unknowns. */
  record Combination(int[] unknowns, double[] weights) {}

  /** A leaf's unknowns, and its splines' coefficients as combinations that index that list. */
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

  /** The middle cell of each unknown's spline. */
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

  /** Returns the coefficients of the splines on each leaf. */
  List<double[]> coefficients(double[] solution) {
    return locals.stream().map(local -> local.coefficients(solution)).toList();
  }

  private Local localOf(Cell leaf) {
    Cancelled.check();
    Combination[] splines = new Combination[Splines.COUNT];
    Arrays.setAll(splines, k -> coefficientOf(leaf.around(k)));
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

  private Combination coefficientOf(Cell centre) {
    Combination combination = known.get(centre);
    if (combination == null) {
      if (IntStream.range(0, Splines.COUNT).anyMatch(k -> tree.isWithinLeaf(centre.around(k)))) {
        combination = fromCoarserLevel(centre);
      } else {
        combination = new Combination(new int[] {centres.size()}, new double[] {1});
        centres.add(centre);
      }
      known.put(centre, combination);
    }
    return combination;
  }

  private Combination fromCoarserLevel(Cell centre) {
    Map<Integer, Double> sum = new TreeMap<>();
    for (int k = 0; k < 9; k++) {
      Cell parent = centre.parent().shifted(k % 3 - 1, k / 3 - 1);
      double weight =
          TWO_SCALE_WEIGHTS[centre.column() - 2 * parent.column() + 2]
              * TWO_SCALE_WEIGHTS[centre.row() - 2 * parent.row() + 2];
      Combination part = coefficientOf(parent);
      for (int n = 0; n < part.unknowns.length; n++) {
        sum.merge(part.unknowns[n], weight * part.weights[n], Double::sum);
      }
    }
    return new Combination(
        sum.keySet().stream().mapToInt(Integer::intValue).toArray(),
        sum.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
