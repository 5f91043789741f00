package org.ranok.engine.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ranok.geometry.Field;

/** A node of a graph, taken as a function of the arguments. */
public record Formula(Graph graph, int root) {
  /**
   * Builds the formula again in {@code target}, which may be its own graph.
   *
   * @param arguments the target's node for each argument; those beyond the array stay themselves
   * @param slopes how many of the target's first arguments to differentiate by
   * @return the node of the value, then those of the slopes
   */
  public int[] rebuild(Graph target, int[] arguments, int slopes) {
    int[] axes = new int[slopes];
    Arrays.setAll(axes, axis -> axis);
    return new Rebuild(this, target, arguments, axes).outputs();
  }

  /** The node, in the same graph, of the derivative by one argument. */
  public int derivative(int argument) {
    return new Rebuild(this, graph, new int[0], new int[] {argument}).outputs()[1];
  }

  /** The same formula in a graph of its own, with each field replaced. */
  public Formula withFields(UnaryOperator<Field> replacement) {
    Graph target = Graph.unlimited();
    return copied(
        target,
        node ->
            target.op(node) instanceof FieldOp leaf
                ? target.intern(
                    leaf.of(replacement.apply(leaf.field())),
                    target.operand(node, 0),
                    target.operand(node, 1),
                    target.operand(node, 2),
                    target.operand(node, 3))
                : node);
  }

  /** With an R-operation wherever one is written out as arithmetic. */
  public Formula withROperations() {
    return hasAny(
            node ->
                LinearForm.isSum(graph, node)
                    && (Norm.isRoot(graph.op(graph.operand(node, 0)))
                        || Norm.isRoot(graph.op(graph.operand(node, 1)))))
        ? WrittenOut.recognised(this)
        : this;
  }

  /**
   * With one operation for each quotient such as ABS(x)/x, whose parts' bounds would not show its
   * value.
   */
  public Formula withSignQuotients() {
    if (!hasAny(node -> SignQuotient.isWrittenAt(graph, node))) {
      return this;
    }
    Graph target = Graph.unlimited();
    return copied(
        target,
        node -> SignQuotient.isWrittenAt(target, node) ? SignQuotient.replace(target, node) : node);
  }

  /** Copies each node as it is, and takes what {@code rewrite} makes of the copy in its place. */
  Formula copied(Graph target, IntUnaryOperator rewrite) {
    TopologicalOrder order = new TopologicalOrder(graph, root);
    int[] copies = new int[order.size()];
    int[] in = new int[Op.MAX_OPERANDS];
    for (int place = 0; place < copies.length; place++) {
      Op op = graph.op(order.node(place));
      for (int k = 0; k < in.length; k++) {
        in[k] = op.arity() == 0 ? 0 : copies[order.operandPlace(place, k)];
      }
      copies[place] = rewrite.applyAsInt(target.intern(op, in[0], in[1], in[2], in[3]));
    }
    return new Formula(target, copies[copies.length - 1]);
  }

