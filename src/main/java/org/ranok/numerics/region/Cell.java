package org.ranok.numerics.region;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.eval.Tape;
import org.ranok.geometry.Point;
import org.ranok.support.math.Rect;

/** A node of the quadtree. A leaf is uniform, simple or unresolved. */
final class Cell {
  /**
   * Cells are split off their middles, so that the round numbers that people type never fall on
   * their edges. Nothing but speed and neatness depends on that.
   */
  private static final double SPLIT_X = 0.4931718292;

  private static final double SPLIT_Y = 0.5077350269;

  final Rect box;

  /** Lower left, lower right, upper left, upper right; none for a leaf. */
  List<Cell> children = List.of();

  @Nullable Membership uniform;
  @Nullable SimpleCell simple;

  /** Has the function's sign in the box. Only leaves that are not uniform keep one. */
  @Nullable Tape tape;

  /** False if bounds show that its points are all outside or undefined. */
  boolean mayBeInside = true;

  /** The number of leaves that are not uniform, at or below it. */
  int weight;

  Cell(Rect box) {
    this.box = box;
  }

  /** Whether its whole area counts as error, so that nothing is claimed of it. */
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

  /** Splits so many times over, and gives the leaves. */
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
