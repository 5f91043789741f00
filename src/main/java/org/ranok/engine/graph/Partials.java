package org.ranok.engine.graph;

import java.util.Arrays;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;

/** The bounds that {@link Op#enclose} reads and writes. Each thread needs its own. */
public final class Partials {
  /** These bound the operands. Those beyond the arity repeat the first. */
  public Bounds a = new Bounds();

  public Bounds b = a;
  public Bounds c = a;
  public Bounds d = a;

  /** This bounds the result. */
  public Bounds self = new Bounds();

  /** Element k bounds the difference quotients of the result by operand k. */
  public final Bounds[] by = new Bounds[Op.MAX_OPERANDS];

  final Bounds scratch = new Bounds();
  final Enclosure fieldEnclosure = new Enclosure();

  public Partials() {
    Arrays.setAll(by, which -> new Bounds());
  }

  public Bounds operand(int which) {
    return which == 0 ? a : which == 1 ? b : which == 2 ? c : d;
  }

  void setAllUnknown() {
    for (Bounds partial : by) {
      partial.setUnknown();
    }
  }

  /** States that the result is this operand, whatever the others do. */
  void setSelecting(int which) {
    for (int k = 0; k < by.length; k++) {
      by[k].set(k == which ? 1 : 0, k == which ? 1 : 0);
    }
  }
}
