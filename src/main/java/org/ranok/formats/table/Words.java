package org.ranok.formats.table;

import java.util.ArrayList;
import java.util.List;

/** Splits a line at white space. */
public final class Words {
  private Words() {}

  /** Returns the words up to any comment, which begins with #. */
  public static List<String> of(String line) {
    List<String> words = new ArrayList<>();
    int end = line.indexOf('#');
    // Microsoft's runtime prints a NaN as 1.#QNAN.
    while (end > 1 && line.startsWith("1.#", end - 2)) {
      end = line.indexOf('#', end + 1);
    }
    if (end < 0) {
      end = line.length();
    }
    for (int start = 0, i = 0; i <= end; i++) {
      if (i == end || line.charAt(i) <= ' ' || line.charAt(i) == '\u00A0') {
        if (start < i) {
          words.add(line.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }
}
