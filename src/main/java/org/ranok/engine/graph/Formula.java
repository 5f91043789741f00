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

  /** Builds the derivative by one argument in the same graph, and returns its node. */
  public int derivative(int argument) {
    return new Rebuild(this, graph, new int[0], new int[] {argument}).outputs()[1];
  }

  /** Returns the same formula in a graph of its own, with each field replaced. */
  public Formula withFields(UnaryOperator<Field> replacement) {
    Graph target = Graph.unlimited();
    return copied(
        target,
        node -> {
          if (target.op(node) instanceof FieldOp leaf) {
            int x = target.operand(node, 0);
            Op replaced = leaf.withField(replacement.apply(leaf.field()));
            return target.intern(replaced, x, target.operand(node, 1), x, x);
          }
          return node;
        });
  }

  /** Returns the formula with an R-operation wherever one is written out as arithmetic. */
  public Formula withROperations() {
    return hasAny(this::isSumWithRoot)
        ? WrittenOut.recognised(this, WrittenOut.Roots.SQUARE)
        : this;
  }

  private boolean isSumWithRoot(int node) {
    return LinearForm.isSum(graph, node)
        && (Norm.isRoot(graph.op(graph.operand(node, 0)))
            || Norm.isRoot(graph.op(graph.operand(node, 1))));
  }

  /** Makes each quotient such as ABS(x)/x one operation, as its parts' bounds are too loose. */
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

  /** Tests all nodes up to the root, which is quicker than finding those that the root needs. */
  private boolean hasAny(IntPredicate test) {
    for (int node = 0; node <= root; node++) {
      if (test.test(node)) {
        return true;
      }
    }
    return false;
  }

  /** Returns a formula with the sign of this one minus the level. See {@link SignForm}. */
  public Formula signForm(double level) {
    // Only signs use these operations. Their tighter bounds would move approved pictures of bodies.
    Formula recognised =
        hasAny(node -> PowerNorm.isRoot(graph, node))
            ? WrittenOut.recognised(this, WrittenOut.Roots.HIGHER)
            : this;
    return SignForm.of(recognised, level);
  }

  /**
   * Builds, in the same graph, a function that is negative where a root, a logarithm or the like
   * makes this one undefined. The result is empty if bounds show that no such place exists.
   *
   * @param ranges the least and the greatest value of each argument in turn
   */
  public Optional<Formula> domainIn(double[] ranges) {
    return Domain.of(this, ranges);
  }

  /** Returns a function of the same sign, but negative where {@link #domainIn} is negative. */
  public Formula negativeOutsideDomain(double[] ranges) {
    return domainIn(ranges)
        .map(domain -> new Formula(graph, Domain.within(graph, domain.root, root)))
        .orElse(this);
  }

  /** Returns each field whose value or slope this formula reads. */
  public List<Field> fields() {
    return nodes()
        .mapToObj(graph::op)
        .filter(FieldOp.class::isInstance)
        .map(op -> ((FieldOp) op).field())
        .toList();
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

  /** Returns the functions of the regions to which {@link Markers#WITHIN} confines this one. */
  public List<Formula> regions() {
    return !hasAny(node -> graph.op(node).equals(Markers.WITHIN))
        ? List.of()
        : nodes()
            .filter(node -> graph.op(node).equals(Markers.WITHIN))
            .mapToObj(node -> new Formula(graph, graph.operand(node, 0)))
            .toList();
  }

  /** Returns this formula, confined to where each region's function is at least the margin. */
  public Formula withRegionsAbove(double margin) {
    Graph target = Graph.unlimited();
    return copied(
        target,
        node -> {
          if (!target.op(node).equals(Markers.WITHIN)) {
            return node;
          }
          int region = target.subtract(target.operand(node, 0), target.constant(margin));
          return target.apply(Markers.WITHIN, region);
        });
  }

  /** Returns the functions on whose zero lines an IF or a SIGN jumps, each in a new graph. */
  public List<Formula> jumpConditions(int maxCount) {
    return nodes()
        .filter(node -> graph.dependencies(node) != 0)
        .filter(node -> graph.op(node).equals(Choices.IF_LESS) || graph.op(node).equals(Steps.SIGN))
        .limit(maxCount)
        .mapToObj(this::jumpCondition)
        .toList();
  }

  private Formula jumpCondition(int node) {
    Graph target = Graph.unlimited();
    int left = new Formula(graph, graph.operand(node, 0)).rebuild(target, new int[0], 0)[0];
    if (graph.op(node).equals(Steps.SIGN)) {
      return new Formula(target, left);
    }
    int right = new Formula(graph, graph.operand(node, 1)).rebuild(target, new int[0], 0)[0];
    return new Formula(target, target.subtract(left, right));
  }

  /** Returns a cache key that is equal for formulas of the same structure, in any graphs. */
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

  /** Returns the number of operations that the root needs. */
  public int size() {
    return new TopologicalOrder(graph, root).size();
  }

  /** Returns how deeply central differences are nested, as in higher derivatives of fields. */
  public int nestedDifferences() {
    return nodes()
        .map(node -> graph.op(node) instanceof FieldOp field ? field.differences : 0)
        .max()
        .orElse(0);
  }

  /** Evaluates the formula at one point with a {@link PlainEvaluator}. */
  public double valueAt(double... point) {
    return new PlainEvaluator(this).valueAt(point);
  }

  /** Returns the node at which the value first ceases to be finite, at a point where it does. */
  public int causeOfUndefined(double... point) {
    return new PlainEvaluator(this).causeOfUndefined(point);
  }
}
