package org.ranok.frontend.repl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.InputException;
import org.ranok.support.text.TextEncoding;

/** Repairs the file of typed lines, because JLine fails on a malformed byte or line. */
final class HistoryFile {
  /** A larger file cannot be a history of typed lines, and is left alone. */
  private static final long MAX_BYTES = 16 << 20;

  private static final String DAMAGED = "\uFFFD";

  private HistoryFile() {}

  /** Returns the repaired file, or nothing if it is unusable. History then stays in memory. */
  static Optional<Path> repairedIn(Path home) {
    Path file = home.resolve(".ranok_history");
    if (!Files.exists(file)) {
      return Optional.of(file).filter(any -> Files.isWritable(home));
    }
    try {
      if (!Files.isRegularFile(file) || !Files.isWritable(file) || Files.size(file) > MAX_BYTES) {
        return Optional.empty();
      }
      byte[] bytes = Files.readAllBytes(file);
      String repaired =
          new String(bytes, ISO_8859_1)
              .lines()
              .map(HistoryFile::decoded)
              .filter(line -> !line.isBlank())
              .map(line -> withTime(line) + System.lineSeparator())
              .collect(Collectors.joining());
      if (!repaired.equals(new String(bytes, UTF_8)) || repaired.contains(DAMAGED)) {
        OutputFile.writeText(file, repaired);
      }
      return Optional.of(file);
    } catch (IOException | InputException unusable) {
      return Optional.empty();
    }
  }

  /** JLine expects a time stamp before each line. */
  private static String withTime(String line) {
    return line.matches("(?s)[0-9]{1,18}:.*") ? line : "0:" + line;
  }

  /** Decodes a line, given one char for each byte, as UTF-8 or else in the legacy code page. */
  private static String decoded(String line) {
    byte[] bytes = line.getBytes(ISO_8859_1);
    String text = new String(bytes, UTF_8);
    String whole = text.endsWith(DAMAGED) ? text.substring(0, text.length() - 1) : text;
    String readable =
        whole.contains(DAMAGED)
            ? new String(bytes, Charset.forName(TextEncoding.DEFAULT_LEGACY))
            : whole;
    // JLine would take a final backslash for the start of an escape.
    return readable.replaceAll("[\\x00\\uFEFF]|(?<!\\\\)\\\\$", "");
  }
}
