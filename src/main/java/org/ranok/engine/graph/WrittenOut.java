package org.ranok.engine.graph;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/**
 * Finds the R-operations that a script has written out, as in a + b − SQRT(a*a + b*b), and puts the
 * operation in their place. As arithmetic, their bounds are loose and their signs are not exact.
 *
 * <p>Each sum is taken as a {@link LinearForm}, so that order and brackets do not matter. A term of
 * it that is a {@link Norm} of a and b makes an R-operation if the sum also holds ±a and ±b, with a
 * factor of the same size. The value stays the same but for rounding, and so do the slopes.
 */
final class WrittenOut {
  /** An operation that is defined for all operands up to this size counts as having no gaps. */
  private static final double FAR = 1e6;

  private final Graph graph;
  private final boolean withHigherPowers;

  /** Sums of the new graph that have a root, or a recognised operation, among their terms. */
  private final BitSet holdsRoot = new BitSet();

  private final BitSet holdsOperation = new BitSet();
  private final BitSet matchedRoots = new BitSet();
  private final Map<Integer, List<Norm>> readings = new HashMap<>();

  /** An operation's multiple, and what else its sum holds. */
  private record Match(
      Norm.Operand a,
      Norm.Operand b,
      double alpha,
      int power,
      boolean isAnd,
      double factor,
      LinearForm rest) {}

  private WrittenOut(Graph graph, boolean withHigherPowers) {
    this.withHigherPowers = withHigherPowers;
    this.graph = graph;
  }

  /** In a graph of its own; or the formula itself, if it has no such operation. */
  static Formula recognised(Formula formula) {
    return recognised(formula, /* withHigherPowers= */ false);
  }

  /** The same, and also those with a {@link PowerNorm} in place of the square root. */
  static Formula recognisedWithHigherPowers(Formula formula) {
    return recognised(formula, /* withHigherPowers= */ true);
  }

  private static Formula recognised(Formula formula, boolean withHigherPowers) {
    WrittenOut finder = new WrittenOut(Graph.unlimited(), withHigherPowers);
    Formula copy = formula.copied(finder.graph, finder::rewritten);
    return finder.holdsOperation.isEmpty() || finder.hasLostAGap(copy) ? formula : copy;
  }

  /** Terms that cancel, as in LN(x) − LN(x), still make their sum undefined in places. */
  private boolean hasLostAGap(Formula result) {
    BitSet lost = new BitSet();
    lost.set(0, graph.size());
    lost.andNot(matchedRoots);
    TopologicalOrder order = new TopologicalOrder(graph, result.root());
    for (int place = 0; place < order.size(); place++) {
      lost.clear(order.node(place));
    }
    return lost.stream().anyMatch(this::hasGaps);
  }

  private boolean hasGaps(int node) {
    if (graph.op(node).arity() == 0 || LinearForm.isSum(graph, node)) {
      return false;
    }
    Bounds any = Bounds.of(-FAR, FAR);
    Bounds result = new Bounds();
    graph.op(node).bound(result, any, any, any, any);
    return !result.isFinite();
  }

  private int rewritten(int node) {
    if (!LinearForm.isSum(graph, node)) {
      holdsRoot.set(
          node, withHigherPowers ? PowerNorm.isRoot(graph, node) : Norm.isRoot(graph.op(node)));
      return node;
    }
    int a = graph.operand(node, 0);
    int b = graph.operand(node, 1);
    boolean mayMatch = holdsRoot.get(a) || holdsRoot.get(b);
    boolean mayCancel = holdsOperation.get(a) || holdsOperation.get(b);
    if (!mayMatch && !mayCancel) {
      return node;
    }
    LinearForm sum = LinearForm.of(graph, node);
    boolean matched = false;
    for (Match match = find(sum); match != null; match = find(sum)) {
      sum = match.rest.plus(LinearForm.of(graph, operation(match)), match.factor);
      matched = true;
    }
    // A constant that an earlier match left over cancels here, or a factor such as 1/(1 + α) does.
    boolean isBare = mayCancel && sum.nodes().size() == 1 && sum.constant() == 0;
    int result = (matched || isBare) && sum.isFinite() ? sum.build(graph) : node;
    holdsRoot.set(result, sum.nodes().stream().anyMatch(holdsRoot::get));
    holdsOperation.set(result, sum.nodes().stream().anyMatch(holdsOperation::get));
    return result;
  }

  private int operation(Match match) {

    ROperation.Connective connective =
        match.isAnd ? ROperation.Connective.AND : ROperation.Connective.OR;
    Op op =
        match.power == 2
            ? ROperation.writtenOut(connective, match.alpha)
            : ROperation.power(connective, match.power);
    int node = graph.apply(op, match.a.build(graph), match.b.build(graph));
    holdsOperation.set(node);
    return node;
  }

  /** Earlier roots first, since a later one may have the earlier operation as its operand. */
  private @Nullable Match find(LinearForm sum) {
    for (int root : sum.nodes()) {
      if (!holdsRoot.get(root)) {
        continue;
      }
      Match best = null;
      for (Norm norm : readings.computeIfAbsent(root, this::readingsOf)) {
        for (int signs = 0; signs < 4; signs++) {
          Match match = match(sum, root, norm, signs % 2 == 0 ? 1 : -1, signs < 2 ? 1 : -1);
          best = match != null && (best == null || isSimpler(match.rest, best.rest)) ? match : best;
        }
      }
      if (best != null) {
        matchedRoots.set(root);
        // A fourth root may be written as two square roots.
        if (graph.op(graph.operand(root, 0)).equals(Powers.SQRT)) {
          matchedRoots.set(graph.operand(root, 0));
        }
        return best;
      }
    }
    return null;
  }

  private List<Norm> readingsOf(int root) {
    return withHigherPowers ? PowerNorm.readings(graph, root) : Norm.readings(graph, root);
  }

  private static boolean isSimpler(LinearForm one, LinearForm other) {
    return one.nodes().size() == other.nodes().size()
        ? Math.abs(one.constant()) < Math.abs(other.constant())
        : one.nodes().size() < other.nodes().size();
  }

  private @Nullable Match match(LinearForm sum, int root, Norm norm, int signA, int signB) {
    double alpha = norm.alpha() * signA * signB + 0.0;
    double size = Math.abs(sum.factor(root));
    if (alpha == -1 || size == 0) {
      return null;
    }
    Norm.Operand a = norm.a().times(signA);
    Norm.Operand b = norm.b().times(signB);
    LinearForm operands = a.form(graph).plus(b.form(graph), 1).times(size);
    LinearForm rest = sum.without(root).plus(operands, -1);
    for (int node : operands.nodes()) {
      // A term may also serve a neighbouring operation, and then stands there twice.
      double times = sum.factor(node) / operands.factor(node);
      if (operands.factor(node) != 0
          && !(times > 0 && LinearForm.isNear(times, Math.rint(times)))) {
        return null;
      }
    }
    if (operands.nodes().isEmpty()
        && !(rest.nodes().isEmpty() && rest.constant() == 0 && operands.constant() != 0)) {
      return null;
    }
    // A constant can go inside a minimum, where it keeps the sign exact.
    double inside = alpha == 1 ? rest.constant() / (2 * size) : 0;
    return new Match(
        a.plus(inside),
        b.plus(inside),
        alpha,
        norm.power(),
        sum.factor(root) < 0,
        size * (1 + alpha),
        rest.plus(-2 * size * inside));
  }
}
