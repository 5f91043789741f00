package org.ranok.engine.eval;

import java.util.Arrays;
import org.ranok.engine.graph.Choices;
import org.ranok.engine.graph.Constant;
import org.ranok.engine.graph.Op;
import org.ranok.support.math.Bounds;

/**
 * Shortens a tape for a box, by what its bounds show there. Each thread needs its own.
 *
 * <p>A choice whose winner is known becomes that operand. Where only a step's sign is read, an
 * R-operation becomes a minimum or maximum, and an operand of known sign either decides it or drops
 * out; that needs finite operands, and a dropped one must be defined throughout.
 */
public final class Pruner {
  /** Whether the sign of a multiple, such as 2·(a &amp; b), is taken from its operand's sign. */
  public enum Factors {
    LOOKED_THROUGH,
    KEPT
  }

  private static final byte UNUSED = 0;
  private static final byte SIGN = 1;
  private static final byte VALUE = 2;

  private static final Op POSITIVE = new Constant(1);
  private static final Op NEGATIVE = new Constant(-1);
  private static final Op UNDEFINED = new Constant(Double.NaN);

  private final BoundsEvaluator bounds = new BoundsEvaluator();
  private byte[] need = {};
  private boolean allOutside;
  private final Factors factors;

  /** This holds the operation that each step becomes, unless it has a winner. */
  private Op[] becomes = {};

  /** This first holds the step that replaces each step, if any, and then its new index. */
  private int[] standIn = {};

  public Pruner() {
    this(Factors.LOOKED_THROUGH);
  }

  public Pruner(Factors factors) {
    this.factors = factors;
  }

  /** Returns a tape with the same outputs in a box, given as for {@link BoundsEvaluator}. */
  public Tape forValues(Tape tape, double... box) {
    return tape.isFullyPruned() ? tape : prune(tape, box, VALUE);
  }

  /** Returns a tape whose value has the same sign in the box, and is finite in the same places. */
  public Tape forSign(Tape tape, double... box) {
    return prune(tape, box, SIGN);
  }

  /** Tells whether the last {@link #forSign} found only negative or undefined values. */
  public boolean foundAllOutside() {
    return allOutside;
  }

  private Tape prune(Tape tape, double[] box, byte wanted) {
    allOutside = bounds.over(tape, box).hi < 0;
    if (need.length < tape.size()) {
      need = new byte[tape.size()];
      becomes = new Op[tape.size()];
      standIn = new int[tape.size()];
    }
    Arrays.fill(need, 0, tape.size(), UNUSED);
    for (int output : tape.outputs) {
      need[output] = wanted;
    }
    int kept = 0;
    for (int step = tape.size() - 1; step >= 0; step--) {
      if (need[step] != UNUSED) {
        decide(tape, step);
        kept += standIn[step] == Op.NONE ? 1 : 0;
      }
    }
    return compact(tape, kept, TapeBox.of(box));
  }

  private void decide(Tape tape, int step) {
    Op op = tape.ops[step];
    Bounds own = bounds.of(step);
    Bounds a = bounds.of(tape.operand(step, 0));
    Bounds b = bounds.of(tape.operand(step, 1));
    boolean signOnly = need[step] == SIGN;
    int winner = Op.NONE;
    if (own.isEmpty()) {
      op = UNDEFINED;
    } else if (signOnly && hasKnownSign(own)) {
      op = own.lo > 0 ? POSITIVE : NEGATIVE;
    } else {
      Op equivalent = signOnly ? op.signEquivalent() : null;
      if (equivalent != null && own.isBounded() && a.isBounded() && b.isBounded()) {
        op = equivalent;

        winner = isNeutral(op, a) ? 1 : isNeutral(op, b) ? 0 : Op.NONE;
      }
      if (winner == Op.NONE) {
        winner = op.winner(a, b);
      }
    }
    becomes[step] = op;
    standIn[step] = winner == Op.NONE ? Op.NONE : tape.operand(step, winner);
    if (winner != Op.NONE) {
      demand(standIn[step], need[step]);
      return;
    }
    boolean onlyScales =
        signOnly && factors == Factors.LOOKED_THROUGH && op.scales(b) && own.isBounded();
    for (int k = 0; k < op.arity(); k++) {
      boolean signSuffices = (signOnly && op.readsOnlySignOf(k)) || (onlyScales && k == 0);
      demand(tape.operand(step, k), signSuffices ? SIGN : VALUE);
    }
  }

  private static boolean hasKnownSign(Bounds value) {
    return !value.mayBeUndefined && !value.contains(0) && value.isBounded();
  }

  private static boolean isNeutral(Op equivalent, Bounds operand) {
    return !operand.mayBeUndefined
        && (equivalent.equals(Choices.MIN) ? operand.lo > 0 : operand.hi < 0);
  }

  private void demand(int step, byte wanted) {
    need[step] = (byte) Math.max(need[step], wanted);
  }

  private Tape compact(Tape tape, int kept, TapeBox box) {
    Op[] ops = new Op[kept];
    int[] operands = new int[Op.MAX_OPERANDS * kept];
    byte[] flags = new byte[kept];
    int size = 0;
    for (int step = 0; step < tape.size(); step++) {
      if (need[step] == UNUSED) {
        continue;
      }
      if (standIn[step] != Op.NONE) {
        standIn[step] = standIn[standIn[step]];
        continue;
      }
      ops[size] = becomes[step];
      if (ops[size].arity() > 0) {
        for (int k = 0; k < Op.MAX_OPERANDS; k++) {
          operands[Op.MAX_OPERANDS * size + k] = standIn[tape.operand(step, k)];
        }
      }
      flags[size] = flagsOf(tape, step);
      standIn[step] = size++;
    }
    int[] outputs = new int[tape.outputCount()];
    boolean finite = true;
    for (int k = 0; k < outputs.length; k++) {
      Bounds output = bounds.of(tape.outputs[k]);
      finite &= !output.mayBeUndefined && output.isBounded();
      outputs[k] = standIn[tape.outputs[k]];
    }
    return new Tape(ops, operands, flags, outputs, finite, box);
  }

  private byte flagsOf(Tape tape, int step) {
    byte flags = tape.flags[step];
    Op op = becomes[step];
    boolean trusted =
        (flags & Tape.NEEDS_REPAIR) == 0
            || op.trusts(bounds.of(tape.operand(step, 0)), bounds.of(tape.operand(step, 1)));
    return (byte) (trusted ? flags & ~Tape.NEEDS_REPAIR : flags);
  }
}
