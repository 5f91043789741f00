package org.ranok.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ranok.graphics.picture.Colours;

/**
 * Chooses at most 256 colours for a GIF frame. The commonest are kept exactly, so that plain areas
 * do not flicker from frame to frame.
 */
final class Palette {
  /** The entry for pixels that are more than half transparent. */
  static final int TRANSPARENT = 255;

  private final List<Integer> colours = new ArrayList<>();
  private final Map<Integer, Integer> entries = new HashMap<>();

  /** The bands hold the frame's pixels as 0xRRGGBB. */
  Palette(Iterable<int[]> bands) {
    Map<Integer, long[]> counts = new HashMap<>();
    for (int[] pixels : bands) {
      int start = 0;
      for (int i = 1; i <= pixels.length; i++) {
        if (i == pixels.length || pixels[i] != pixels[start]) {
          counts.computeIfAbsent(pixels[start] & 0xFFFFFF, colour -> new long[1])[0] += i - start;
          start = i;
        }
      }
    }
    List<Integer> commonestFirst =
        counts.entrySet().stream()
            .sorted(
                Comparator.comparingLong((Map.Entry<Integer, long[]> entry) -> -entry.getValue()[0])
                    .thenComparing(Map.Entry::getKey))
            .map(Map.Entry::getKey)
            .toList();
    int spacing = 0;
    while (!choose(commonestFirst, spacing)) {
      spacing += 1 + spacing / 4;
    }
    commonestFirst.forEach(colour -> entries.put(colour, nearest(colour)));
  }

  int[] colours() {
    return IntStream.rangeClosed(0, TRANSPARENT)
        .map(k -> k < colours.size() ? colours.get(k) : Colours.WHITE)
        .toArray();
  }

  int entryOf(int pixel) {
    return entries.getOrDefault(pixel & 0xFFFFFF, 0);
  }

  /**
   * Takes each colour that differs by more than the spacing from all that are already taken.
   * Returns false if they do not fit in the palette.
   */
  private boolean choose(List<Integer> candidates, int spacing) {
    colours.clear();
    for (int candidate : candidates) {
      if (colours.isEmpty()
          || Colours.difference(candidate, colours.get(nearest(candidate))) > spacing) {
        if (colours.size() == TRANSPARENT) {
          return false;
        }
        colours.add(candidate);
      }
    }
    return true;
  }

  private int nearest(int colour) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int k = 0; k < colours.size(); k++) {
      int difference = Colours.difference(colour, colours.get(k));
      if (difference < least) {
        best = k;
        least = difference;
      }
    }
    return best;
  }
}
