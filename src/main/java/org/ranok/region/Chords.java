package org.ranok.region;

import java.util.ArrayList;
import java.util.List;
import org.ranok.base.Rect;
import org.ranok.eval.EnclosureEvaluator;
import org.ranok.eval.LevelSet;
import org.ranok.eval.SignChangeFinder;
import org.ranok.geometry.Line;
import org.ranok.geometry.Point;

/**
 * An unresolved cell, drawn from its corners as in marching squares. Each run of like corners that
 * differs from the cell's centre is cut off by a chord, whose ends are found by bisection.
 */
final class Chords implements Membership.Test {
  /** The bits of a double. */
  private static final int MAX_HALVINGS = 52;

  /** What lies to the left of the line. */
  private record Cap(Line chord, Membership membership) {}

  private final List<Cap> caps = new ArrayList<>();
  private final Membership rest;
  private final Rect box;
  private final Frame frame;

  Chords(Rect box, Membership.Test exact, Frame frame) {
    this.box = box;
    this.frame = frame;
    List<Point> corners =
        List.of(
            new Point(box.x0(), box.y0()),
            new Point(box.x1(), box.y0()),
            new Point(box.x1(), box.y1()),
            new Point(box.x0(), box.y1()));
    List<Membership> at = corners.stream().map(corner -> exact.at(corner.x(), corner.y())).toList();
    Membership centre = exact.at(box.centreX(), box.centreY());
    rest = at.contains(centre) ? centre : at.get(0);
    for (int first = 0; first < 4; first++) {
      if (at.get(first) != rest && at.get(first) != at.get((first + 3) % 4)) {
        int last = first;
        while (at.get((last + 1) % 4) == at.get(first)) {
          last++;
        }
        Point entry = lastLike(corners.get(first), corners.get((first + 3) % 4), exact);
        Point exit = lastLike(corners.get(last % 4), corners.get((last + 1) % 4), exact);
        if (!entry.equals(exit)) {
          caps.add(new Cap(new Line(exit, entry.minus(exit)), at.get(first)));
        }
      }
    }
  }

  /** The last point on the way that has the membership of its start. */
  private static Point lastLike(Point start, Point end, Membership.Test exact) {
    Membership wanted = exact.at(start.x(), start.y());
    Point like = start;
    Point unlike = end;
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      Point middle = like.towards(unlike, 0.5);
      if (middle.equals(like) || middle.equals(unlike)) {
        break;
      }
      if (exact.at(middle.x(), middle.y()) == wanted) {
        like = middle;
      } else {
        unlike = middle;
      }
    }
    return like;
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
