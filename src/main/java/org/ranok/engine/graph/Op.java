package org.ranok.engine.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/**
 * One operation of up to four operands. Unused operands are passed all the same, and mean nothing.
 */
public abstract class Op {
  public static final int MAX_OPERANDS = 4;

  /** In place of a node or an operand's index: there is none. */
  public static final int NONE = -1;

  /** Relative room in bounds for an operation that is not correctly rounded. */
  static final double ROUNDING = 1e-14;

  private static final double MAX_MODERATE_FACTOR = 1024;

  private final int arity;
  private final double minTrusted;
  private final double maxTrusted;
  private final double maxTrustedProduct;

  protected Op(int arity) {
    this(arity, 0, Double.POSITIVE_INFINITY);
  }

  /**
   * For an operation whose block loop is right only if its larger operand's size is in a range, and
   * the product of two operands is not above it.
   */
  Op(int arity, double minTrusted, double maxTrusted) {
    this.arity = arity;
    this.minTrusted = minTrusted;
    this.maxTrusted = maxTrusted;
    // A single operand is passed twice, and its square is of no concern.
    maxTrustedProduct = arity > 1 ? maxTrusted : Double.POSITIVE_INFINITY;
  }

  public final int arity() {
    return arity;
  }

  /** The definition. */
  public abstract double value(double a, double b, double c, double d);

  /** The values of a whole block. Loops here are kept small, or the JIT will not vectorise them. */
  public void block(Lanes lanes) {
    for (int i = 0; i < lanes.count; i++) {
      lanes.out[i] = value(lanes.a[i], lanes.b[i], lanes.c[i], lanes.d[i]);
    }
  }

  /**
   * Writes the arithmetic of {@link #block}, bit for bit, and returns its result; {@link #NONE} if
   * it cannot be part of a fused loop.
   */
  public int write(LoopBody loop, int a, int b, int c, int d) {
    return NONE;
  }

  /** How it is printed, given its operands; null if it has no formula. */
  public @Nullable Term term(Term a, Term b, Term c, Term d) {
    return Terms.of(this, a, b, c, d);
  }

  public final boolean mayNeedRepair() {
    return minTrusted > 0 || maxTrusted < Double.POSITIVE_INFINITY;
  }

  /** Whether {@link #block} is right for all operands within these bounds. */
  public final boolean trusts(Bounds a, Bounds b) {
    return a.within(maxTrusted)
        && b.within(maxTrusted)
        && !(a.maxAbs() * b.maxAbs() > maxTrustedProduct)
        && (a.minAbs() >= minTrusted || b.minAbs() >= minTrusted);
  }

  /** Computes again, by the definition, the lanes for which {@link #block} is not trusted. */
  public final void repair(Lanes lanes) {
    for (int i = nextUntrusted(lanes, 0); i < lanes.count; i = nextUntrusted(lanes, i + 1)) {
      lanes.out[i] = value(lanes.a[i], lanes.b[i], 0, 0);
    }
  }

  /** A loop of its own: with a call inside, it would run several times slower. */
  private int nextUntrusted(Lanes lanes, int from) {
    double[] a = lanes.a;
    double[] b = lanes.b;
    double min = minTrusted;
    double max = maxTrusted;
    double maxProduct = maxTrustedProduct;
    for (int i = from, n = lanes.count; i < n; i++) {
      double sizeA = Math.abs(a[i]);
      double sizeB = Math.abs(b[i]);
      if ((sizeA < min && sizeB < min)
          || sizeA > max
          || sizeB > max
          || sizeA * sizeB > maxProduct) {
        return i;
      }
    }
    return lanes.count;
  }

  /** Encloses the values that both {@link #value} and {@link #block} compute, as rounded. */
  public void bound(Bounds out, Bounds a, Bounds b, Bounds c, Bounds d) {
    out.mayBeUndefined = a.mayBeUndefined || b.mayBeUndefined;
    if (a.isEmpty() || b.isEmpty()) {
      out.setEmpty();
    } else {
      boundDefined(out, a, b);
    }
  }

