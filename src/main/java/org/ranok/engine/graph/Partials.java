package org.ranok.engine.graph;

import java.util.Arrays;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;

/** What {@link Op#enclose} reads and writes. One thread's own. */
public final class Partials {
  /** The operands' bounds. Those beyond the arity repeat the first. */
  public Bounds a = new Bounds();

  public Bounds b = a;
  public Bounds c = a;
  public Bounds d = a;

  /** The result's bounds. */
  public Bounds self = new Bounds();

  /** For each operand, bounds on the result's difference quotients by it. */
  public final Bounds[] by = new Bounds[Op.MAX_OPERANDS];

  final Bounds scratch = new Bounds();
  final Enclosure ofField = new Enclosure();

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

  /** The result is this operand, whatever the others do. */
  void setSelecting(int which) {
    for (int k = 0; k < by.length; k++) {
      by[k].set(k == which ? 1 : 0, k == which ? 1 : 0);
    }
  }
}
