package org.ranok.geometry.mesh;

import java.util.stream.IntStream;

/** The union–find structure, which keeps numbers in sets that can be joined. */
final class DisjointSets {
  private final int[] parents;

  DisjointSets(int count) {
    parents = IntStream.range(0, count).toArray();
  }

  /** Returns the representative of the member's set. */
  int find(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  void join(int one, int other) {
    parents[find(one)] = find(other);
  }
}
