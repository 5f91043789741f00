package org.ranok.numerics.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.eval.Tape;
import org.ranok.engine.graph.Formula;
import org.ranok.geometry.Point;
import org.ranok.numerics.region.BoundaryArc;
import org.ranok.numerics.region.Patch;
import org.ranok.support.math.GaussRule;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Turns the arcs of a patch into quadrature points, each with the condition that holds there. */
final class Boundary {
  static final int INSULATED = -1;
  private static final GaussRule RULE = GaussRule.of(7);

  /** Rounding may put a point this fraction of the region's size outside a condition's part. */
  private static final double ROUNDING = 1e-8;

  /** A change of condition is sought in steps of this fraction of the region's size. */
  private static final double SEARCH_STEP = 1.0 / 4096;

  private static final int BISECTIONS = 40;

  /** Two arcs make a corner if the boundary turns by more than this, in radians. */
  private static final double MIN_TURN = 5e-3;

  /**
   * One quadrature point, in its cell's coordinates.
   *
   * @param normal the outward unit normal
   * @param value g if u is fixed here, and otherwise q
   * @param transfer the heat transfer coefficient h
   * @param isWellInside whether its condition applies by more than rounding
   */
  record Node(
      Point at,
      Point normal,
      double weight,
      int condition,
      boolean isFixed,
      double value,
      double transfer,
      boolean isWellInside) {}

  /** A place near which the solution may be singular, like r^exponent at a distance r. */
  record Corner(Point at, double exponent) {}

  /** The part of the boundary that lies in one cell. */
  record Part(List<Node> nodes, List<Corner> corners) {}

  private record Tapes(Tape where, Tape value, Optional<Tape> transfer) {}

  private final List<Tapes> conditions;
  private final Shape shape;

  /** This is true if every boundary condition is constant in space. */
  private final boolean isUniform;

  Boundary(List<Condition> given, Shape shape) {
    this.shape = shape;
    isUniform =
        given.stream()
            .allMatch(each -> each.where().graph().dependencies(each.where().root()) == 0);
    conditions =
        given.stream()
            .map(
                each ->
                    new Tapes(
                        Shape.plane(each.where()).forSigns().pointTape(2, Slopes.WITH),
                        tapeOf(each.value()),
                        each.transfer().map(Boundary::tapeOf)))
            .toList();
  }

  Part of(Patch patch, Rect cell) {
    Walk walk = new Walk(cell);
    patch.boundary().forEach(walk::along);
    return walk.part;
  }

  private static Tape tapeOf(Formula formula) {
    return Shape.plane(formula).pointTape(2, Slopes.WITHOUT);
  }

  /** Collects the nodes and corners of one cell. It is not thread-safe. */
  private final class Walk {
    final Part part = new Part(new ArrayList<>(), new ArrayList<>());
    private final Rect cell;
    private final List<PointEvaluator> selectors;

    Walk(Rect cell) {
      this.cell = cell;
      selectors = conditions.stream().map(each -> new PointEvaluator(each.where)).toList();
    }

    void along(List<BoundaryArc> chain) {
      BoundaryArc last = null;
      int lastCondition = INSULATED;
      // The direction of a shorter arc is mostly rounding error.
      double shortest = Math.max(1e-6, 1e4 * shape.resolution() * shape.size() / cell.width());
      for (BoundaryArc arc : chain) {
        if (arc.chord() > shortest) {
          if (last != null) {
            noteCorner(
                arc.at(0),
                last.velocity(1),
                arc.velocity(0),
                lastCondition != conditionAt(arc.at(0.01)));
          }
          last = arc;
          lastCondition = conditionAt(arc.at(0.99));
        }
        splitByCondition(arc);
      }
    }

    private void noteCorner(Point at, Point in, Point out, boolean changesCondition) {
      double turn = in.angleTo(out);
      if (changesCondition || Math.abs(turn) > MIN_TURN) {
        part.corners.add(new Corner(at, Math.PI / (Math.PI - turn) / (changesCondition ? 2 : 1)));
      }
    }

    private void splitByCondition(BoundaryArc arc) {
      int steps =
          isUniform ? 0 : 4 + (int) (arc.chord() * cell.width() / shape.size() / SEARCH_STEP);
      double from = 0;
      int condition = conditionAt(arc.at(0));
      for (int step = 1; step <= steps; step++) {
        double after = (double) step / steps;
        int next = conditionAt(arc.at(after));
        if (next != condition) {
          double before = (step - 1.0) / steps;
          for (int k = 0; k < BISECTIONS; k++) {
            double middle = (before + after) / 2;
            if (conditionAt(arc.at(middle)) == condition) {
              before = middle;
            } else {
              after = middle;
            }
          }
          addNodes(arc, from, after, condition);
          noteCorner(arc.at(after), arc.velocity(after), arc.velocity(after), true);
          from = after;
          condition = next;
        }
      }
      addNodes(arc, from, 1, condition);
    }

    private void addNodes(BoundaryArc arc, double from, double to, int condition) {
      Optional<Tapes> tapes =
          Optional.of(condition).filter(index -> index != INSULATED).map(conditions::get);
      Optional<PointEvaluator> value = tapes.map(each -> new PointEvaluator(each.value));
      Optional<PointEvaluator> transfer = tapes.flatMap(Tapes::transfer).map(PointEvaluator::new);
      for (int k = 0; k < RULE.size(); k++) {
        double t = from + (to - from) * RULE.nodes()[k];
        Point at = arc.at(t);
        Point velocity = arc.velocity(t);
        Function<PointEvaluator, Double> here =
            evaluator -> Integrand.valueAt(evaluator, cell, at.x(), at.y());
        Node node =
            new Node(
                at,
                velocity.unit().left().times(-1),
                RULE.weights()[k] * (to - from) * velocity.length(),
                condition,
                tapes.isPresent() && transfer.isEmpty(),
                value.map(here).orElse(0.0),
                transfer.map(here).orElse(0.0),
                tapes.isPresent() && depthIn(condition, at) > 1);
        if (node.transfer < 0) {
          throw new InputException(
              Message.of("solver.boundary.negative-transfer", Numbers.rounded(node.transfer, 6)));
        }
        if (node.weight > 0) {
          part.nodes.add(node);
        }
      }
    }

    private int conditionAt(Point at) {
      for (int k = 0; k < selectors.size(); k++) {
        if (depthIn(k, at) >= -1) {
          return k;
        }
      }
      return INSULATED;
    }

    /** Returns how far a point lies inside a condition's part, in units of the rounding error. */
    private double depthIn(int condition, Point at) {
      Point place = at.mappedTo(cell);
      double[] found = selectors.get(condition).at(place.x(), place.y());
      return found[0] == 0
          ? 0
          : found[0]
              / (new Point(found[1], found[2]).length()
                  * shape.size()
                  * (ROUNDING + shape.resolution()));
    }
  }
}
