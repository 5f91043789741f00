package org.ranok.numerics.region;

import java.util.List;
import java.util.function.Consumer;
import org.ranok.engine.eval.EnclosureEvaluator;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Pruner;
import org.ranok.engine.eval.SharedTapes;
import org.ranok.engine.eval.SignChangeFinder;
import org.ranok.engine.eval.Tape;
import org.ranok.geometry.Point;
import org.ranok.support.math.Rect;

/** Finds out whether a cell is uniform or simple. Each thread needs its own. */
final class CellResolver {
  /** This allows a few tangencies, each of which takes a cut for every halving of its distance. */
  private static final int MAX_CUTS = 200;

  /** A slab takes about as long as enclosing its cell's tape this many times. */
  static final int SLAB_COST = 6;

  private final Frame frame;
  private final Membership ofZero;
  private final Pruner pruner = new Pruner();
  private final SharedTapes tapes = new SharedTapes();
  private final SignChangeFinder finder = new SignChangeFinder();
  private final EnclosureEvaluator enclosures = new EnclosureEvaluator();

  CellResolver(Frame frame, Membership ofZero) {
    this.frame = frame;
    this.ofZero = ofZero;
  }

  /** Takes a tape for a box around the cell, and adds a rough measure to the tally. */
  void resolve(Cell cell, Tape wider, Tally tally) {
    Rect box = cell.box;
    Tape tape = pruner.forSign(wider, box.x0(), box.x1(), box.y0(), box.y1());
    List<SignChangeFinder.Found> curves = tape.isConstant() ? List.of() : finder.find(tape, box);
    tally.work += wider.size() + (tape.isConstant() ? 0 : finder.work());
    Point sample = cell.splitPoint();
    // Rounding may flatten a function where it touches 0, and a sample there tells nothing of the
    // rest.
    if (curves != null
        && !tape.isConstant()
        && finder.onlyTouches()
        && new PointEvaluator(tape).valueAt(sample.x(), sample.y()) == 0) {
      curves = null;
    }
    if (curves != null && curves.isEmpty()) {
      cell.uniform = Membership.bySign(tape, ofZero).at(sample.x(), sample.y());
      tally.inside += cell.uniform == Membership.INSIDE ? frame.relativeArea(box) : 0;
      tally.undefined += cell.uniform == Membership.UNDEFINED ? frame.relativeArea(box) : 0;
      return;
    }
    cell.tape = tapes.share(tape);
    cell.mayBeInside = !finder.foundAllOutside();
    SimpleCell simple = curves == null ? null : SimpleCell.of(box, curves, frame);
    if (simple == null) {
      return;
    }
    Tally own = new Tally();
    long cost = tape.cost();
    Consumer<Slab> count =
        slab -> {
          own.add(slab);
          tally.work += SLAB_COST * cost;
        };
    if (new Slicer(
            frame, simple, Membership.bySign(tape, ofZero), enclosures, Accuracy.ROUGH, count)
        .slice(MAX_CUTS)) {
      cell.simple = simple;
      own.costOfLength = own.length * cost;
      own.mayBreak = finder.metBreak();
      tally.add(own);
    }
  }
}
