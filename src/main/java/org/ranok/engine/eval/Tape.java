package org.ranok.engine.eval;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ranok.engine.graph.Constant;
import org.ranok.engine.graph.FieldOp;
import org.ranok.engine.graph.Op;
import org.ranok.geometry.Field;

/**
 * Operations in order of evaluation. Step i reads the results of earlier steps.
 *
 * <p>In a tape for tiles, a step that depends on x alone or y alone is narrow: it is computed for
 * one row or column of the tile, and a {@link Broadcast} step widens it.
 *
 * <p>A pruned tape holds only in its {@linkplain TapeBox box}, and so do its flags.
 */
public final class Tape {
  static final byte NARROW = 1;

  /** Some operand may lie where the operation's block loop is not to be trusted. */
  static final byte NEEDS_REPAIR = 2;

  /** A slow step takes about as long as this many others. */
  private static final int SLOW_STEP_COST = 30;

  /** Checking each lane of a block takes about as long as bounding this many steps. */
  private static final int LANE_CHECK_COST = 200;

  final Op[] ops;
  final int[] operands;
  final byte[] flags;
  final int[] outputs;
  final TapeBox box;
  final boolean hasFieldSlopes;

  /** Whether bounds over a smaller box would cost more than they can save on this tape's values. */
  private final boolean settled;

  private final boolean surelyFinite;
  private final boolean hasChoices;

  Tape(Op[] ops, int[] operands, byte[] flags, int[] outputs, boolean surelyFinite, TapeBox box) {
    this.box = box;
    this.surelyFinite = surelyFinite;
    this.ops = ops;
    this.operands = operands;
    this.flags = flags;
    this.outputs = outputs;
    boolean fieldSlopes = false;
    boolean chooses = false;
    int checks = surelyFinite ? 0 : 1;
    for (int step = 0; step < ops.length; step++) {
      fieldSlopes |= ops[step] instanceof FieldOp field && field.isSlope();
      chooses |= ops[step].chooses();
      checks += (flags[step] & NEEDS_REPAIR) != 0 ? 1 : 0;
    }
    hasFieldSlopes = fieldSlopes;
    hasChoices = chooses;
    settled = !chooses && checks * LANE_CHECK_COST <= ops.length;
  }

  /** Whether bounds have shown all outputs to be finite in the tape's box. */
  public boolean isSurelyFinite() {
    return surelyFinite;
  }

  /** Whether pruning for values leaves it as it is, in any smaller box. */
  public boolean isSettled() {
    return settled;
  }

  /** Whether pruning for values can drop any of its steps. */
  public boolean hasChoices() {
    return hasChoices;
  }

  public int size() {
    return ops.length;
  }

  public Stream<Field> fields() {
    return Arrays.stream(ops).filter(FieldOp.class::isInstance).map(op -> ((FieldOp) op).field());
  }

  /** The value, then any slopes. */
  public int outputCount() {
    return outputs.length;
  }

  /** Whether the tape is one number; see {@link #constant()}. */
  public boolean isConstant() {
    return ops.length == 1 && ops[0] instanceof Constant;
  }

  public double constant() {
    return ((Constant) ops[0]).number();
  }

  int operand(int step, int which) {
    return operands[Op.MAX_OPERANDS * step + which];
  }

  /** A step's value by its definition, given those of the steps before it. It is no argument. */
  double valueOf(int step, double[] results) {
    int at = Op.MAX_OPERANDS * step;
    return ops[step].value(
        results[operands[at]],
        results[operands[at + 1]],
        results[operands[at + 2]],
        results[operands[at + 3]]);
  }

  /** About how many simple operations' time it takes to enclose it. */
  public long cost() {
    long cost = 0;
    for (Op op : ops) {
      cost += op.cost();
    }
    return cost;
  }

  /** Whether most of its time goes to steps that could be fused. */
  boolean isMostlyArithmetic() {
    int slow = 0;
    for (int step = 0; step < ops.length; step++) {
      slow += ops[step].isSlow() && !isNarrow(step) ? 1 : 0;
    }
    return SLOW_STEP_COST * slow < ops.length;
  }

