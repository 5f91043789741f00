package org.ranok.engine.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/**
 * A primitive operation of up to four operands, such as a product or a sine. Every method is passed
 * four operands, and ignores those beyond the arity.
 *
 * <p>Results are only right if an operation states its {@link #value}, its slope, its {@link
 * #pieces} and its {@link #domain}, so none of these has a silent default. An operation extends
 * {@link Total} to state that it has no undefined area, or {@link Smooth} to state that it has no
 * pieces either. All other hooks are optional, and only make evaluation quicker or bounds tighter.
 * {@code OpContractTest} compares what each operation states with its sampled values.
 */
public abstract class Op {
  public static final int MAX_OPERANDS = 4;

  /** This stands in place of a node or of an operand's index when there is none. */
  public static final int NONE = -1;

  /** Bounds are widened by this fraction for an operation that is not correctly rounded. */
  static final double ROUNDING = 1e-14;

  private static final double MAX_MODERATE_FACTOR = 1024;
  private final int arity;
  private final double minTrusted;
  private final double maxTrusted;
  private final double maxTrustedProduct;

  /** An operation that is defined wherever its operands are, except on lines such as poles. */
  public abstract static class Total extends Op {
    protected Total(int arity) {
      super(arity);
    }

    Total(int arity, double minTrusted, double maxTrusted) {
      super(arity, minTrusted, maxTrusted);
    }

    @Override
    protected final int domain(Graph graph, int self, Bounds a) {
      return NONE;
    }
  }

  /** A total operation that is smooth, except at single points such as the tip of a cone. */
  public abstract static class Smooth extends Total {
    protected Smooth(int arity) {
      super(arity);
    }

    Smooth(int arity, double minTrusted, double maxTrusted) {
      super(arity, minTrusted, maxTrusted);
    }

    @Override
    public final @Nullable Pieces pieces(Bounds a, Bounds b) {
      return null;
    }
  }

  protected Op(int arity) {
    this(arity, 0, Double.POSITIVE_INFINITY);
  }

  /**
   * Makes an operation whose {@link #block} is right only while the size of its larger operand is
   * in the trusted range, and the product of its two operands is not above that range.
   */
  private Op(int arity, double minTrusted, double maxTrusted) {
    this.arity = arity;
    this.minTrusted = minTrusted;
    this.maxTrusted = maxTrusted;
    // A single operand is passed twice, and its square is of no concern.
    maxTrustedProduct = arity > 1 ? maxTrusted : Double.POSITIVE_INFINITY;
  }

  // Required hooks follow.

  /** Defines the operation. Every other method must agree with this one. */
  public abstract double value(double a, double b, double c, double d);

  /** Splits the operation within these bounds. Null means no break there, or too many to list. */
  public abstract @Nullable Pieces pieces(Bounds a, Bounds b);

  /**
   * Builds a node that is negative where {@code self} is undefined although its operands are not.
   * Returns {@link #NONE} if that covers no area while the first operand is within these bounds.
   */
  protected abstract int domain(Graph graph, int self, Bounds a);

  /**
   * Builds the partial derivative of the node {@code self} by one operand. Every operation that has
   * operands and can be part of a graph must override either this method or {@link #slope}.
   */
  protected int partial(Graph graph, int self, int which) {
    throw new UnsupportedOperationException(getClass().getName() + " states no slope");
  }

  /** Builds the slope of {@code self} from the slopes of its operands, by the chain rule. */
  int slope(Graph graph, int self, int[] slopes) {
    int sum = graph.zero();
    for (int k = 0; k < arity; k += 2) {
      boolean hasFirst = !graph.isZero(slopes[k]);
      boolean hasSecond = k + 1 < arity && !graph.isZero(slopes[k + 1]);
      int first = hasFirst ? partial(graph, self, k) : graph.zero();
      int second = hasSecond ? partial(graph, self, k + 1) : graph.zero();
      int pair = Arithmetic.sumOfProducts(graph, first, slopes[k], second, slopes[k + 1]);
      if (graph.isZero(sum)) {
        sum = pair;
      } else if (!graph.isZero(pair)) {
        sum = graph.add(sum, pair);
      }
    }
    return sum;
  }

  // Optional hooks for bounds follow. By default nothing is known, which is slow but never wrong.

  /** Encloses the values that both {@link #value} and {@link #block} compute, as rounded. */
  public void bound(Bounds out, Bounds a, Bounds b, Bounds c, Bounds d) {
    out.mayBeUndefined = a.mayBeUndefined || b.mayBeUndefined;
    if (a.isEmpty() || b.isEmpty()) {
      out.setEmpty();
    } else {
      boundDefined(out, a, b);
    }
  }

