package org.ranok.engine.eval;

import java.util.Arrays;
import org.ranok.engine.graph.Argument;
import org.ranok.engine.graph.Constant;
import org.ranok.engine.graph.LoopBody;
import org.ranok.engine.graph.Op;

/**
 * Joins steps of a tape for tiles into fused loops. A root or a division keeps the processor
 * waiting, and the arithmetic that feeds it costs nothing when it sits in the same loop.
 *
 * <p>A loop is a step together with operands that nothing else reads. A short term of one axis is
 * computed again for each voxel, which is quicker than widening it. The arithmetic is that of the
 * separate loops, so no result changes.
 */
final class Fuser {
  /** The JIT does not vectorise a longer body. */
  private static final int MAX_SIZE = 42;

  /** Reading one input row adds this much to the size of a body. */
  private static final int INPUT_SIZE = 6;

  private static final int MAX_NARROW_SIZE = 4;
  private static final int UNFUSABLE = 1 << 16;
  private static final int MANY = -2;

  private final Tape plain;
  private final Tape tape;
  private final LoopCompiler compiler;
  private final long voxels;
  private boolean gotAllLoops = true;
  private final LoopBody body = new LoopBody();

  /** This counts each step's operations, and for a term of one axis those of its operands too. */
  private final int[] sizes;

  private final boolean[] divides;

  /** This holds the only step that reads each step, or {@link #MANY}. */
  private final int[] reader;

  /** This holds, for each step, the last step of the latest loop that it has joined. */
  private final int[] joined;

  /** These hold the version of the body that each step was last written to, and its place. */
  private final int[] written;

  private final int[] places;
  private int version;

  /** These are the steps that the current loop reads, with room for those of one more member. */
  private int[] inputs = new int[2 * Op.MAX_OPERANDS];

  private int[] trial = new int[2 * Op.MAX_OPERANDS];
  private int inputCount;

  private final int[] members = new int[MAX_SIZE];
  private int memberCount;

  /** Prepares to fuse a tape that will be evaluated at this number of voxels. */
  Fuser(Tape plain, LoopCompiler compiler, long voxels) {
    this.plain = plain;
    this.compiler = compiler;
    this.voxels = voxels;
    tape = Broadcast.withWideAxes(plain);
    sizes = new int[tape.size()];
    divides = new boolean[tape.size()];
    reader = new int[tape.size()];
    joined = new int[tape.size()];
    written = new int[tape.size()];
    places = new int[tape.size()];
    Arrays.fill(reader, Op.NONE);
    Arrays.fill(joined, Op.NONE);

    for (int step = 0; step < tape.size(); step++) {
      analyse(step);
    }
    for (int output : tape.outputs) {
      reader[output] = MANY;
    }
  }

  /** Tells whether the compiler had every loop that {@link #fuse} asked for. */
  boolean gotAllLoops() {
    return gotAllLoops;
  }

  Tape fuse() {
    Op[] ops = tape.ops.clone();
    int[] operands = tape.operands.clone();
    boolean changed = false;
    for (int last = tape.size() - 1; last >= 0; last--) {
      if (joined[last] == Op.NONE && isWideArithmetic(last) && writeLoop(last)) {
        Loop loop = compiler.loopFor(body.shape(), voxels);
        gotAllLoops &= loop != null;
        if (loop != null) {
          ops[last] = new FusedOp(inputCount, loop, body.numbers());
          for (int k = 0; k < Op.MAX_OPERANDS; k++) {
            operands[Op.MAX_OPERANDS * last + k] = inputs[k < inputCount ? k : 0];
          }
          changed = true;
        }
      }
    }
    return changed ? tape.withoutUnused(ops, operands) : plain;
  }

  private void analyse(int step) {
    Op op = tape.ops[step];
    body.clear();
    boolean fusable =
        op instanceof Argument
            || op instanceof Broadcast
            || ((tape.flags[step] & Tape.NEEDS_REPAIR) == 0
                && op.write(body, 0, 0, 0, 0) != Op.NONE);
    boolean ofOneAxis = tape.isNarrow(step) || op instanceof Broadcast;
    int size = fusable && !(ofOneAxis && body.divides()) ? body.operations() : UNFUSABLE;
    for (int k = 0; k < op.arity(); k++) {
      int operand = tape.operand(step, k);
      reader[operand] = reader[operand] == Op.NONE || reader[operand] == step ? step : MANY;
      size += ofOneAxis ? sizes[operand] : 0;
    }
    sizes[step] = Math.min(size, UNFUSABLE);
    divides[step] = body.divides();
  }