  boolean hasSameSteps(Tape other) {
    return Arrays.equals(ops, other.ops)
        && Arrays.equals(operands, other.operands)
        && Arrays.equals(outputs, other.outputs);
  }

  boolean isEvaluatedLike(Tape other) {
    return surelyFinite == other.surelyFinite
        && Arrays.equals(flags, other.flags)
        && hasSameSteps(other);
  }

  /** The same tape, for the same box, in the memory of one that {@link #hasSameSteps}. */
  Tape storedIn(Tape equal) {
    byte[] ownFlags = Arrays.equals(flags, equal.flags) ? equal.flags : flags;
    return new Tape(equal.ops, equal.operands, ownFlags, equal.outputs, surelyFinite, box);
  }

  /**
   * What a tape that {@link #isEvaluatedLike} this one was rewritten to, now for this one's box.
   * The same facts were proved of both, so a rewriting that rests on them holds for both.
   */
  Tape rewrittenAs(Tape done) {
    return new Tape(done.ops, done.operands, done.flags, done.outputs, surelyFinite, box);
  }

  /** The same with another operation, on the same operands, at one step. */
  Tape with(int step, Op op) {
    Op[] changed = ops.clone();
    changed[step] = op;
    return new Tape(changed, operands, flags, outputs, false, box);
  }

  /**
   * With other operations and operands, and without the steps that the outputs then do not need.
   */
  Tape withoutUnused(Op[] newOps, int[] newOperands) {
    boolean[] used = new boolean[size()];
    for (int output : outputs) {
      used[output] = true;
    }
    int kept = 0;
    for (int step = size() - 1; step >= 0; step--) {
      kept += used[step] ? 1 : 0;
      for (int k = 0; used[step] && k < newOps[step].arity(); k++) {
        used[newOperands[Op.MAX_OPERANDS * step + k]] = true;
      }
    }
    Op[] keptOps = new Op[kept];
    int[] keptOperands = new int[Op.MAX_OPERANDS * kept];
    byte[] keptFlags = new byte[kept];
    int[] moved = new int[size()];
    for (int step = 0, next = 0; next < kept; step++) {
      if (used[step]) {
        keptOps[next] = newOps[step];
        keptFlags[next] = flags[step];
        for (int k = 0; k < Op.MAX_OPERANDS; k++) {
          keptOperands[Op.MAX_OPERANDS * next + k] = moved[newOperands[Op.MAX_OPERANDS * step + k]];
        }
        moved[step] = next++;
      }
    }
    return rewritten(keptOps, keptOperands, keptFlags, moved);
  }

  /** A tape of other steps and the same outputs, given where each of this one's steps has moved. */
  Tape rewritten(Op[] newOps, int[] newOperands, byte[] newFlags, int[] moved) {
    int[] newOutputs = new int[outputs.length];
    for (int k = 0; k < outputs.length; k++) {
      newOutputs[k] = moved[outputs[k]];
    }
    return new Tape(newOps, newOperands, newFlags, newOutputs, surelyFinite, box);
  }

  boolean isNarrow(int step) {
    return (flags[step] & NARROW) != 0;
  }

  /** Fills in, for each step, the last step that reads it; outputs outlast all. */
  void findLastUses(int[] lastUse) {
    for (int step = 0; step < ops.length; step++) {
      for (int k = 0; k < ops[step].arity(); k++) {
        lastUse[operand(step, k)] = step;
      }
    }
    for (int output : outputs) {
      lastUse[output] = ops.length;
    }
  }

  /** The most results that wait to be used at one time. */
  int maxLive() {
    int[] lastUse = new int[ops.length];
    findLastUses(lastUse);
    int[] ending = new int[ops.length + 1];
    int live = 0;
    int max = 0;
    for (int step = 0; step < ops.length; step++) {
      ending[lastUse[step]]++;
      max = Math.max(max, ++live);
      live -= ending[step];
    }
    return max;
  }
}