  /**
   * Sets the ends for operands that are numbers, and {@code mayBeUndefined} if the result may not
   * be.
   */
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    out.setUnknown();
  }

  /**
   * Bounds the result and its partial derivatives. Unlike {@link #bound}, it need not be quick or
   * hold the last bit, but it closes in on the values as the operands' bounds do.
   */
  public void enclose(Partials partials) {
    bound(partials.self, partials.a, partials.b, partials.c, partials.d);
    boundPartials(partials);
  }

  /**
   * Fills in {@link Partials#by}, which is unbounded across a jump. The result is already bounded.
   */
  void boundPartials(Partials partials) {
    partials.setAllUnknown();
  }

  /** How it falls apart within these bounds; null if it is smooth there, or has too many pieces. */
  public @Nullable Pieces pieces(Bounds a, Bounds b) {
    return null;
  }

  /**
   * Values such that the result can pass this level, or cease to be defined, only where an operand
   * passes one of them; null if the operands alone do not tell.
   */
  public double @Nullable [] operandLevels(double level, Bounds a, Bounds b) {
    return null;
  }

  /** Smooth operations on the same operands that are zero wherever this one passes the level. */
  public @Nullable List<Op> levelLines(double level, Bounds a, Bounds b) {
    return null;
  }

  /**
   * A node that is negative where {@code self} is undefined although its operands are not, or
   * {@link #NONE} if that covers no area while the first operand is within these bounds.
   */
  int domain(Graph graph, int self, Bounds a) {
    return NONE;
  }

  /** Whether the result is the same for an operand and its negative. */
  public boolean isEven() {
    return false;
  }

  /** An operation of the same absolute value that does not jump from one sign to the other. */
  public Op withoutSignJumps() {
    return this;
  }

  /** Whether its block takes as long as some dozens of additions. */
  public boolean isSlow() {
    return false;
  }

  /** About how many simple operations' time {@link #enclose} takes. */
  public int cost() {
    return 1;
  }

  /** The node of the derivative of {@code self} by its operand {@code which}. */
  int partial(Graph graph, int self, int which) {
    return graph.zero();
  }

  /** The node of the slope of {@code self}, given those of its operands: the chain rule. */
  int slope(Graph graph, int self, int[] slopes) {
    int sum = graph.zero();
    for (int k = 0; k < arity; k += 2) {
      boolean hasFirst = !graph.isZero(slopes[k]);
      boolean hasSecond = k + 1 < arity && !graph.isZero(slopes[k + 1]);
      int pair =
          Arithmetic.sumOfProducts(
              graph,
              hasFirst ? partial(graph, self, k) : graph.zero(),
              slopes[k],
              hasSecond ? partial(graph, self, k + 1) : graph.zero(),
              slopes[k + 1]);
      sum = graph.isZero(sum) ? pair : graph.isZero(pair) ? sum : graph.add(sum, pair);
    }
    return sum;
  }

  /** A cheaper node of the same value, or {@link #NONE}. */
  int simplify(Graph graph, int a, int b, int c, int d) {
    return NONE;
  }

  /** Whether {@link #winner} can ever name an operand. */
  public boolean chooses() {
    return false;
  }

  /** The index of the operand that the result equals throughout these bounds, or {@link #NONE}. */
  public int winner(Bounds a, Bounds b) {
    return NONE;
  }

  /** Whether the result's sign depends on nothing but the sign of this operand. */
  public boolean readsOnlySignOf(int which) {
    return false;
  }

  /**
   * Whether it only multiplies its first operand by a moderate number, given these bounds on the
   * second.
   */
  public boolean scales(Bounds b) {
    return false;
  }

  /** Such a factor takes no number to zero but the very smallest. */
  static boolean isModerate(double factor) {
    return Math.abs(factor) >= 1 / MAX_MODERATE_FACTOR && Math.abs(factor) <= MAX_MODERATE_FACTOR;
  }

  /** {@link Choices#MIN} or {@link Choices#MAX} if, for finite operands, it has the same sign. */
  public @Nullable Op signEquivalent() {
    return null;
  }
}
