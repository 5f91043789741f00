package org.ranok.engine.eval;

/** A compiled {@link org.ranok.engine.graph.LoopBody}. */
public interface Loop {
  /** Fills the first lanes of {@code out}, which is none of the inputs. */
  void run(
      double[] out, double[] a, double[] b, double[] c, double[] d, double[] numbers, int count);
}
