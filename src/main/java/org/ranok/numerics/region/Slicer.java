package org.ranok.numerics.region;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.ranok.engine.eval.EnclosureEvaluator;
import org.ranok.engine.eval.SignChangeFinder;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Rect;
import org.ranok.support.math.RootFinder;

/**
 * Cuts a {@link SimpleCell} into slabs. It cuts at the walls and wherever two curves cross or one
 * leaves the cell, until bounds show that no others cross. Then it cuts as finely as the accuracy
 * asks. Each thread needs its own.
 */
final class Slicer {
  /**
   * Two curves that may still cross by less than this many resolutions are taken to touch. More
   * cuts would only reach the stretch in which rounding makes tangent curves coincide.
   */
  private static final double TOUCHING = 1000;

  private static final int MAX_PARTS = 8;

  private final Frame frame;
  private final Rect box;
  private final int base;
  private final SimpleCell cell;
  private final Membership.Test test;
  private final EnclosureEvaluator enclosures;
  private final Accuracy accuracy;
  private final Consumer<Slab> sink;
  private final List<Track> sides;
  private int cutsLeft;

  Slicer(
      Frame frame,
      SimpleCell cell,
      Membership.Test test,
      EnclosureEvaluator enclosures,
      Accuracy accuracy,
      Consumer<Slab> sink) {
    this.frame = frame;
    this.cell = cell;
    this.test = test;
    this.enclosures = enclosures;
    this.accuracy = accuracy;
    this.sink = sink;
    box = cell.box();
    base = cell.base();
    sides = List.of(new Track(box.from(1 - base)), new Track(box.to(1 - base)));
  }

  /** Passes on the slabs in order. Returns false if separating the curves took too many cuts. */
  boolean slice(int maxCuts) {
    cutsLeft = maxCuts;
    double middle = box.from(1 - base) + box.side(1 - base) / 2;
    List<Track> tracks = new ArrayList<>();
    for (SignChangeFinder.Found graph : cell.graphs()) {
      MonotoneCurve curve = new MonotoneCurve(graph, box, base, frame);
      tracks.add(new Track(curve, curve.slopes));
    }
    double from = box.from(base);
    double[] start = heightsAtCorner(tracks, from, track -> middle);
    for (double to : wallsAndEnd(middle)) {
      double[] end = heightsAtCorner(tracks, to, track -> middle);
      slice(from, start, to, end, tracks);
      from = to;
      start = end;
    }
    return cutsLeft >= 0;
  }

  private List<Double> wallsAndEnd(double middle) {
    List<Double> walls = new ArrayList<>();
    for (SignChangeFinder.Found found : cell.walls()) {
      MonotoneCurve wall = new MonotoneCurve(found, box, 1 - base, frame);
      walls.add(wall.heightAt(middle, box.from(base), wall.slopes));
    }
    Collections.sort(walls);
    List<Double> distinct = new ArrayList<>();
    double last = box.from(base);
    for (double wall : walls) {
      if (wall - last > frame.resolution(base) && box.to(base) - wall > frame.resolution(base)) {
        distinct.add(wall);
        last = wall;
      }
    }
    distinct.add(box.to(base));
    return distinct;
  }

  private void slice(double from, double[] start, double to, double[] end, List<Track> wider) {
    List<Track> tracks = new ArrayList<>(wider.size());
    for (int k = 0; k < wider.size(); k++) {
      follow(wider.get(k), from, start[k], to, end[k]).ifPresent(tracks::add);
    }
    boolean isDivisible = to - from > 2 * frame.resolution(base);
    if (isDivisible && cutsLeft >= 0 && cutApart(tracks, from, to)) {
      return;
    }
    Slab slab = new Slab(frame, sides, base, from, to, tracks, test);
    int parts = isDivisible && !accuracy.isRough() ? partsNeeded(slab) : 1;
    if (parts == 1) {
      sink.accept(slab);
    } else {
      sliceEvenly(tracks, from, to, parts);
    }
  }

  /** Follows a curve between two known ends. Returns nothing if it surely misses the cell. */
  private Optional<Track> follow(Track wider, double from, double start, double to, double end) {
    MonotoneCurve curve = requireNonNull(wider.curve);
    Track track = new Track(curve, wider.slopes);
    double[] heights = track.heights;
    heights[0] = start;
    heights[Gauss.LAST] = end;
    Bounds range = new Bounds();
    range.span(start, end);
    double bend = 0;
    for (int node = 1; node < Gauss.LAST; node++) {
      double fraction = Gauss.NODES[node];
      double onChord = start + fraction * (end - start);
      heights[node] =
          track.heightAt(from + fraction * (to - from), onChord + bend * fraction * (1 - fraction));
      bend = (heights[node] - onChord) / (fraction * (1 - fraction));
      range.include(heights[node], heights[node]);
    }
    // Where the height only rises or only falls, it keeps between its ends.
    range.widen(
        0,
        frame.resolution(1 - base)
            + (track.slope().contains(0) ? track.maxDeviation(to - from) : 0));
    if (range.hi < box.from(1 - base) || range.lo > box.to(1 - base)) {
      return Optional.empty();
    }
    if (!track.slope().isPoint()) {
      range.narrow(box.from(1 - base), box.to(1 - base));
      track.slopes =
          curve.slopesOver(
              box.with(base, from, to).with(1 - base, range.lo, range.hi),
              wider.slopes,
              enclosures);
    }
    return Optional.of(track);
  }

