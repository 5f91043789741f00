package org.ranok.frontend.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recovers the arguments that Windows damages. Java gets them in the ANSI code page, with ? for any
 * other letter, and expands that as a wildcard. So ranok.cmd also passes the command line in an
 * environment variable, which is Unicode.
 */
final class WindowsArguments {
  static final String VARIABLE = "RANOK_COMMAND_LINE";

  private WindowsArguments() {}

  /** Returns Java's own arguments, with wildcards expanded, unless they have lost letters. */
  static String[] recovered(String[] given, @Nullable String line, String codePage) {
    if (line == null
        || !Charset.isSupported(codePage)
        || Charset.forName(codePage).newEncoder().canEncode(line)) {
      return given;
    }
    return split(line).toArray(new String[0]);
  }

  /** Splits as Microsoft's C runtime does, where backslashes are special only before a quote. */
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
        if (word == null) {
          word = new StringBuilder();
        }
        if (c == '"') {
          word.setLength(word.length() - (backslashes + 1) / 2);
          isQuoted ^= backslashes % 2 == 0;
        }
        if (c != '"' || backslashes % 2 == 1) {
          word.append(c);
        }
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
