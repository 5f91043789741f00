package org.ranok.frontend.browser.patches;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Adds the method of String that TeaVM lacks. */
public final class StringPatch {
  private StringPatch() {}

  public static Stream<String> lines(@Self String text) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\r') {
        lines.add(text.substring(start, i));
        i += text.startsWith("\r\n", i) ? 1 : 0;
        start = i + 1;
      }
    }
    if (start < text.length()) {
      lines.add(text.substring(start));
    }
    return lines.stream();
  }
}