  /** Cuts the slab, and returns true, if two tracks cross in it or may do so unseen. */
  private boolean cutApart(List<Track> tracks, double from, double to) {
    boolean mayCross = false;
    for (int i = 0; i < tracks.size(); i++) {
      for (int j = i + 1; j < tracks.size() + sides.size(); j++) {
        Track one = tracks.get(i);
        Track other = j < tracks.size() ? tracks.get(j) : sides.get(j - tracks.size());
        double tolerance = Slab.tolerance(frame, base, one, other);
        int lastClear = -1;
        for (int node = 0; node < Gauss.COUNT; node++) {
          double gap = one.heights[node] - other.heights[node];
          if (Math.abs(gap) > tolerance) {
            if (lastClear >= 0
                && (gap > 0) != (one.heights[lastClear] > other.heights[lastClear])) {
              cutsLeft--;
              cutAtCrossing(tracks, from, to, i, other, lastClear, node);
              return true;
            }
            lastClear = node;
          }
        }
        mayCross |= lastClear >= 0 && mayCrossUnseen(one, other, to - from, tolerance);
      }
    }
    if (mayCross) {
      cutsLeft--;
      sliceEvenly(tracks, from, to, 2);
    }
    return mayCross;
  }

  private static boolean mayCrossUnseen(Track one, Track other, double width, double tolerance) {
    double deviation = one.maxDeviation(width) + other.maxDeviation(width);
    boolean gapIsMonotone = one.slope().lo > other.slope().hi || one.slope().hi < other.slope().lo;
    if (gapIsMonotone || deviation <= TOUCHING * tolerance) {
      return false;
    }
    for (int node = 0; node < Gauss.COUNT; node++) {
      if (Math.abs(one.heights[node] - other.heights[node]) <= deviation) {
        return true;
      }
    }
    return false;
  }

  /** Cuts the slab where two tracks cross, between two nodes at which their order differs. */
  private void cutAtCrossing(
      List<Track> tracks, double from, double to, int index, Track other, int before, int after) {
    Track one = tracks.get(index);
    double width = to - from;
    double gapBefore = one.heights[before] - other.heights[before];
    double at = from + Gauss.NODES[after] * width;
    double gap = one.heights[after] - other.heights[after];
    double height = other.heights[after];
    double enough = Slab.tolerance(frame, base, one, other) / 64;
    RootFinder search =
        new RootFinder(
            from + Gauss.NODES[before] * width, gapBefore, at, gap, frame.resolution(base) / 128);
    while (Math.abs(gap) > enough && !search.isDone()) {
      at = search.next();
      height = other.heightAt(at, other.interpolated((at - from) / width));
      gap = one.heightAt(at, height) - height;
      search.accept(gap, (gap > 0) == (gapBefore > 0));
    }
    double cut = Math.max(Math.nextUp(from), Math.min(Math.nextDown(to), at));
    double[] middle =
        heightsAtCorner(tracks, cut, track -> track.interpolated((cut - from) / width));
    // A formula's noise can exceed the tolerance, and the two must meet all the same.
    middle[index] = other.curve == null ? height : middle[tracks.indexOf(other)];
    slice(from, heightsAtNode(tracks, 0), cut, middle, tracks);
    slice(cut, middle, to, heightsAtNode(tracks, Gauss.LAST), tracks);
  }

  private int partsNeeded(Slab slab) {
    double parts = 1;
    for (Track track : slab.boundaries) {
      double length = slab.relativeLength(track);
      // The error of area for each unit of length, and the sag, fall with the square of the width.
      double forArea = Math.sqrt(slab.relativeAreaError(track) / length / accuracy.meanDeviation());
      double forSag =
          Math.sqrt(
              slab.relativeHeight(track.sag()) * (slab.relativeWidth() / length) / accuracy.sag());
      double wanted = Math.max(track.turn() / accuracy.turn(), Math.max(forArea, forSag));
      parts = Math.max(parts, Math.min(wanted, length / accuracy.minLength()));
    }
    // A last cut into few parts wastes less than one that overshoots.
    return parts > 1
        ? (int) Math.min(MAX_PARTS, Math.ceil(parts > MAX_PARTS ? Math.sqrt(parts) : parts))
        : 1;
  }

  private void sliceEvenly(List<Track> tracks, double from, double to, int parts) {
    Cancelled.check();
    double last = from;
    double[] start = heightsAtNode(tracks, 0);
    for (int part = 1; part <= parts; part++) {
      double fraction = (double) part / parts;
      double next = part == parts ? to : from + fraction * (to - from);
      double[] end =
          part == parts
              ? heightsAtNode(tracks, Gauss.LAST)
              : heightsAt(tracks, next, track -> track.interpolated(fraction));
      slice(last, start, next, end, tracks);
      last = next;
      start = end;
    }
  }

  private static double[] heightsAtNode(List<Track> tracks, int node) {
    double[] heights = new double[tracks.size()];
    Arrays.setAll(heights, k -> tracks.get(k).heights[node]);
    return heights;
  }

  private static double[] heightsAt(
      List<Track> tracks, double along, ToDoubleFunction<Track> guess) {
    double[] heights = new double[tracks.size()];
    Arrays.setAll(heights, k -> tracks.get(k).heightAt(along, guess.applyAsDouble(tracks.get(k))));
    return heights;
  }

  /** Makes heights equal that differ by rounding alone, so that curves meet in one point. */
  private double[] heightsAtCorner(
      List<Track> tracks, double along, ToDoubleFunction<Track> guess) {
    double[] heights = heightsAt(tracks, along, guess);
    for (int i = 0; i < heights.length; i++) {
      for (int j = 0; j < i + sides.size(); j++) {
        Track other = j < i ? tracks.get(j) : sides.get(j - i);
        double height = j < i ? heights[j] : other.heights[0];
        if (Math.abs(heights[i] - height) <= Slab.tolerance(frame, base, tracks.get(i), other)) {
          heights[i] = height;
        }
      }
    }
    return heights;
  }
}