  private boolean isWideArithmetic(int step) {
    return sizes[step] < UNFUSABLE
        && sizes[step] > 0
        && !tape.isNarrow(step)
        && !(tape.ops[step] instanceof Broadcast);
  }

  /** Writes the longest vectorisable body that ends in this step, unless it is the step alone. */
  private boolean writeLoop(int last) {
    for (gather(last, members.length); memberCount > 1; gather(last, memberCount - 1)) {
      body.clear();
      version++;
      write(last);
      if (!body.hasSameKindReaders()) {
        return true;
      }
      for (int k = 0; k < memberCount; k++) {
        joined[members[k]] = Op.NONE;
      }
    }
    return false;
  }

  /** Chooses the members and inputs of the loop that ends in this step. */
  private void gather(int last, int maxMembers) {
    inputs[0] = last;
    inputCount = 1;
    int size = 0;
    memberCount = 0;
    boolean hasDivision = false;
    int k = 0;
    while (k < inputCount && memberCount < maxMembers) {
      int step = inputs[k];
      boolean isCandidate = step == last || (mayJoin(step) && !(hasDivision && divides[step]));
      int count = isCandidate ? tryJoining(k, last) : 0;
      if (count > 0
          && count <= Op.MAX_OPERANDS
          && size + sizes[step] + INPUT_SIZE * count <= MAX_SIZE) {
        int[] spare = inputs;
        inputs = trial;
        trial = spare;
        inputCount = count;
        joined[step] = last;
        size += sizes[step];
        hasDivision |= divides[step];
        members[memberCount++] = step;
      } else {
        k++;
      }
    }
  }

  private boolean mayJoin(int step) {
    if (tape.ops[step] instanceof Broadcast) {
      return !Broadcast.isWideAxis(step) && sizes[step] <= MAX_NARROW_SIZE;
    }
    return tape.ops[step] instanceof Constant || (isWideArithmetic(step) && reader[step] != MANY);
  }

  /** Puts in {@code trial} what the inputs would be if this one joined, and returns the count. */
  private int tryJoining(int input, int last) {
    int step = inputs[input];
    System.arraycopy(inputs, 0, trial, 0, input);
    System.arraycopy(inputs, input + 1, trial, input, inputCount - input - 1);
    int count = inputCount - 1;
    Op op = tape.ops[step];
    for (int k = 0; k < op.arity(); k++) {
      int operand =
          op instanceof Broadcast broadcast ? broadcast.wideAxis() : tape.operand(step, k);
      if (joined[operand] != last && indexOf(operand, trial, count) == Op.NONE) {
        trial[count++] = operand;
      }
    }
    return count;
  }

  private int write(int step) {
    if (written[step] != version) {
      places[step] = writeOnce(step);
      written[step] = version;
    }
    return places[step];
  }

  private int writeOnce(int step) {
    Op op = tape.ops[step];
    int input = indexOf(step, inputs, inputCount);
    if (input != Op.NONE) {
      return body.input(input);
    }
    if (op instanceof Argument argument) {
      return write(Broadcast.wideAxis(argument.index()));
    }
    if (op instanceof Broadcast) {
      return write(tape.operand(step, 0));
    }
    int a = op.arity() > 0 ? write(tape.operand(step, 0)) : 0;
    int b = op.arity() > 1 ? write(tape.operand(step, 1)) : a;
    int c = op.arity() > 2 ? write(tape.operand(step, 2)) : a;
    int d = op.arity() > 3 ? write(tape.operand(step, 3)) : a;
    return op.write(body, a, b, c, d);
  }

  private static int indexOf(int step, int[] steps, int count) {
    for (int k = 0; k < count; k++) {
      if (steps[k] == step) {
        return k;
      }
    }
    return Op.NONE;
  }
}
