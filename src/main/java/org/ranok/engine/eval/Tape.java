package org.ranok.engine.eval;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ranok.engine.graph.Constant;
import org.ranok.engine.graph.FieldOp;
import org.ranok.engine.graph.Op;
import org.ranok.geometry.Field;

/**
 * A formula as a list of steps in static single assignment (SSA) form: each step applies one
 * operation to the results of earlier steps, and its own result is never overwritten.
 *
 * <p>This is the tape of {@code MIN(1 - x*x, y + 2)}, the bounds of its steps over the box 1 ≤ x ≤
 * 2, 0 ≤ y ≤ 1, and the tape that {@link Pruner} makes for that box, where t3 is always below t4:
 *
 * <pre>
 * t0 = x            [1, 2]    t0 = x
 * t1 = y            [0, 1]
 * t2 = t0^2         [1, 4]    t1 = t0^2
 * t3 = 1 - t2       [-3, 0]   t2 = 1 - t1
 * t4 = t1 + 2       [2, 3]
 * t5 = MIN(t3, t4)  [-3, 0]
 * </pre>
 *
 * <p>A pruned tape and its flags are valid only in its {@linkplain TapeBox box}. In a tape for
 * tiles, a step that depends on x alone or y alone is called narrow. It is computed for one row or
 * column of the tile, and a {@link Broadcast} step copies it to the rest.
 */
public final class Tape {
  static final byte NARROW = 1;

  /** This flags a step whose operands may lie outside the trusted range of its block loop. */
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

  /** This is set if bounds over a smaller box would cost more time than they could save. */
  private final boolean fullyPruned;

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
    fullyPruned = !chooses && checks * LANE_CHECK_COST <= ops.length;
  }

  /** Tells whether bounds have shown all outputs to be finite in the tape's box. */
  public boolean isSurelyFinite() {
    return surelyFinite;
  }

  /** Tells whether {@link Pruner#forValues} returns this tape unchanged for any smaller box. */
  public boolean isFullyPruned() {
    return fullyPruned;
  }

  /** Tells whether pruning for values can drop any steps. */
  public boolean hasChoices() {
    return hasChoices;
  }

  public int size() {
    return ops.length;
  }

  public Stream<Field> fields() {
    return Arrays.stream(ops).filter(FieldOp.class::isInstance).map(op -> ((FieldOp) op).field());
  }

  /** Returns the number of outputs, which are the value and then any slopes. */
  public int outputCount() {
    return outputs.length;
  }

  /** Tells whether the tape is just one number, which {@link #constant()} returns. */
  public boolean isConstant() {
    return ops.length == 1 && ops[0] instanceof Constant;
  }

  public double constant() {
    return ((Constant) ops[0]).number();
  }

  int operand(int step, int which) {
    return operands[Op.MAX_OPERANDS * step + which];
  }

  /** Computes a step that is not an argument from the results of the steps before it. */
  double valueOf(int step, double[] results) {
    int at = Op.MAX_OPERANDS * step;
    return ops[step].value(
        results[operands[at]],
        results[operands[at + 1]],
        results[operands[at + 2]],
        results[operands[at + 3]]);
  }

  /** Estimates the time to enclose the tape, in units of one simple operation. */
  public long cost() {
    long cost = 0;
    for (Op op : ops) {
      cost += op.cost();
    }
    return cost;
  }

  /** Tells whether most of the time goes to steps that could be fused. */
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

  /** Returns this tape, for the same box, in the arrays of one that {@link #hasSameSteps}. */
  Tape storedIn(Tape equal) {
    byte[] ownFlags = Arrays.equals(flags, equal.flags) ? equal.flags : flags;
    return new Tape(equal.ops, equal.operands, ownFlags, equal.outputs, surelyFinite, box);
  }

  /**
   * Takes over the rewriting of a tape that {@link #isEvaluatedLike} this one, for this one's box.
   * The same facts were proved of both, so a rewriting that rests on them holds for both.
   */
  Tape rewrittenAs(Tape done) {
    return new Tape(done.ops, done.operands, done.flags, done.outputs, surelyFinite, box);
  }

  /** Returns a copy in which one step applies another operation to the same operands. */
  Tape with(int step, Op op) {
    Op[] changed = ops.clone();
    changed[step] = op;
    return new Tape(changed, operands, flags, outputs, false, box);
  }

  /** Returns a tape of these operations and operands, less the steps that no output needs. */
  Tape withoutUnused(Op[] newOps, int[] newOperands) {
    boolean[] used = new boolean[size()];
    for (int output : outputs) {
      used[output] = true;
    }
    int kept = 0;
    for (int step = size() - 1; step >= 0; step--) {
      if (used[step]) {
        kept++;
        for (int k = 0; k < newOps[step].arity(); k++) {
          used[newOperands[Op.MAX_OPERANDS * step + k]] = true;
        }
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

  /** Returns a tape of other steps and the same outputs, given where each old step has moved. */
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

  /** Fills in the last step that reads each step. An output counts as read after the end. */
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

  /** Returns the greatest number of results that are live, or waiting to be read, at one time. */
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
