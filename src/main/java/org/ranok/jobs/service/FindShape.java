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

/** Finds where a shape lies, anywhere in the plane. */
public record FindShape(ScriptFunction function) {
  /** On each side, as a fraction of the shape's size. */
  private static final double MARGIN = 0.1;

  /** Each search looks in a square so many times as wide as the last. */
  private static final double GROWTH = 8;

  private static final int MAX_SEARCHES = 10;

  /**
   * A rectangle of the same proportions as the given one, which holds the shape or, if that has no
   * end, a part of it.
   */
  public Rect around(Rect view) {
    return ifBounded(view).orElseGet(() -> nearest(view));
  }

  /** The same, but nothing if the shape has no end, or no point. */
  Optional<Rect> ifBounded(Rect view) {
    try {
      return Optional.of(holding(boxWithin(Double.MAX_VALUE, view), view));
    } catch (InputException endlessOrEmpty) {
      return Optional.empty();
    }
  }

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
    throw new InputException(Message.of("service.find-shape.none"));
  }

  /** Of the thin prism on the shape, no further than this from the view's centre. */
  private Box boxWithin(double reach, Rect view) {
    Graph graph = Graph.unlimited();
    int prism = function.model().copyInto(graph);
    double[] centre = {view.centreX(), view.centreY(), 0};
    for (int axis = reach == Double.MAX_VALUE ? 2 : 0; axis < 3; axis++) {
      int distance =
          graph.apply(
              Choices.ABS, graph.subtract(graph.argument(axis), graph.constant(centre[axis])));
      prism =
          graph.apply(
              Choices.MIN, prism, graph.subtract(graph.constant(axis == 2 ? 1 : reach), distance));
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
