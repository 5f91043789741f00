package org.ranok.engine.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/**
 * Sine and cosine. The block loop subtracts a multiple of π and sums the sine's Taylor series on
 * the rest. Its error is at most 3 ulp, or 1e-26 near a zero, and it never exceeds ±1.
 */
public final class Sinusoid extends Op.Smooth {
  /** Near a zero of the wave, the error of the series is absolute, and below this. */
  private static final double ERROR_AT_ZEROS = 1e-20;

  public static final Op SIN = new Sinusoid(0);
  public static final Op COS = new Sinusoid(0.5);

  /** The tangent has its poles where the cosine has its zeros. */
  public static final Op TAN =
      new Op.Total(1) {
        @Override
        public double value(double a, double b, double c, double d) {
          return Math.tan(a);
        }

        @Override
        void boundDefined(Bounds out, Bounds a, Bounds b) {
          out.mayBeUndefined |= !a.isBounded();
          if (mayContain(a, 0.5, 1)) {
            out.set(-MAX_TANGENT, MAX_TANGENT);
          } else {
            out.span(Math.tan(a.lo), Math.tan(a.hi));
            out.widen(ROUNDING, 0);
          }
        }

        @Override
        void boundPartials(Partials partials) {
          double least = partials.self.minAbs();
          double greatest = partials.self.maxAbs();
          partials.by[0].set(1 + least * least, 1 + greatest * greatest);
          if (mayContain(partials.a, 0.5, 1)) {
            partials.setAllUnknown();
          }
        }

        @Override
        public @Nullable Pieces pieces(Bounds a, Bounds b) {
          if (!mayContain(a, 0.5, 1) || !a.within(MAX_REDUCED) || a.width() > Math.PI / 2) {
            return null;
          }
          double pole = (Math.floor(a.middle() / Math.PI) + 0.5) * Math.PI;
          double margin = 4 * Math.PI * PHASE_SLACK;

          Op before =
              new OneSided(
                  tangentReaching(MAX_TANGENT), 0, Double.NEGATIVE_INFINITY, pole - margin);
          Op after =
              new OneSided(
                  tangentReaching(-MAX_TANGENT), 0, pole + margin, Double.POSITIVE_INFINITY);
          return new Pieces(List.of(before, after), 0, pole);
        }

        @Override
        protected int partial(Graph graph, int self, int which) {
          return graph.add(graph.constant(1), graph.multiply(self, self));
        }
      };

  /** No tangent is larger than this, because no double lies nearer to a pole than 1e-19. */
  private static final double MAX_TANGENT = 1e20;

  /** Rounding may move an angle's phase by this fraction of a period. */
  private static final double PHASE_SLACK = 1e-9;

  private static final double MAX_REDUCED = 1e6;

  /** The sum of these is π. The first two have few bits, so their products with k are exact. */
  private static final double PI_HEAD = 0x1.921fb54p1;

  private static final double PI_MIDDLE = 0x1.10b4611p-29;
  private static final double PI_TAIL = 0x1.4c4c6628b80dcp-58;

  /** The wave runs ahead of the sine by this multiple of π. */
  private final double lead;

  private Sinusoid(double lead) {
    super(1, 0, MAX_REDUCED);
    this.lead = lead;
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return lead == 0 ? Math.sin(a) : Math.cos(a);
  }

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public void block(Lanes lanes) {
    reduce(lanes.a, lead, lanes.scratch, lanes.moreScratch, lanes.count);
    double[] out = lanes.out;
    double[] rest = lanes.moreScratch;
    Series.SINE_TAIL.sumOdd(rest, lanes.scratch, out, lanes.count);
    for (int i = 0, n = lanes.count; i < n; i++) {
      // An excess e over 1 is scaled away, as (1 + e)(1 − e) rounds to 1.
      double excess = Math.abs(out[i]) - 1;
      out[i] *= 1 - (excess + Math.abs(excess)) * 0.5;
    }
  }

  /** Finds the angles within ±π/2 whose sines are the wanted values. */
  private static void reduce(double[] a, double lead, double[] halfTurns, double[] rest, int n) {
    for (int i = 0; i < n; i++) {
      halfTurns[i] = Math.rint(a[i] * (1 / Math.PI) + lead);
    }
    for (int i = 0; i < n; i++) {
      double k = halfTurns[i] - lead;
      rest[i] = a[i] - k * PI_HEAD - k * PI_MIDDLE - k * PI_TAIL;
    }
    for (int i = 0; i < n; i++) {
      double half = halfTurns[i] * 0.5;
      rest[i] *= 1 - 4 * Math.abs(half - Math.rint(half));
    }
  }

  @Override
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    out.mayBeUndefined |= !a.isBounded();
    boolean crest = mayContain(a, 0.5 - lead, 2);
    boolean trough = mayContain(a, 1.5 - lead, 2);
    if (!crest || !trough) {
      out.span(value(a.lo, 0, 0, 0), value(a.hi, 0, 0, 0));
      out.widen(ROUNDING, ERROR_AT_ZEROS);
    }
    out.set(trough ? -1 : Math.max(out.lo, -1), crest ? 1 : Math.min(out.hi, 1));
  }

  @Override
  void boundPartials(Partials partials) {
    (lead == 0 ? COS : SIN).boundDefined(partials.by[0], partials.a, partials.a);
    partials.by[0].scale(lead == 0 ? 1 : -1, 0);
  }

  @Override
  protected int partial(Graph graph, int self, int which) {
    int angle = graph.operand(self, 0);
    return lead == 0 ? graph.apply(COS, angle) : graph.negate(graph.apply(SIN, angle));
  }

  /** Returns the tangent with bounds stretched to an extreme, as its angle stops before a pole. */
  static Op tangentReaching(double extreme) {
    return new Op.Smooth(1) {
      @Override
      public double value(double a, double b, double c, double d) {
        return Math.tan(a);
      }

      @Override
      void boundDefined(Bounds out, Bounds a, Bounds b) {
        TAN.boundDefined(out, a, b);
        out.include(extreme, extreme);
      }
    };
  }

  /** Tells whether some angle (phase + k·period)·π may lie within the bounds. */
  private static boolean mayContain(Bounds angle, double phase, double period) {

    return !angle.within(MAX_REDUCED)
        || Math.floor((angle.hi / Math.PI - phase) / period + PHASE_SLACK)
            >= (angle.lo / Math.PI - phase) / period - PHASE_SLACK;
  }
}
