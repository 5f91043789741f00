package org.ranok.numerics.meshing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The loops in which a surface cuts the faces of a cell. An edge is named 3·corner + axis, by its
 * first corner.
 */
final class CellLoops {
  /** Face 2·axis + side has these corners, anticlockwise from outside the cell. */
  private static final int[][] FACES = {
    {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
  };

  private static final int[][][] PLAIN =
      IntStream.range(0, 256).mapToObj(corners -> trace(corners, 0)).toArray(int[][][]::new);
  private static final int[] AMBIGUOUS =
      IntStream.range(0, 256)
          .map(
              corners ->
                  IntStream.range(0, 6)
                      .map(
                          face ->
                              IntStream.range(0, 4)
                                      .allMatch(
                                          k ->
                                              isInside(corners, face, k)
                                                  != isInside(corners, face, k + 1))
                                  ? 1 << face
                                  : 0)
                      .sum())
          .toArray();

  private CellLoops() {}

  /** A bit for each face whose corners are inside and outside in turn. */
  static int ambiguousFaces(int corners) {
    return AMBIGUOUS[corners];
  }

  /**
   * Each runs anticlockwise from outside the body. On the ambiguous faces that have a bit in {@code
   * joined}, the inside corners are joined.
   */
  static int[][] of(int corners, int joined) {
    return joined == 0 ? PLAIN[corners] : trace(corners, joined);
  }

  /**
   * Whether a loop cuts one face twice, so that a fan from its own vertex could lie in that face.
   */
  static boolean cutsAFaceTwice(int[] loop) {
    return IntStream.range(0, 6)
        .anyMatch(
            face ->
                Arrays.stream(loop)
                        .filter(
                            edge ->
                                edge % 3 != face / 2 && ((edge / 3) >> (face / 2) & 1) == face % 2)
                        .count()
                    > 2);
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
