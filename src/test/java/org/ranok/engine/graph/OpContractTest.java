package org.ranok.engine.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ranok.engine.graph.OpSamples.Excuse;
import org.ranok.engine.graph.OpSamples.Sample;
import org.ranok.support.math.Bounds;

/** What each operation states about itself agrees with its sampled values. */
class OpContractTest {
  private static final int TRIALS = 200;

  /** A line is searched for breaks in stretches of this length. */
  private static final double STRETCH = 0.1;

  private final Random random = new Random(1);

  static Stream<Sample> samples() throws ReflectiveOperationException {
    return OpSamples.all().stream();
  }

  static Stream<Sample> samplesInGraphs() throws ReflectiveOperationException {
    return samples().filter(sample -> !sample.excuses().contains(Excuse.ONLY_IN_TAPES));
  }

  @Test
  void everyClassHasASample() throws ReflectiveOperationException {
    List<String> untested = new ArrayList<>(OpSamples.concreteClassNames());
    samples().forEach(sample -> untested.remove(sample.op().getClass().getName()));

    // An argument has no value of its own to sample, because evaluators supply it.
    assertThat(untested)
        .as("classes that OpSamples lacks")
        .containsExactly(Argument.class.getName());
  }

  @ParameterizedTest
  @MethodSource("samplesInGraphs")
  void slopesMatchDifferencesOfValues(Sample sample) {
    Op op = sample.op();
    for (int which = 0; which < op.arity(); which++) {
      Graph graph = Graph.unlimited();
      int[] slopes = new int[Op.MAX_OPERANDS];
      slopes[which] = graph.constant(1);
      Formula slope = new Formula(graph, op.slope(graph, nodeOf(graph, sample), slopes));
      int compared = 0;
      for (int trial = 0; trial < TRIALS; trial++) {
        double[] point = sample.randomPoint(random);
        double ahead = quotient(op, point, which, 1e-7);
        double behind = quotient(op, point, which, -1e-7);
        double room = 1e-4 * (1 + Math.abs(ahead));
        // The two differ next to a break, and are NaN where the operation is undefined.
        if (Math.abs(ahead - behind) < room) {
          compared++;
          assertThat(slope.valueAt(point))
              .as("slope by operand %d at %s", which, Arrays.toString(point))
              .isCloseTo((ahead + behind) / 2, within(room));
        }
      }
      assertThat(compared).isGreaterThan(TRIALS / 5);
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void boundsHoldValuesAndDifferenceQuotients(Sample sample) {
    Op op = sample.op();
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] from = sample.randomPoint(random);
      double[] to = between(from, sample.randomPoint(random), Math.pow(0.1, trial % 3));
      Partials box = boxOf(op, from, to);
      Bounds bounds = new Bounds();
      op.bound(bounds, box.a, box.b, box.c, box.d);
      op.enclose(box);
      for (int k = 0; k <= 10; k++) {
        double[] point = from.clone();
        Arrays.setAll(point, which -> between(from, to, random.nextDouble())[which]);
        double value = valueOf(op, point);
        String place = " at " + Arrays.toString(point);
        assertHolds(bounds, value, 0, "value" + place);
        assertHolds(bounds, blockValueOf(op, point), 0, "value of a block" + place);
        assertHolds(box.self, value, 1e-12, "enclosed value" + place);
        for (int which = 0; which < op.arity(); which++) {
          double step = to[which] - point[which];
          if (box.self.isFinite() && Math.abs(step) > 1e-5) {
            assertHolds(
                box.by[which],
                quotient(op, point, which, 0.99 * step),
                1e-6,
                "quotient by operand " + which + place);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void boundsPassOnAnUndefinedOperand(Sample sample) {
    Op op = sample.op();
    for (int trial = 0; trial < TRIALS * op.arity(); trial++) {
      double[] point = sample.randomPoint(random);
      Partials box = boxOf(op, point, point);
      box.operand(trial % op.arity()).mayBeUndefined = true;
      point[trial % op.arity()] = Double.NaN;
      op.bound(box.self, box.a, box.b, box.c, box.d);

      assertHolds(box.self, valueOf(op, point), Double.POSITIVE_INFINITY, Arrays.toString(point));
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void blocksComputeTheValues(Sample sample) {
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] point = sample.randomPoint(random);
      // Large and small operands leave the range in which a fast loop is trusted.
      double factor = sample.ranges().isEmpty() ? Math.pow(1e80, trial % 5 - 2) : 1;
      Arrays.setAll(point, k -> point[k] * factor);
      double value = valueOf(sample.op(), point);
      double room = Double.isFinite(value) ? 1e-14 * Math.abs(value) : 0;

      assertThat(blockValueOf(sample.op(), point))
          .as(Arrays.toString(point))
          .isCloseTo(value, within(room));
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void kinksJumpsAndEdgesAreSplitIntoPieces(Sample sample) {
    Op op = sample.op();
    boolean isExcused = sample.excuses().contains(Excuse.UNLISTED_BREAKS);
    for (int trial = 0; trial < 10 * op.arity(); trial++) {
      int which = trial % op.arity();
      double[] line = sample.randomPoint(random);
      Bounds range = sample.range(which);
      for (double at = range.lo + STRETCH * random.nextDouble();
          at + STRETCH < range.hi;
          at += STRETCH) {
        double[] from = moved(line, which, at);
        double[] to = moved(line, which, at + STRETCH);
        if (hasBreak(op, from, to)) {
          assertThat(op)
              .as("a break after %s", Arrays.toString(from))
              .isNotInstanceOf(Op.Smooth.class);
          if (!isExcused) {
            // A stretch next to a pole bends as sharply as a kink, so its neighbours count too.
            assertSplits(op, between(from, to, -0.5), between(from, to, 1.5));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("samplesInGraphs")
  void anUndefinedAreaHasADomainFunction(Sample sample) {
    Op op = sample.op();
    Graph graph = Graph.unlimited();
    int domain = op.domain(graph, nodeOf(graph, sample), sample.range(0));
    for (int trial = 0; trial < TRIALS * op.arity(); trial++) {
      double[] point = sample.randomPoint(random);
      boolean isOutside = domain != Op.NONE && new Formula(graph, domain).valueAt(point) < 0;
      boolean isUndefined = Double.isNaN(valueOf(op, point));
      if (isOutside || !sample.excuses().contains(Excuse.UNLISTED_DOMAIN)) {
        assertThat(isOutside)
            .as("outside the domain at %s", Arrays.toString(point))
            .isEqualTo(isUndefined);
      }
    }
  }

  /** A graph merges equal operations, so one that left a parameter out of equals would be lost. */
  @Test
  void equalOperationsHaveEqualValues() throws ReflectiveOperationException {
    List<Sample> samples = OpSamples.all();
    for (Sample one : samples) {
      for (Sample other : samples) {
        if (one.op().equals(other.op())) {
          double[] point = one.randomPoint(random);
          assertThat(other.op()).hasSameHashCodeAs(one.op());
          assertThat(new double[] {valueOf(other.op(), point)})
              .as("%s and %s", one, other)
              .containsExactly(valueOf(one.op(), point));
        }
      }
    }
  }

  /** Asserts that there are pieces between two points, and that one of them has each value. */
  private void assertSplits(Op op, double[] from, double[] to) {
    Partials box = boxOf(op, from, to);
    Pieces pieces = op.pieces(box.a, box.b);
    assertThat(pieces)
        .as("pieces from %s to %s", Arrays.toString(from), Arrays.toString(to))
        .isNotNull();
    for (int k = 0; k < 10; k++) {
      double[] point = between(from, to, random.nextDouble());
      double value = valueOf(op, point);
      if (!Double.isNaN(value)) {
        assertThat(pieces.ops())
            .as("a piece with the value at %s", Arrays.toString(point))
            .anyMatch(
                piece -> Math.abs(valueOf(piece, point) - value) <= 1e-12 * (1 + Math.abs(value)));
      }
    }
  }

  /**
   * Halves a stretch again and again towards its greatest second difference. On a smooth function
   * that difference falls with the square of the length, and at a kink only with the length.
   */
  private static boolean hasBreak(Op op, double[] from, double[] to) {
    if (Double.isNaN(valueOf(op, from)) != Double.isNaN(valueOf(op, to))) {
      return true;
    }
    double start = 0;
    double length = 1;
    double bend = 0;
    for (int halving = 0; halving < 20; halving++) {
      length /= 2;
      double first = start;
      bend = 0;
      for (int k = 0; k < 3; k++) {
        double at = first + k * length / 2;
        double middle = valueOf(op, between(from, to, at + length / 2));
        double ends =
            valueOf(op, between(from, to, at)) + valueOf(op, between(from, to, at + length));
        double own = Math.abs(ends - 2 * middle) / (1 + Math.abs(middle));
        if (own > bend) {
          bend = own;
          start = at;
        }
      }
    }
    return bend > 1e-3 * STRETCH * length;
  }

  private static void assertHolds(Bounds bounds, double value, double relativeRoom, String what) {
    double room = relativeRoom * (1 + Math.abs(value));
    boolean holds =
        Double.isNaN(value)
            ? bounds.mayBeUndefined
            : !(value < bounds.lo - room || value > bounds.hi + room);
    assertThat(holds)
        .as("%s is %s, but its bounds are %s to %s", what, value, bounds.lo, bounds.hi)
        .isTrue();
  }

  /** Each operand is an argument, or a number if the sample fixes it. */
  private static int nodeOf(Graph graph, Sample sample) {
    int[] in = new int[Op.MAX_OPERANDS];
    for (int k = 0; k < in.length; k++) {
      int which = k < sample.op().arity() ? k : 0;
      Bounds range = sample.range(which);
      in[k] = range.isPoint() ? graph.constant(range.lo) : graph.argument(which);
    }
    return graph.intern(sample.op(), in[0], in[1], in[2], in[3]);
  }

  private static Partials boxOf(Op op, double[] one, double[] other) {
    Bounds[] sides = new Bounds[Op.MAX_OPERANDS];
    for (int k = 0; k < sides.length; k++) {
      sides[k] =
          k > 0 && k >= op.arity()
              ? sides[0]
              : Bounds.of(Math.min(one[k], other[k]), Math.max(one[k], other[k]));
    }
    Partials box = new Partials();
    box.a = sides[0];
    box.b = sides[1];
    box.c = sides[2];
    box.d = sides[3];
    return box;
  }

  private static double valueOf(Op op, double[] point) {
    return op.value(point[0], point[1], point[2], point[3]);
  }

  private static double blockValueOf(Op op, double[] point) {
    Lanes lanes = new Lanes(1);
    lanes.count = 1;
    lanes.out = new double[1];
    lanes.a = new double[] {point[0]};
    lanes.b = op.arity() > 1 ? new double[] {point[1]} : lanes.a;
    lanes.c = new double[] {point[2]};
    lanes.d = new double[] {point[3]};
    op.block(lanes);
    op.repair(lanes);
    return lanes.out[0];
  }

  private static double quotient(Op op, double[] point, int which, double step) {
    return (valueOf(op, moved(point, which, point[which] + step)) - valueOf(op, point)) / step;
  }

  private static double[] moved(double[] point, int which, double to) {
    double[] moved = point.clone();
    moved[which] = to;
    return moved;
  }

  private static double[] between(double[] from, double[] to, double fraction) {
    double[] point = new double[from.length];
    Arrays.setAll(point, k -> from[k] + (to[k] - from[k]) * fraction);
    return point;
  }
}
