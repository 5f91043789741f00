package org.ranok.geometry.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.support.concurrent.Cancelled;

/**
 * Makes closed surfaces, called shells, from loose triangles. Equal corners are welded, neighbours
 * get the same orientation, and each hole is covered by a fan.
 */
final class Shells {
  /** Corners are welded on a grid of this fraction of the diagonal, as STL keeps seven digits. */
  private static final double WELD_TOLERANCE = 2e-7;

  private static final int NONE = -1;
  private static final int MANY = -2;

  final IndexedMesh mesh;

  /** This holds the number of each triangle's shell. */
  final int[] shells;

  /** This is the area that covers holes, as a fraction of the area of the given triangles. */
  final double coveredFraction;

  /** This is set if more than two triangles meet in an edge, as they do where parts touch. */
  final boolean hasSharedEdges;

  int count;
  private double coveredArea;
  private final List<Vector> vertices = new ArrayList<>();

  Shells(Mesh loose) {
    int[] corners = welded(loose);
    int[] opposite = opposites(corners);
    int given = corners.length / 3;
    int[] own = new int[given];
    boolean[] flipped = new boolean[given];
    Arrays.fill(own, NONE);
    for (int t = 0; t < given; t++) {
      if (own[t] == NONE) {
        orientFrom(t, corners, opposite, own, flipped);
      }
    }
    Map<Integer, List<int[]>> rims = new TreeMap<>();
    for (int k = 0; k < corners.length; k++) {
      int from = corners[flipped[k / 3] ? next(k) : k];
      int to = corners[flipped[k / 3] ? k : next(k)];
      if (opposite[k] < 0) {
        rims.computeIfAbsent(own[k / 3], shell -> new ArrayList<>())
            .add(new int[] {from, to, opposite[k]});
      }
    }
    IntStream.Builder all = IntStream.builder();
    IntStream.Builder numbers = IntStream.builder();
    for (int t = 0; t < given; t++) {
      all.add(corners[3 * t])
          .add(corners[3 * t + (flipped[t] ? 2 : 1)])
          .add(corners[3 * t + (flipped[t] ? 1 : 2)]);
      numbers.add(own[t]);
    }
    rims.forEach(
        (shell, edges) -> {
          cover(edges, all);
          edges.forEach(edge -> numbers.add(shell));
        });
    mesh =
        new IndexedMesh(
            vertices.stream().flatMapToDouble(vertex -> Arrays.stream(vertex.toArray())).toArray(),
            all.build().toArray());
    shells = numbers.build().toArray();
    coveredFraction =
        coveredArea / IntStream.range(0, given).mapToDouble(t -> mesh.normal(t).length()).sum();
    hasSharedEdges = Arrays.stream(opposite).anyMatch(other -> other == MANY);
  }

  /** Welds equal corners, and drops the triangles that then collapse or repeat another. */
  private int[] welded(Mesh loose) {
    Box box = loose.box();
    double step = WELD_TOLERANCE * box.diagonal();
    Map<Vector, Integer> known = new HashMap<>();
    Set<Vector> seen = new HashSet<>();
    IntStream.Builder corners = IntStream.builder();
    int[] own = new int[3];
    for (int t = 0; t < loose.triangles(); t++) {
      Cancelled.check();
      for (int k = 0; k < 3; k++) {
        Vector at = loose.corner(3 * t + k);
        Vector steps = at.minus(box.least()).times(1 / step);
        own[k] =
            known.computeIfAbsent(
                new Vector(scrambled(steps.x()), scrambled(steps.y()), scrambled(steps.z())),
                key -> {
                  vertices.add(at);
                  return vertices.size() - 1;
                });
      }
      int[] sorted = own.clone();
      Arrays.sort(sorted);
      if (sorted[0] != sorted[1]
          && sorted[1] != sorted[2]
          && seen.add(
              new Vector(scrambled(sorted[0]), scrambled(sorted[1]), scrambled(sorted[2])))) {
        corners.add(own[0]).add(own[1]).add(own[2]);
      }
    }
    return corners.build().toArray();
  }

  /** Rounds and scrambles a key, since whole doubles differ in few bits and would hash badly. */
  private static double scrambled(double number) {
    return Math.rint(number) * Math.PI;
  }

  /**
   * Returns, for the edge that starts at each corner, the corner that starts the same edge in the
   * adjacent triangle. It is NONE on the rim of a hole, and MANY if more than two triangles meet.
   */
  private static int[] opposites(int[] corners) {
    Map<Long, Integer> firsts = new HashMap<>();
    int[] opposite = new int[corners.length];
    Arrays.fill(opposite, NONE);
    for (int k = 0; k < corners.length; k++) {
      long low = Math.min(corners[k], corners[next(k)]);
      long high = Math.max(corners[k], corners[next(k)]);
      // The odd multiplier keeps the keys distinct and spreads their hash codes.
      Integer first = firsts.putIfAbsent(((low << 32) + high) * 0x9E3779B97F4A7C15L, k);
      if (first != null && opposite[first] == NONE) {
        opposite[first] = k;
        opposite[k] = first;
      } else if (first != null) {
        if (opposite[first] >= 0) {
          opposite[opposite[first]] = MANY;
        }
        opposite[first] = MANY;
        opposite[k] = MANY;
      }
    }
    return opposite;
  }

  private static int next(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  private void orientFrom(int seed, int[] corners, int[] opposite, int[] own, boolean[] flipped) {
    Deque<Integer> waiting = new ArrayDeque<>(List.of(seed));
    own[seed] = count;
    while (!waiting.isEmpty()) {
      int t = waiting.pop();
      for (int k = 3 * t; k < 3 * t + 3; k++) {
        int other = opposite[k];
        if (other >= 0 && own[other / 3] == NONE) {
          own[other / 3] = count;
          flipped[other / 3] = flipped[t] != (corners[k] == corners[other]);
          waiting.push(other / 3);
        }
      }
    }
    count++;
  }

  /** Adds a triangle from each edge of a hole to the middle of that hole. */
  private void cover(List<int[]> edges, IntStream.Builder corners) {
    int[] ends = edges.stream().flatMapToInt(Arrays::stream).sorted().distinct().toArray();
    DisjointSets holes = new DisjointSets(ends.length);
    edges.forEach(
        edge -> holes.join(Arrays.binarySearch(ends, edge[0]), Arrays.binarySearch(ends, edge[1])));
    for (List<int[]> hole :
        edges.stream()
            .collect(Collectors.groupingBy(edge -> holes.find(Arrays.binarySearch(ends, edge[0]))))
            .values()) {
      Vector middle = Vector.ZERO;
      for (int[] edge : hole) {
        middle = middle.plus(vertices.get(edge[0]), 1.0 / hole.size());
        corners.add(edge[1]).add(edge[0]).add(vertices.size());
      }
      for (int[] edge : hole) {
        // Where parts touch, the faces of the other part already close the hole.
        if (edge[2] == NONE) {
          Vector spoke = vertices.get(edge[0]).minus(middle);
          coveredArea += spoke.cross(vertices.get(edge[1]).minus(middle)).length();
        }
      }
      vertices.add(middle);
    }
  }
}
