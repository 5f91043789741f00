package org.ranok.geometry.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Edge;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.math.Rect;

/**
 * Joins loose pieces whose ends meet, since CAD programs draw an outline in pieces. A chain runs in
 * the direction of its first piece, and the others are reversed as needed. Where three or more ends
 * meet, none is joined.
 */
public final class Chains {
  /** Ends within this fraction of the drawing's size meet, because files round their numbers. */
  private static final double JOIN_TOLERANCE = 1e-5;

  /** Free ends that are nearer than this were probably meant to meet. */
  private static final double GAP_TOLERANCE = 2e-3;

  /** A place where pieces end. End 2·i is the start of piece i, and the next one its finish. */
  private record Node(Point at, List<Integer> ends) {}

  /** A spatial hash that finds the nodes near a point. */
  private record NodeGrid(Point origin, double reach, Map<Long, List<Node>> cells) {
    /** Returns the nearest node within reach, or else a new one. */
    Node nodeAt(Point point) {
      long column = (long) ((point.x() - origin.x()) / reach);
      long row = (long) ((point.y() - origin.y()) / reach);
      Node nearest = null;
      for (int k = 0; k < 9; k++) {
        for (Node node : cells.getOrDefault(key(column + k % 3 - 1, row + k / 3 - 1), List.of())) {
          double limit = nearest == null ? reach : nearest.at.distanceTo(point);
          if (node.at.distanceTo(point) <= limit) {
            nearest = node;
          }
        }
      }
      if (nearest == null) {
        nearest = new Node(point, new ArrayList<>(2));
        cells.computeIfAbsent(key(column, row), key -> new ArrayList<>(1)).add(nearest);
      }
      return nearest;
    }

    private static long key(long column, long row) {
      return column * (long) (2 / JOIN_TOLERANCE) + row;
    }
  }

  private final List<Polyline> pieces;
  private final Node[] nodes;
  private final BitSet used = new BitSet();
  private final List<Polyline> lines = new ArrayList<>();
  private final Rect box;

  public Chains(List<Polyline> pieces) {
    this.pieces = pieces;
    box = new Curve(pieces).box();
    nodes = new Node[2 * pieces.size()];
    NodeGrid grid = grid(JOIN_TOLERANCE);
    for (int i = 0; i < pieces.size(); i++) {
      Polyline piece = pieces.get(i);
      Node start = grid.nodeAt(piece.point(0));
      Node finish = grid.nodeAt(piece.point(piece.size() - 1));
      nodes[2 * i] = start;
      nodes[2 * i + 1] = finish;
      if (!start.at.equals(finish.at)) {
        start.ends.add(2 * i);
        finish.ends.add(2 * i + 1);
      }
    }
    for (int i = 0; i < pieces.size(); i = used.nextClearBit(i + 1)) {
      Cancelled.check();
      Polyline piece = pieces.get(i);
      if (!nodes[2 * i].at.equals(nodes[2 * i + 1].at)) {
        lines.add(chainThrough(i));
      } else if (piece.length() > 2 * grid.reach) {
        lines.add(piece.withEndsJoined());
      } else if (nodes[2 * i].ends.isEmpty() || piece.isClosed()) {
        // A tiny piece within a chain is absorbed by its joint, but one that stands alone is kept.
        lines.add(piece);
      }
    }
  }

  public List<Polyline> lines() {
    return lines;
  }

  /** Returns a place where three or more ends meet, if there is one. */
  public Optional<Point> fork() {
    return Arrays.stream(nodes).filter(node -> node.ends.size() > 2).map(Node::at).findFirst();
  }

  /** Returns the edge between two free ends that almost meet, if there are any. */
  public Optional<Edge> gap() {
    NodeGrid grid = grid(GAP_TOLERANCE);
    for (int end = 0; end < nodes.length; end++) {
      if (nodes[end].ends.equals(List.of(end)) && pieces.get(end / 2).length() > 2 * grid.reach) {
        Point near = grid.nodeAt(nodes[end].at).at;
        if (!near.equals(nodes[end].at)) {
          return Optional.of(new Edge(near, nodes[end].at, 0));
        }
      }
    }
    return Optional.empty();
  }

  private NodeGrid grid(double fraction) {
    return new NodeGrid(new Point(box.x0(), box.y0()), fraction * box.diagonal(), new HashMap<>());
  }

  private Polyline chainThrough(int piece) {
    int first = 2 * piece;
    for (int before = partner(first); before >= 0; before = partner(first)) {
      first = before ^ 1;
      if (first == 2 * piece) {
        break;
      }
    }
    Polyline.Builder chain = new Polyline.Builder();
    int entry = first;
    do {
      used.set(entry / 2);
      Polyline next = entry % 2 == 0 ? pieces.get(entry / 2) : pieces.get(entry / 2).reversed();
      for (int i = entry == first ? 0 : 1; i < next.size(); i++) {
        chain.add(next.x(i), next.y(i), i == 0 ? 0 : next.bulge(i - 1));
      }
      if (nodes[entry ^ 1].at.equals(nodes[first].at)) {
        return chain.build().withEndsJoined();
      }
      entry = partner(entry ^ 1);
    } while (entry >= 0);
    return chain.build();
  }

  /** Returns the only other end at the same place, or −1 if there is not exactly one. */
  private int partner(int end) {
    List<Integer> ends = nodes[end].ends;
    return ends.size() == 2 ? ends.get(0) + ends.get(1) - end : -1;
  }
}
