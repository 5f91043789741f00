package org.ranok.engine.eval;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Compiles loops to classes. A new class runs slowly until the JIT has compiled it, so a shape gets
 * its class only when it has already cost about as much time as that takes.
 */
public final class BytecodeLoops implements LoopCompiler {
  /** Classes are kept for the whole process, so its jobs share them. */
  public static final LoopCompiler SHARED = new BytecodeLoops(20_000_000);

  /** The cache is emptied at this size, or a long-running process would fill it without end. */
  private static final int MAX_SHAPES = 4096;

  /** One pass of a fused loop does about this number of a tape's operations. */
  private static final int OPERATIONS_PER_PASS = 4;

  private static final class Entry {
    long passes;
    @Nullable Loop loop;
  }

  private final long minPasses;
  private final Map<String, Entry> entries = new HashMap<>();
  private long operationsSeen;

  /** A shape is compiled once it has been wanted for {@code minPasses} passes in all. */
  BytecodeLoops(long minPasses) {
    this.minPasses = minPasses;
  }

  @Override
  public synchronized boolean isWorthAsking(long operations) {
    operationsSeen += operations;
    return operationsSeen >= OPERATIONS_PER_PASS * minPasses;
  }

  @Override
  public synchronized @Nullable Loop loopFor(String shape, long passes) {
    Entry entry = entries.get(shape);
    if (entry == null) {
      if (entries.size() == MAX_SHAPES) {
        entries.clear();
      }
      entry = new Entry();
      entries.put(shape, entry);
    }
    entry.passes += passes;
    if (entry.loop == null && entry.passes >= minPasses) {
      entry.loop = LoopClass.define(shape);
    }
    return entry.loop;
  }
}
