package org.ranok.engine.eval;

import org.ranok.engine.graph.Argument;
import org.ranok.engine.graph.LineDistance;
import org.ranok.engine.graph.Op;
import org.ranok.geometry.Line;

/** The curve on which a tape of two arguments has one value. */
public record LevelSet(Tape tape, double level) {
  public static LevelSet of(Line line) {
    Op[] ops = {new Argument(0), new Argument(1), new LineDistance(line)};
    int[] operands = new int[Op.MAX_OPERANDS * ops.length];
    // Step 2 is the output. It is the distance of the point (step 0, step 1) from the line.
    operands[2 * Op.MAX_OPERANDS + 1] = 1;
    return new LevelSet(
        new Tape(ops, operands, new byte[ops.length], new int[] {2}, true, TapeBox.EVERYWHERE), 0);
  }

  boolean isSameAs(LevelSet other) {
    return level == other.level && tape.hasSameSteps(other.tape);
  }
}
