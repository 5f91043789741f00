package org.ranok.numerics.region;

import java.util.ArrayList;
import java.util.List;
import org.ranok.engine.eval.EnclosureEvaluator;
import org.ranok.engine.eval.LevelSet;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.SignChangeFinder;
import org.ranok.engine.eval.Tape;
import org.ranok.geometry.Line;
import org.ranok.geometry.Point;
import org.ranok.support.math.Rect;

/**
 * An unresolved cell, drawn from its corners as in marching squares. Each run of like corners that
 * differs from the cell's centre is cut off by a chord, whose ends are found on the edges.
 */
final class Chords implements Membership.Test {

  /** The fraction of the way from the estimated root to the middle at which a step aims. */
  private static final double OVERSHOOT = 0.002;

  /** What lies to the left of the line. */
  private record Cap(Line chord, Membership membership) {}

  private final List<Cap> caps = new ArrayList<>();
  private final Membership rest;
  private final Rect box;
  private final Frame frame;
  private final PointEvaluator function;
  private final Membership ofZero;

  Chords(Rect box, Tape tape, Membership ofZero, Frame frame) {
    function = new PointEvaluator(tape);
    this.ofZero = ofZero;
    this.box = box;
    this.frame = frame;
    List<Point> corners =
        List.of(
            new Point(box.x0(), box.y0()),
            new Point(box.x1(), box.y0()),
            new Point(box.x1(), box.y1()),
            new Point(box.x0(), box.y1()));
    List<Membership> at =
        corners.stream().map(corner -> Membership.of(valueAt(corner), ofZero)).toList();
    Membership centre = Membership.of(function.valueAt(box.centreX(), box.centreY()), ofZero);
    rest = at.contains(centre) ? centre : at.get(0);
    for (int first = 0; first < 4; first++) {
      if (at.get(first) != rest && at.get(first) != at.get((first + 3) % 4)) {
        int last = first;
        while (at.get((last + 1) % 4) == at.get(first)) {
          last++;
        }
        Point entry = lastLike(corners.get(first), corners.get((first + 3) % 4));
        Point exit = lastLike(corners.get(last % 4), corners.get((last + 1) % 4));
        if (!entry.equals(exit)) {
          caps.add(new Cap(new Line(exit, entry.minus(exit)), at.get(first)));
        }
      }
    }
  }

  /** The last point on the way that has the membership of its start. */
  private Point lastLike(Point start, Point end) {
    Point like = start;
    Point unlike = end;
    double atLike = valueAt(like);
    double atUnlike = valueAt(unlike);
    Membership wanted = Membership.of(atLike, ofZero);
    for (int step = 0;
        frame.relative(unlike.minus(like)).length() > frame.relativeResolution() / 4;
        step++) {
      // False position, aimed a little past the root so that both ends close in; bisection for a
      // jump.
      double root = atLike / (atLike - atUnlike);
      double fraction =
          step % 3 == 2 || !(root >= 0 && root <= 1) ? 0.5 : root + OVERSHOOT * (0.5 - root);
      Point middle = like.towards(unlike, fraction);
      double value = valueAt(middle);
      if (Membership.of(value, ofZero) == wanted) {
        like = middle;
        atLike = value;
      } else {
        unlike = middle;
        atUnlike = value;
      }
    }
    return like;
  }

  private double valueAt(Point point) {
    return function.valueAt(point.x(), point.y());
  }

  @Override
  public Membership at(double x, double y) {
    for (Cap cap : caps) {
      if (frame
              .relative(cap.chord.direction())
              .cross(frame.relative(new Point(x, y).minus(cap.chord.origin())))
          > 0) {
        return cap.membership;
      }
    }
    return rest;
  }

  SimpleCell asCell(EnclosureEvaluator enclosures) {
    List<SignChangeFinder.Found> curves =
        caps.stream()
            .map(cap -> LevelSet.of(cap.chord))
            .map(line -> new SignChangeFinder.Found(line, enclosures.over(line.tape(), box).copy()))
            .toList();
    SimpleCell gentle = SimpleCell.of(box, curves, frame);
    return gentle != null ? gentle : SimpleCell.over(0, box, curves, frame);
  }
}
