package org.ranok.language.compile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ranok.engine.graph.FieldOp;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.TopologicalOrder;
import org.ranok.geometry.Field;
import org.ranok.geometry.FieldBlock;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * The calls of a script that take long to compute, such as those that solve an equation.
 *
 * <p>Checking a script computes none of them. A placeholder stands for each result, so that the
 * rest of the script is checked as usual. They are computed when {@link CompileResult#solved} is
 * asked for, or when the script needs one as a plain number, such as the end of a loop.
 */
final class DeferredWork {
  static final int MAX_COUNT = 500;

  /** Ends a check that cannot go on without a result. */
  static final class ResultNeeded extends RuntimeException {}

  private final Graph graph;
  private final boolean isDeferring;
  private final Map<Object, Placeholder> placeholders = new HashMap<>();

  DeferredWork(Graph graph, boolean isDeferring) {
    this.graph = graph;
    this.isDeferring = isDeferring;
  }

  /** Returns the result of the work, or its placeholder. Calls with equal keys count as one. */
  Value valueOf(Object key, Invocation.Result kind, Supplier<Value> work) {
    if (placeholders.size() > MAX_COUNT) {
      // The limit has been reported once already.
      return Value.UNKNOWN;
    }
    Placeholder placeholder = placeholders.computeIfAbsent(key, unused -> new Placeholder());
    if (placeholders.size() > MAX_COUNT) {
      throw new InputException(Message.of("compile.problems.too-many", MAX_COUNT));
    }
    if (!isDeferring) {
      return work.get();
    }
    FieldOp op = new FieldOp(placeholder);
    return new Value.Real(
        kind == Invocation.Result.FUNCTION
            ? graph.apply(op, graph.argument(0), graph.argument(1))
            : graph.apply(op, graph.zero(), graph.zero()));
  }

  boolean isPending() {
    return isDeferring && !placeholders.isEmpty();
  }

  /** Tells whether a formula holds a placeholder, among those of its nodes that pass the filter. */
  boolean hasPlaceholder(int root, IntPredicate filter) {
    if (!isPending()) {
      return false;
    }
    TopologicalOrder order = new TopologicalOrder(graph, root);
    return IntStream.range(0, order.size())
        .map(order::node)
        .filter(filter)
        .anyMatch(
            node -> graph.op(node) instanceof FieldOp op && op.field() instanceof Placeholder);
  }

  /** A field that stands in for a result. It is NaN, which the graph never folds to a constant. */
  private static final class Placeholder implements Field {
    @Override
    public void evaluate(FieldBlock block) {
      for (double[] row : List.of(block.value, block.slopeX, block.slopeY)) {
        Arrays.fill(row, 0, block.count, Double.NaN);
      }
    }

    @Override
    public void bound(Rect box, Bounds out) {
      out.setUnknown();
    }

    @Override
    public double fineStep() {
      return 1;
    }

    @Override
    public int cost() {
      return 1;
    }
  }
}
