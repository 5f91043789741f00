package org.ranok.jobs.service;

import java.util.Optional;
import org.ranok.engine.graph.Choices;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.graphics.solid.BoxFinder;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Finds a rectangle that shows a shape, wherever in the plane the shape lies. */
public record FindShape(ScriptFunction function) {
  /** The margin on each side is this fraction of the shape's size. */
  private static final double MARGIN = 0.1;

  /** Each search looks in a square that is wider than the last by this factor. */
  private static final double GROWTH = 8;

  private static final int MAX_SEARCHES = 10;

  /**
   * Returns a rectangle of the view's proportions that holds the shape. If the shape is unbounded,
   * the rectangle holds a part of it.
   */
  public Rect around(Rect view) {
    return ifBounded(view).orElseGet(() -> nearest(view));
  }

  /** Returns a rectangle that holds the whole shape, unless the shape is unbounded or empty. */
  Optional<Rect> ifBounded(Rect view) {
    try {
      return Optional.of(holding(boxWithin(Double.MAX_VALUE, view), view));
    } catch (InputException endlessOrEmpty) {
      return Optional.empty();
    }
  }

  /** Looks in ever larger squares around the view, until one holds a part of the shape. */
  private Rect nearest(Rect view) {
    double reach = view.diagonal();
    for (int k = 0; k < MAX_SEARCHES; k++) {
      reach *= GROWTH;
      try {
        Box part = boxWithin(reach, view);
        return holding(part.including(new Vector(view.centreX(), view.centreY(), 0)), view);
      } catch (InputException empty) {
        Cancelled.check();
      }
    }
    throw new InputException(Message.of("service.find-shape.not-found"));
  }

  /** Returns the box of a thin prism on the shape, cut off at this distance from the centre. */
  private Box boxWithin(double reach, Rect view) {
    Graph graph = Graph.unlimited();
    int prism = function.model().copyInto(graph);
    double[] centre = {view.centreX(), view.centreY(), 0};
    int firstLimited = reach == Double.MAX_VALUE ? 2 : 0;
    for (int axis = firstLimited; axis < 3; axis++) {
      int offset = graph.subtract(graph.argument(axis), graph.constant(centre[axis]));
      int distance = graph.apply(Choices.ABS, offset);
      int slab = graph.subtract(graph.constant(axis == 2 ? 1 : reach), distance);
      prism = graph.apply(Choices.MIN, prism, slab);
    }
    return BoxFinder.of(new ModelFunction(new Formula(graph, prism), new double[3])).box();
  }

  private static Rect holding(Box box, Rect view) {
    double factor =
        (0.5 + MARGIN) * Math.max(box.side(0) / view.width(), box.side(1) / view.height());
    Vector centre = box.centre();
    return new Rect(
        centre.x() - factor * view.width(),
        centre.y() - factor * view.height(),
        centre.x() + factor * view.width(),
        centre.y() + factor * view.height());
  }
}
