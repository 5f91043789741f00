package org.ranok.engine.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;
import org.ranok.fixtures.Scripts;
import org.ranok.support.math.Rect;

/** A pruned tape is used in its own box alone, and no cache lends it another box's proofs. */
class TapeBoxTest {
  private static final Tape BEADS =
      Scripts.function("y + SUM(EXP(-(x - 3*i)^2) FOR i = 1 TO 6)").pointTape(2, Slopes.WITHOUT);

  @Test
  void everyEvaluatorRefusesAPointOutsideTheBox() {
    Tape tape = new Pruner().forValues(BEADS, 9, 10, 0, 1);
    double[][] outside = {{50}, {0.5}};

    assertThatIllegalStateException().isThrownBy(() -> new PointEvaluator(tape).at(50, 0.5));
    assertThatIllegalStateException().isThrownBy(() -> new PointEvaluator(tape).valueAt(9.5, 2));
    assertThatIllegalStateException()
        .isThrownBy(() -> new BlockEvaluator(2).points(tape, outside, 1));
    assertThatIllegalStateException().isThrownBy(() -> new Pruner().forSign(tape, 9, 11, 0, 1));
    assertThatIllegalStateException()
        .isThrownBy(() -> new EnclosureEvaluator().over(tape, new Rect(9, 0, 11, 1)));
  }

  @Test
  void aSharedTapeKeepsItsOwnProofs() {
    SharedTapes tapes = new SharedTapes();
    Tape near = tapes.share(new Pruner().forValues(BEADS, 9, 10, 0, 1));
    Tape far = tapes.share(new Pruner().forValues(BEADS, 50, 51, 0, 1));

    double[][] values = new BlockEvaluator(2).points(far, new double[][] {{50.3}, {0.5}}, 1);

    assertThat(far.ops).isSameAs(near.ops);
    // Each bead is below e^-1000 there, which the fast loop for EXP cannot compute.
    assertThat(values[0][0]).isEqualTo(0.5);
  }
}
