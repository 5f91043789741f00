package org.ranok.engine.voxel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.eval.Tape;
import org.ranok.engine.eval.TapeWriter;
import org.ranok.engine.graph.Choices;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Op;

/**
 * A formula as a function of its first two arguments, any later ones being fixed. It keeps the
 * tapes that it has needed.
 */
public final class Slice {
  private final Formula formula;
  private final double[] fixed;
  private final Map<String, Tape> tapes = new HashMap<>();
  private @Nullable Formula withROperations;
  private @Nullable Formula recognised;

  /** {@code fixed} has a value for every argument; those of the first two are not used. */
  public Slice(Formula formula, double[] fixed) {
    this.formula = formula;
    this.fixed = fixed.clone();
  }

  /** As it was written. */
  public Formula formula() {
    return formula;
  }

  /** What is evaluated: the same, with what it spells out in arithmetic recognised. */
  public synchronized Formula recognised() {
    if (recognised == null) {
      recognised = withROperations().withSignQuotients();
    }
    return recognised;
  }

  /** With only the R-operations recognised; the formula itself if it writes none out. */
  public synchronized Formula withROperations() {
    if (withROperations == null) {
      withROperations = formula.withROperations();
    }
    return withROperations;
  }

  /** The same function, but continuous where stored models would jump from voxel to voxel. */
  public Slice blended() {
    return new Slice(
        formula.withFields(
            field -> field instanceof StoredModel model ? new BlendedModel(model) : field),
        fixed);
  }

  /** See {@link Formula#withRegionsAbove}. */
  public Slice withRegionsAbove(double margin) {
    return formula.regions().isEmpty() ? this : new Slice(formula.withRegionsAbove(margin), fixed);
  }

  /** See {@link Formula#regions}. */
  public List<Slice> regions() {
    return formula.regions().stream().map(region -> new Slice(region, fixed)).toList();
  }

  /** An operation on this function and another, each in its own slice. */
  public Slice combined(Op op, Slice other) {
    Graph graph = Graph.unlimited();
    return new Slice(
        new Formula(graph, graph.apply(op, copyInto(graph), other.copyInto(graph))), new double[2]);
  }

  /** As a function of three arguments that is the same for every third one. */
  public Slice asPrism() {
    Graph graph = Graph.unlimited();
    return new Slice(new Formula(graph, copyInto(graph)), new double[3]);
  }

  /** Its absolute value. */
  public Slice absolute() {
    Graph graph = Graph.unlimited();
    return new Slice(new Formula(graph, graph.apply(Choices.ABS, copyInto(graph))), new double[2]);
  }

  /** Builds it in another graph, with its later arguments fixed, and returns its node. */
  public int copyInto(Graph graph) {
    int[] arguments = new int[fixed.length];
    Arrays.setAll(arguments, k -> k < 2 ? graph.argument(k) : graph.constant(fixed[k]));
    return formula.rebuild(graph, arguments, 0)[0];
  }

  /** Its formula as one of three arguments, any later ones being fixed, in a graph of its own. */
  public Formula inSpace() {
    Graph graph = Graph.unlimited();
    int[] arguments = new int[fixed.length];
    Arrays.setAll(arguments, k -> k < 3 ? graph.argument(k) : graph.constant(fixed[k]));
    return new Formula(graph, formula.rebuild(graph, arguments, 0)[0]);
  }

  /** See {@link Formula#signForm}. */
  public Slice signForm(double level) {
    return new Slice(recognised().signForm(level), fixed);
  }

  /** The values of all arguments, the first ones as given. */
  public double[] point(double... first) {
    double[] point = fixed.clone();
    System.arraycopy(first, 0, point, 0, first.length);
    return point;
  }

  public synchronized Tape tileTape(Slopes slopes) {
    return tapes.computeIfAbsent(
        "tiles " + slopes, key -> TapeWriter.forTiles(recognised(), fixed, slopes));
  }

  /** The slopes are those of the plane through the points at dx and dy further on. */
  public synchronized Tape threePointTape(double dx, double dy) {
    return tapes.computeIfAbsent(
        "steps " + dx + " " + dy, key -> TapeWriter.withDifferences(recognised(), fixed, dx, dy));
  }

  /** For points of the plane, with the function's sign. */
  public synchronized Tape signTape() {
    return tapes.computeIfAbsent(
        "signs", key -> TapeWriter.forPoints(recognised().signForm(0), fixed, 2, Slopes.WITHOUT));
  }

  public synchronized Tape pointTape(int axes, Slopes slopes) {
    return tapes.computeIfAbsent(
        "points " + axes + slopes, key -> TapeWriter.forPoints(recognised(), fixed, axes, slopes));
  }

  /** The value and the two slopes at one point. */
  public Plane planeAt(double x, double y) {
    double[] found = new PointEvaluator(pointTape(2, Slopes.WITH)).at(x, y);
    return new Plane(x, y, found[0], found[1], found[2]);
  }
}
