package org.ranok.engine.eval;

import org.jspecify.annotations.Nullable;

/**
 * Fuses tapes and caches the last few, because neighbouring squares mostly have equal ones. Each
 * thread needs its own.
 */
public final class FusedTapes {
  private static final int CACHE_SIZE = 8;

  private final LoopCompiler compiler;
  private final @Nullable Tape[] plain = new Tape[CACHE_SIZE];
  private final Tape[] fused = new Tape[CACHE_SIZE];
  private int next;

  public FusedTapes(LoopCompiler compiler) {
    this.compiler = compiler;
  }

  /** Returns a tape of the same outputs for this number of voxels. It must never be pruned. */
  public Tape of(Tape tape, long voxels) {
    for (int k = 0; k < CACHE_SIZE; k++) {
      Tape known = plain[k];
      if (known != null && known.isEvaluatedLike(tape)) {
        return tape.rewrittenAs(fused[k]);
      }
    }
    if (!tape.isMostlyArithmetic() || !compiler.isWorthAsking(voxels * tape.size())) {
      return tape;
    }
    Fuser fuser = new Fuser(tape, compiler, voxels);
    Tape result = fuser.fuse();
    if (fuser.gotAllLoops()) {
      plain[next] = tape;
      fused[next] = result;
      next = (next + 1) % CACHE_SIZE;
    }
    return result;
  }
}
