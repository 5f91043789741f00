package org.ranok.engine.eval;

import org.jspecify.annotations.Nullable;

/** Makes fused loops, once there has been enough work to repay them. Threads may share it. */
public interface LoopCompiler {
  /** For a machine that cannot load new code. */
  LoopCompiler NONE =
      new LoopCompiler() {
        @Override
        public boolean isWorthAsking(long operations) {
          return false;
        }

        @Override
        public @Nullable Loop loopFor(String shape, long passes) {
          return null;
        }
      };

  /**
   * Is told that so many operations are about to be done, and says whether to look for loops in
   * them.
   */
  boolean isWorthAsking(long operations);

  /**
   * The loop of a {@link org.ranok.engine.graph.LoopBody#shape}, which is wanted for so many
   * passes; or null, for now.
   */
  @Nullable Loop loopFor(String shape, long passes);
}
