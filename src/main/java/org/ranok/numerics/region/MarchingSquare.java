package org.ranok.numerics.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ranok.engine.eval.EnclosureEvaluator;
import org.ranok.engine.eval.LevelSet;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.SignChangeFinder;
import org.ranok.engine.eval.Tape;
import org.ranok.geometry.Line;
import org.ranok.geometry.Point;
import org.ranok.support.math.Rect;
import org.ranok.support.math.RootFinder;

/**
 * An unresolved cell, drawn from its corners as in marching squares. Each run of like corners that
 * differs from the cell's centre is cut off by a chord, whose ends are found on the edges.
 */
final class MarchingSquare implements Membership.Test {

  /** The part of the cell that lies to the left of a chord. */
  private record Cap(Line chord, Membership membership) {}

  private final List<Cap> caps = new ArrayList<>();
  private final List<Point> corners;
  private final double[] values = new double[4];
  private final Membership rest;
  private final Rect box;
  private final Frame frame;
  private final PointEvaluator function;
  private final Membership ofZero;

  MarchingSquare(Rect box, Tape tape, Membership ofZero, Frame frame) {
    function = new PointEvaluator(tape);
    this.ofZero = ofZero;
    this.box = box;
    this.frame = frame;
    corners =
        List.of(
            new Point(box.x0(), box.y0()),
            new Point(box.x1(), box.y0()),
            new Point(box.x1(), box.y1()),
            new Point(box.x0(), box.y1()));
    Arrays.setAll(values, corner -> valueAt(corners.get(corner)));
    List<Membership> at =
        Arrays.stream(values).mapToObj(value -> Membership.of(value, ofZero)).toList();
    Membership centre = Membership.of(function.valueAt(box.centreX(), box.centreY()), ofZero);
    rest = at.contains(centre) ? centre : at.get(0);
    for (int first = 0; first < 4; first++) {
      if (at.get(first) != rest && at.get(first) != at.get((first + 3) % 4)) {
        int last = first;
        while (at.get((last + 1) % 4) == at.get(first)) {
          last++;
        }
        Point entry = boundaryBetween(first, (first + 3) % 4);
        Point exit = boundaryBetween(last % 4, (last + 1) % 4);
        if (!entry.equals(exit)) {
          caps.add(new Cap(new Line(exit, entry.minus(exit)), at.get(first)));
        }
      }
    }
  }

  /** Returns the last point between two corners that has the membership of the first. */
  private Point boundaryBetween(int from, int to) {
    Point start = corners.get(from);
    Point end = corners.get(to);
    Membership wanted = Membership.of(values[from], ofZero);
    double tolerance = frame.relativeResolution() / 4 / frame.relative(end.minus(start)).length();
    RootFinder search = new RootFinder(0, values[from], 1, values[to], tolerance);
    while (!search.isDone()) {
      double value = valueAt(start.towards(end, search.next()));
      search.accept(value, Membership.of(value, ofZero) == wanted);
    }
    return start.towards(end, search.start());
  }

  private double valueAt(Point point) {
    return function.valueAt(point.x(), point.y());
  }

  @Override
  public Membership at(double x, double y) {
    for (Cap cap : caps) {
      Point offset = frame.relative(new Point(x, y).minus(cap.chord.origin()));
      if (frame.relative(cap.chord.direction()).cross(offset) > 0) {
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
