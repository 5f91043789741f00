package org.ranok.engine.graph;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.graph.ROperation.Connective;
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
  /** An operation that is defined for all operands up to this size counts as always defined. */
  private static final double MAX_OPERAND = 1e6;

  /** The roots to look for: those of a {@link Norm}, or those of a {@link PowerNorm}. */
  enum Roots {
    SQUARE,
    HIGHER
  }

  private final Graph graph = Graph.unlimited();
  private final boolean withHigherPowers;

  /** These sets mark the new graph's sums that have a root, or an R-operation, as a term. */
  private final BitSet holdsRoot = new BitSet();

  private final BitSet holdsOperation = new BitSet();
  private final BitSet matchedRoots = new BitSet();
  private final Map<Integer, List<Norm>> readings = new HashMap<>();

  /** A sum that has been read as a multiple of an R-operation plus the rest. */
  private record Match(Norm norm, Connective connective, double factor, LinearForm rest) {}

  private WrittenOut(Roots roots) {
    withHigherPowers = roots == Roots.HIGHER;
  }

  /** Returns a copy in a new graph, or the formula itself if it has no such operation. */
  static Formula recognised(Formula formula, Roots roots) {
    WrittenOut finder = new WrittenOut(roots);
    Formula copy = formula.copied(finder.graph, finder::rewritten);
    return finder.holdsOperation.isEmpty() || finder.dropsUndefinedTerm(copy) ? formula : copy;
  }

  /** Terms that cancel, as in LN(x) − LN(x), still make their sum undefined in places. */
  private boolean dropsUndefinedTerm(Formula result) {
    BitSet lost = new BitSet();
    lost.set(0, graph.size());
    lost.andNot(matchedRoots);
    TopologicalOrder order = new TopologicalOrder(graph, result.root());
    for (int place = 0; place < order.size(); place++) {
      lost.clear(order.node(place));
    }
    return lost.stream().anyMatch(this::mayBeUndefined);
  }

  private boolean mayBeUndefined(int node) {
    if (graph.op(node).arity() == 0 || LinearForm.isSum(graph, node)) {
      return false;
    }
    Bounds any = Bounds.of(-MAX_OPERAND, MAX_OPERAND);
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

    Op op =
        match.norm.power() == 2
            ? ROperation.writtenOut(match.connective, match.norm.alpha())
            : ROperation.power(match.connective, match.norm.power());
    int node = graph.apply(op, match.norm.a().build(graph), match.norm.b().build(graph));
    holdsOperation.set(node);
    return node;
  }

  /** Earlier roots are tried first, as a later one may have their operation as its operand. */
  private @Nullable Match find(LinearForm sum) {
    for (int root : sum.nodes()) {
      if (!holdsRoot.get(root)) {
        continue;
      }
      Match best = null;
      for (Norm norm : readings.computeIfAbsent(root, this::readingsOf)) {
        for (int signs = 0; signs < 4; signs++) {
          Match match = match(sum, root, norm, signs % 2 == 0 ? 1 : -1, signs < 2 ? 1 : -1);
          if (match != null && (best == null || isSimpler(match.rest, best.rest))) {
            best = match;
          }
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
        new Norm(a.plus(inside), b.plus(inside), alpha, norm.power()),
        sum.factor(root) < 0 ? Connective.AND : Connective.OR,
        size * (1 + alpha),
        rest.plus(-2 * size * inside));
  }
}
