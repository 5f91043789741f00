package org.ranok.frontend.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * On Windows, Java gets its arguments in the ANSI code page, with a ? for any other letter, and
 * then takes that for a wildcard. The environment is Unicode, so ranok.cmd passes the line there
 * too.
 */
final class WindowsArguments {
  static final String VARIABLE = "RANOK_COMMAND_LINE";

  private WindowsArguments() {}

  /**
   * Java's own arguments, which have their wildcards expanded, unless letters were lost in them.
   */
  static String[] recovered(String[] given, @Nullable String line, String codePage) {
    if (line == null
        || !Charset.isSupported(codePage)
        || Charset.forName(codePage).newEncoder().canEncode(line)) {
      return given;
    }
    return split(line).toArray(new String[0]);
  }

  /** As Microsoft's C runtime does: backslashes are plain unless they stand before a quote. */
  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    boolean isQuoted = false;
    int backslashes = 0;
    for (char c : (line + " ").toCharArray()) {
      if (!isQuoted && (c == ' ' || c == '\t')) {
        if (word != null) {
          words.add(word.toString());
        }
        word = null;
      } else {
        word = word == null ? new StringBuilder() : word;
        if (c == '"') {
          word.setLength(word.length() - (backslashes + 1) / 2);
          isQuoted ^= backslashes % 2 == 0;
        }
        word.append(c != '"' || backslashes % 2 == 1 ? String.valueOf(c) : "");
      }
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    if (word != null) {
      // A quote that is never closed ends with the line.
      words.add(word.substring(0, word.length() - 1));
    }
    return words;
  }
}
