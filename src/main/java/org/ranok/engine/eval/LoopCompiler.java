package org.ranok.engine.eval;

import org.jspecify.annotations.Nullable;

/** Makes fused loops, once there has been enough work to repay them. Threads may share it. */
public interface LoopCompiler {
  /** This compiles nothing. It serves where new code cannot be loaded, as in a browser. */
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

  /** Counts operations that are about to be done, and tells whether to look for loops in them. */
  boolean isWorthAsking(long operations);

  /** Returns the loop of a shape, or null if the passes wanted so far would not repay it. */
  @Nullable Loop loopFor(String shape, long passes);
}