  /** Of the nodes up to the root, which is quicker to ask than of those that it needs. */
  private boolean hasAny(IntPredicate test) {
    for (int node = 0; node <= root; node++) {
      if (test.test(node)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A formula, in a graph of its own, with the sign of this one less the level, and a simpler zero
   * line.
   */
  public Formula signForm(double level) {
    // Only signs see these operations, since their tighter bounds would move approved pictures of
    // bodies.
    Formula recognised =
        hasAny(node -> PowerNorm.isRoot(graph, node))
            ? WrittenOut.recognisedWithHigherPowers(this)
            : this;
    return SignForm.of(recognised, level);
  }

  /**
   * A function that is negative where this one is undefined for lack of a root, a logarithm or the
   * like. It is built in the same graph. There is none if bounds show that no such place exists.
   *
   * @param ranges the least and the greatest value of each argument in turn
   */
  public Optional<Formula> domainIn(double[] ranges) {
    return Domain.of(this, ranges);
  }

  /**
   * A function of the same sign that is negative beyond the edge of {@link #domainIn}, and not
   * undefined.
   */
  public Formula negativeOutsideDomain(double[] ranges) {
    return domainIn(ranges)
        .map(domain -> new Formula(graph, Domain.within(graph, domain.root, root)))
        .orElse(this);
  }

  /** Returns the field, if this formula is nothing but one field at the point (x, y). */
  public Optional<Field> field() {
    boolean isInPlace =
        graph.op(graph.operand(root, 0)).equals(new Argument(0))
            && graph.op(graph.operand(root, 1)).equals(new Argument(1));
    return graph.op(root) instanceof FieldOp leaf && !leaf.isSlope() && isInPlace
        ? Optional.of(leaf.field())
        : Optional.empty();
  }

  /** The functions of the regions to which {@link Markers#WITHIN} confines it. */
  public List<Formula> regions() {
    return !hasAny(node -> graph.op(node).equals(Markers.WITHIN))
        ? List.of()
        : nodes()
            .filter(node -> graph.op(node).equals(Markers.WITHIN))
            .mapToObj(node -> new Formula(graph, graph.operand(node, 0)))
            .toList();
  }

  /** The same, but confined to where each region's function is at least this. */
  public Formula withRegionsAbove(double margin) {
    Graph target = Graph.unlimited();
    return copied(
        target,
        node ->
            target.op(node).equals(Markers.WITHIN)
                ? target.apply(
                    Markers.WITHIN,
                    target.subtract(target.operand(node, 0), target.constant(margin)))
                : node);
  }

  /**
   * The functions across whose zero lines an IF or a SIGN in it jumps, each in a graph of its own.
   */
  public List<Formula> jumpConditions(int maxCount) {
    return nodes()
        .filter(
            node ->
                graph.dependencies(node) != 0
                    && (graph.op(node).equals(Choices.IF_LESS)
                        || graph.op(node).equals(Steps.SIGN)))
        .limit(maxCount)
        .mapToObj(
            node -> {
              Graph target = Graph.unlimited();
              IntUnaryOperator operand =
                  which ->
                      new Formula(graph, graph.operand(node, which))
                          .rebuild(target, new int[0], 0)[0];
              return new Formula(
                  target,
                  graph.op(node).equals(Steps.SIGN)
                      ? operand.applyAsInt(0)
                      : target.subtract(operand.applyAsInt(0), operand.applyAsInt(1)));
            })
        .toList();
  }

  /** A value that is equal for formulas that are built alike, in whichever graphs. */
  public List<Object> structure() {
    TopologicalOrder order = new TopologicalOrder(graph, root);
    List<Object> parts = new ArrayList<>();
    for (int place = 0; place < order.size(); place++) {
      Op op = graph.op(order.node(place));
      parts.add(op instanceof FieldOp leaf && !leaf.isSlope() ? leaf.field().identity() : op);
      for (int k = 0; k < op.arity(); k++) {
        parts.add(order.operandPlace(place, k));
      }
    }
    return parts;
  }

  private IntStream nodes() {
    TopologicalOrder order = new TopologicalOrder(graph, root);
    return IntStream.range(0, order.size()).map(order::node);
  }

  /** The number of operations. */
  public int size() {
    return new TopologicalOrder(graph, root).size();
  }

  /** How deep central differences are nested in it, as the higher derivatives of fields are. */
  public int nestedDifferences() {
    return nodes()
        .map(node -> graph.op(node) instanceof FieldOp field ? field.differences() : 0)
        .max()
        .orElse(0);
  }

  /** The plain evaluation, one definition after another. */
  public double valueAt(double... point) {
    return new PlainEvaluator(this).valueAt(point);
  }

  /** The node at which the value first ceased to be finite, for a point where it is not. */
  public int causeOfUndefined(double... point) {
    return new PlainEvaluator(this).causeOfUndefined(point);
  }
}