  /** Bounds the result for defined operands, and sets {@code mayBeUndefined} if it may be NaN. */
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    out.setUnknown();
  }

  /**
   * Bounds the result and its partial derivatives. Unlike {@link #bound}, it need not be quick or
   * hold the last bit, but it should converge to the values as the operands' bounds shrink.
   */
  public void enclose(Partials partials) {
    bound(partials.self, partials.a, partials.b, partials.c, partials.d);
    boundPartials(partials);
  }

  /** Fills in {@link Partials#by}, unbounded across a jump. The result is already bounded. */
  void boundPartials(Partials partials) {
    partials.setAllUnknown();
  }

  /**
   * Returns values such that the result can pass this level, or cease to be defined, only where an
   * operand passes one of them. Returns null if the operands alone do not tell.
   */
  public double @Nullable [] operandLevels(double level, Bounds a, Bounds b) {
    return null;
  }

  /** Returns smooth operations, if known, that are zero wherever this one passes the level. */
  public @Nullable List<Op> levelLines(double level, Bounds a, Bounds b) {
    return null;
  }

  /** Tells whether the result is known to be the same for an operand and its negative. */
  public boolean isEven() {
    return false;
  }

  /** Returns an operation of the same absolute value, if possible one whose sign does not jump. */
  public Op withoutSignJumps() {
    return this;
  }

  // Optional hooks for speed and for printing follow. By default no shortcut is taken.

  /** Computes a block of values. Overrides keep each loop small, so that the JIT vectorises it. */
  public void block(Lanes lanes) {
    for (int i = 0; i < lanes.count; i++) {
      lanes.out[i] = value(lanes.a[i], lanes.b[i], lanes.c[i], lanes.d[i]);
    }
  }

  /** Adds the exact arithmetic of {@link #block} to a loop, and returns its result or NONE. */
  public int write(LoopBody loop, int a, int b, int c, int d) {
    return NONE;
  }

  /** Tells whether {@link #block} takes as long as some dozens of additions. */
  public boolean isSlow() {
    return false;
  }

  /** Estimates the time of {@link #enclose}, in units of one simple operation. */
  public int cost() {
    return 1;
  }

  /** Returns a cheaper node of the same value, or {@link #NONE}. */
  int simplify(Graph graph, int a, int b, int c, int d) {
    return NONE;
  }

  /** Tells whether {@link #winner} can ever name an operand. */
  public boolean chooses() {
    return false;
  }

  /** Returns the index of the operand that the result equals throughout these bounds, or NONE. */
  public int winner(Bounds a, Bounds b) {
    return NONE;
  }

  /** Tells whether only the sign of this operand, and not its size, affects the result's sign. */
  public boolean readsOnlySignOf(int which) {
    return false;
  }

  /** Tells whether, for such a second operand, it just scales the first by a moderate factor. */
  public boolean scales(Bounds b) {
    return false;
  }

  /** Returns {@link Choices#MIN} or {@link Choices#MAX} if it has that sign for finite operands. */
  public @Nullable Op signEquivalent() {
    return null;
  }

  /** Returns the printed form, or null if the operation cannot be printed as a formula. */
  public @Nullable Term term(Term a, Term b, Term c, Term d) {
    return Terms.of(this, a, b, c, d);
  }

  public final int arity() {
    return arity;
  }

  public final boolean mayNeedRepair() {
    return minTrusted > 0 || maxTrusted < Double.POSITIVE_INFINITY;
  }

  /** Tells whether {@link #block} is right for all operands within these bounds. */
  public final boolean trusts(Bounds a, Bounds b) {
    return a.within(maxTrusted)
        && b.within(maxTrusted)
        && !(a.maxAbs() * b.maxAbs() > maxTrustedProduct)
        && (a.minAbs() >= minTrusted || b.minAbs() >= minTrusted);
  }

  /** Recomputes with {@link #value} the lanes for which {@link #block} is not trusted. */
  public final void repair(Lanes lanes) {
    for (int i = nextUntrusted(lanes, 0); i < lanes.count; i = nextUntrusted(lanes, i + 1)) {
      lanes.out[i] = value(lanes.a[i], lanes.b[i], 0, 0);
    }
  }

  /** The search is a separate loop, because a call inside it would make it several times slower. */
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

  /** A moderate factor rounds no number to zero except the very smallest. */
  static boolean isModerate(double factor) {
    return Math.abs(factor) >= 1 / MAX_MODERATE_FACTOR && Math.abs(factor) <= MAX_MODERATE_FACTOR;
  }

  /** Compares two parameters of operations. It tells 0 from −0, and takes NaN as equal to NaN. */
  static boolean isSame(double one, double other) {
    return Double.compare(one, other) == 0;
  }
}
