package org.ranok.numerics.meshing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The loops in which a surface cuts a cell's faces. Edge 3·c + a runs from corner c on axis a. */
final class CellLoops {
  /** Face 2·axis + side has these corners, anticlockwise from outside the cell. */
  private static final int[][] FACES = {
    {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
  };

  private static final int[][][] PLAIN =
      IntStream.range(0, 256).mapToObj(corners -> trace(corners, 0)).toArray(int[][][]::new);
  private static final int[] AMBIGUOUS =
      IntStream.range(0, 256).map(CellLoops::findAmbiguousFaces).toArray();

  private CellLoops() {}

  /** Returns a bit for each face whose corners are inside and outside in turn. */
  static int ambiguousFaces(int corners) {
    return AMBIGUOUS[corners];
  }

  /**
   * Returns the loops, each anticlockwise as seen from outside the body. The inside corners are
   * joined on the ambiguous faces that have a bit in {@code joined}.
   */
  static int[][] of(int corners, int joined) {
    return joined == 0 ? PLAIN[corners] : trace(corners, joined);
  }

  /** Tells whether a loop cuts a face twice, so that a fan from its vertex could lie in it. */
  static boolean cutsAFaceTwice(int[] loop) {
    int[] cuts = new int[6];
    for (int edge : loop) {
      for (int axis = 0; axis < 3; axis++) {
        cuts[2 * axis + ((edge / 3) >> axis & 1)] += edge % 3 == axis ? 0 : 1;
      }
    }
    return Arrays.stream(cuts).anyMatch(count -> count > 2);
  }

  private static int findAmbiguousFaces(int corners) {
    int faces = 0;
    for (int face = 0; face < 6; face++) {
      int changes = 0;
      for (int k = 0; k < 4; k++) {
        changes += isInside(corners, face, k) != isInside(corners, face, k + 1) ? 1 : 0;
      }
      faces |= changes == 4 ? 1 << face : 0;
    }
    return faces;
  }

  private static int[][] trace(int corners, int joined) {
    Map<Integer, Integer> next = new TreeMap<>();
    for (int face = 0; face < 6; face++) {
      int step = (joined >> face & 1) == 0 ? 1 : 3;
      for (int k = 0; k < 4; k++) {
        if (!isInside(corners, face, k) && isInside(corners, face, k + 1)) {
          int end = k + step;
          while (!isInside(corners, face, end) || isInside(corners, face, end + 1)) {
            end += step;
          }
          next.put(edgeOf(face, k), edgeOf(face, end));
        }
      }
    }
    List<int[]> loops = new ArrayList<>();
    while (!next.isEmpty()) {
      IntStream.Builder loop = IntStream.builder();
      for (int edge = next.keySet().iterator().next();
          next.containsKey(edge);
          edge = requireNonNull(next.remove(edge))) {
        loop.add(edge);
      }
      loops.add(loop.build().toArray());
    }
    return loops.toArray(int[][]::new);
  }

  private static boolean isInside(int corners, int face, int k) {
    return (corners >> FACES[face][k % 4] & 1) != 0;
  }

  private static int edgeOf(int face, int k) {
    int from = FACES[face][k % 4];
    int to = FACES[face][(k + 1) % 4];
    return 3 * (from & to) + Integer.numberOfTrailingZeros(from ^ to);
  }
}
