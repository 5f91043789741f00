package org.ranok.numerics.region;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.eval.Tape;
import org.ranok.geometry.Point;
import org.ranok.support.math.Rect;

/**
 * A node of the quadtree. A leaf is uniform (all its points have one membership), simple (see
 * {@link SimpleCell}) or unresolved.
 */
final class Cell {
  /**
   * Cells are split off their middles, so that the round numbers that people type never fall on
   * their edges. Nothing but speed and neatness depends on that.
   */
  private static final double SPLIT_X = 0.4931718292;

  private static final double SPLIT_Y = 0.5077350269;

  final Rect box;

  /** The order is lower left, lower right, upper left, upper right. A leaf has none. */
  List<Cell> children = List.of();

  @Nullable Membership uniform;
  @Nullable SimpleCell simple;

  /** The tape has the function's sign in the box. A leaf that is not uniform always has one. */
  @Nullable Tape tape;

  /** This is false if bounds show that all points are outside or undefined. */
  boolean mayBeInside = true;

  /** The weight counts the leaves in this subtree that are not uniform. */
  int weight;

  Cell(Rect box) {
    this.box = box;
  }

  /** This is set if the whole area counts as error, so that the audit skips the cell. */
  boolean isInErrorBound;

  boolean isUnresolved() {
    return uniform == null && simple == null && children.isEmpty();
  }

  Arc.Kind kindOfArcs() {
    return isUnresolved() ? Arc.Kind.CHORD : Arc.Kind.CURVE;
  }

  Point splitPoint() {
    return new Point(SPLIT_X, SPLIT_Y).mappedTo(box);
  }

  void split() {
    double x = splitPoint().x();
    double y = splitPoint().y();
    children =
        List.of(
            new Cell(new Rect(box.x0(), box.y0(), x, y)),
            new Cell(new Rect(x, box.y0(), box.x1(), y)),
            new Cell(new Rect(box.x0(), y, x, box.y1())),
            new Cell(new Rect(x, y, box.x1(), box.y1())));
    tape = null;
  }

  /** Splits the cell to the given further depth, and passes on the leaves. */
  void splitEvenly(int times, Consumer<Cell> leaves) {
    if (times == 0) {
      leaves.accept(this);
    } else {
      split();
      for (Cell child : children) {
        child.mayBeInside = mayBeInside;
        child.splitEvenly(times - 1, leaves);
      }
    }
  }

  int weigh() {
    weight = children.isEmpty() && uniform == null ? 1 : 0;
    for (Cell child : children) {
      weight += child.weigh();
    }
    return weight;
  }
}
