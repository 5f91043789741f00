package org.ranok.formats;

import java.util.ArrayList;
import java.util.List;

/** Splits a line at white space. */
final class Words {
  private Words() {}

  /** Up to any comment, which begins with #. */
  static List<String> of(String line) {
    List<String> words = new ArrayList<>();
    int end = line.indexOf('#') < 0 ? line.length() : line.indexOf('#');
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
