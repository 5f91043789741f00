package org.ranok.engine.voxel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.audit.Auditor;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.eval.Tape;
import org.ranok.engine.eval.TapeWriter;
import org.ranok.engine.graph.Choices;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Op;

/**
 * The real function that describes a model. Every job draws, measures or meshes one of these.
 *
 * <p>It is a formula with a fixed value for each argument that a job does not vary. A job in the
 * plane varies x and y, and a job in space varies z as well.
 *
 * <p>A caller says what it needs, and this class chooses the form of the formula that suits it:
 * {@link #forSigns}, {@link #forBoundary} or {@link #forSearch}. A caller that needs the values
 * themselves asks for a tape directly. Each tape is written once and then kept.
 */
public final class ModelFunction {
  private final Formula formula;
  private final double[] fixed;
  private final Map<String, Tape> tapes = new HashMap<>();
  private @Nullable Formula withROperations;
  private @Nullable Formula evaluated;
  private @Nullable ModelFunction continuous;

  /** The array {@code fixed} has a value for every argument. Its first two are not used. */
  public ModelFunction(Formula formula, double[] fixed) {
    this.formula = formula;
    this.fixed = fixed.clone();
  }

  /** Returns the formula as the script wrote it. */
  public Formula formula() {
    return formula;
  }

  /** Returns a function that has the same sign everywhere, and is often cheaper. */
  public ModelFunction forSigns() {
    return signRelativeTo(0);
  }

  /**
   * Returns the function to use for tracing the line or surface on which this one has a level. It
   * is positive above the level, negative below it, and continuous across a stored model's voxels.
   */
  public ModelFunction forBoundary(double level) {
    return forSearch().signRelativeTo(level);
  }

  /**
   * Returns the function to use for seeking extremes. A stored model jumps a little from voxel to
   * voxel, which would trap a search, so its voxels are blended.
   */
  public synchronized ModelFunction forSearch() {
    if (continuous == null) {
      continuous =
          new ModelFunction(
              formula.withFields(
                  field -> field instanceof StoredModel model ? new BlendedModel(model) : field),
              fixed);
    }
    return continuous;
  }

  /** Returns an independent judge of an answer that was found from {@link #forBoundary}. */
  public Auditor auditor(double level) {
    return new Auditor(forSearch().formula, fixed, level);
  }

  /** Tells whether the script spells out an R-operation as arithmetic. */
  public boolean hasWrittenOutROperations() {
    return !withROperations().equals(formula);
  }

  /** Returns this function, confined to where each region's function is at least the margin. */
  public ModelFunction withRegionsAbove(double margin) {
    return formula.regions().isEmpty()
        ? this
        : new ModelFunction(formula.withRegionsAbove(margin), fixed);
  }

  /** Returns the functions of the regions to which this one is confined. */
  public List<ModelFunction> regions() {
    return formula.regions().stream().map(region -> new ModelFunction(region, fixed)).toList();
  }

  /** Applies an operation to this function and another, both taken in the plane. */
  public ModelFunction combined(Op op, ModelFunction other) {
    Graph graph = Graph.unlimited();
    return new ModelFunction(
        new Formula(graph, graph.apply(op, copyInto(graph), other.copyInto(graph))), new double[2]);
  }

  /** Returns the function of three arguments that has this plane's values at every height. */
  public ModelFunction asPrism() {
    Graph graph = Graph.unlimited();
    return new ModelFunction(new Formula(graph, copyInto(graph)), new double[3]);
  }

  /** Returns 1 + |f| in the plane, which is positive even where this function is 0. */
  public ModelFunction positiveWhereDefined() {
    Graph graph = Graph.unlimited();
    int root = graph.add(graph.apply(Choices.ABS, copyInto(graph)), graph.constant(1));
    return new ModelFunction(new Formula(graph, root), new double[2]);
  }

  /** Builds this function of the plane in another graph, and returns its node there. */
  public int copyInto(Graph graph) {
    return copyInto(graph, 2);
  }

  /** Returns the formula as a function of x, y and z, in a graph of its own. */
  public Formula inSpace() {
    Graph graph = Graph.unlimited();
    return new Formula(graph, copyInto(graph, 3));
  }

  /** Returns a value for every argument: the given ones first, and then the fixed ones. */
  public double[] point(double... coordinates) {
    double[] point = fixed.clone();
    System.arraycopy(coordinates, 0, point, 0, coordinates.length);
    return point;
  }

  /** Returns the tape for the tiles of a grid. */
  public synchronized Tape tileTape(Slopes slopes) {
    return tapes.computeIfAbsent(
        "tiles " + slopes, key -> TapeWriter.forTiles(evaluated(), fixed, slopes));
  }

  /** Returns a tape for tiles whose slopes are differences over the steps dx and dy. */
  public synchronized Tape threePointTape(double dx, double dy) {
    return tapes.computeIfAbsent(
        "steps " + dx + " " + dy, key -> TapeWriter.withDifferences(evaluated(), fixed, dx, dy));
  }

  /** Returns a tape for points of the plane, whose result has only the function's sign. */
  public synchronized Tape signTape() {
    return tapes.computeIfAbsent(
        "signs", key -> TapeWriter.forPoints(evaluated().signForm(0), fixed, 2, Slopes.WITHOUT));
  }

  /** Returns the tape for points that have the given number of coordinates. */
  public synchronized Tape pointTape(int axes, Slopes slopes) {
    return tapes.computeIfAbsent(
        "points " + axes + slopes, key -> TapeWriter.forPoints(evaluated(), fixed, axes, slopes));
  }

  /**
   * Returns the tape whose bounds decide how a body is framed in a picture. Tighter bounds would
   * move every pixel of the pictures that users have approved, so this tape must not improve.
   */
  public Tape framingTape() {
    return TapeWriter.forPoints(withROperations(), fixed, 3, Slopes.WITHOUT);
  }

  /** Returns the value and the two slopes at one point. */
  public Plane planeAt(double x, double y) {
    double[] found = new PointEvaluator(pointTape(2, Slopes.WITH)).at(x, y);
    return new Plane(x, y, found[0], found[1], found[2]);
  }

  private ModelFunction signRelativeTo(double level) {
    return new ModelFunction(evaluated().signForm(level), fixed);
  }

  /** Tapes are written from this formula, in which known patterns have become single operations. */
  private synchronized Formula evaluated() {
    if (evaluated == null) {
      evaluated = withROperations().withSignQuotients();
    }
    return evaluated;
  }

  private synchronized Formula withROperations() {
    if (withROperations == null) {
      withROperations = formula.withROperations();
    }
    return withROperations;
  }

  private int copyInto(Graph graph, int freeArguments) {
    return formula.rebuild(graph, graph.arguments(freeArguments, fixed), 0)[0];
  }
}
