package org.ranok.support.concurrent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CacheTest {
  private record Square(int side) implements Cache.Key<Integer> {}

  private final List<Integer> made = new ArrayList<>();

  @Test
  void theEntryThatWentUnusedForLongestIsDropped() {
    Cache cache = new Cache(2);

    assertThat(IntStream.of(1, 2, 1, 3, 1, 2).map(side -> square(cache, side)))
        .containsExactly(1, 4, 1, 9, 1, 4);
    assertThat(made).containsExactly(1, 2, 3, 2);
  }

  @Test
  void aCopyHasTheEntriesAndAddsNoneToTheOriginal() {
    Cache cache = new Cache(9);
    square(cache, 1);
    Cache copy = cache.copy();
    square(copy, 1);
    square(copy, 2);
    square(cache, 2);

    assertThat(made).containsExactly(1, 2, 2);
  }

  private int square(Cache cache, int side) {
    return cache.get(
        new Square(side),
        () -> {
          made.add(side);
          return side * side;
        });
  }
}
