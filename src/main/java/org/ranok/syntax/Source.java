package org.ranok.syntax;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.io.InputFile;
import org.ranok.text.Text;

/** The text of a script, under the name that messages use for it. */
public final class Source {
  public static final int MAX_MEGABYTES = 16;

  private final String name;
  private final String text;

  /** As it was given, if that differs in more than the kind of its line ends. */
  private final String original;

  private final Path folder;
  private final @Nullable Path file;
  private int @Nullable [] lineStarts;
  private int @Nullable [] keptOffsets;

  /** Files that the script names are looked for in {@code folder}. */
  public Source(String name, String text, Path folder) {
    this(name, text, folder, null);
  }

  private Source(String name, String text, Path folder, @Nullable Path file) {
    InputFile.checkSize(text.length(), name, InputFile.SCRIPT, MAX_MEGABYTES);
    this.file = file;
    this.name = name;
    this.text = Text.normalize(text);
    original = this.text.length() == text.length() ? this.text : text;
    this.folder = folder;
  }

  public static Source read(Path file) {
    String text = InputFile.text(file, InputFile.SCRIPT, MAX_MEGABYTES);
    return new Source(file.toString(), text, file.resolveSibling(""), file);
  }

  /** The file that it was read from, if any. */
  public @Nullable Path file() {
    return file;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public Path folder() {
    return folder;
  }

  /** Counted from 1. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /**
   * Where an offset lies in the text as it was given, with any byte-order marks and longer line
   * ends.
   */
  public synchronized int originalOffset(int offset) {
    if (original.length() == text.length()) {
      return offset;
    }
    if (keptOffsets == null) {
      keptOffsets = new int[text.length() + 1];
      int at = 0;
      for (int i = 0; i < text.length(); i++) {
        while (original.charAt(at) == '\uFEFF'
            || original.charAt(at) == '\u001A'
            || (text.charAt(i) != '\n' && original.charAt(at) != text.charAt(i))) {
          at++;
        }
        keptOffsets[i] = at;
        at += original.startsWith("\r\r\n", at) ? 3 : original.startsWith("\r\n", at) ? 2 : 1;
      }
      keptOffsets[text.length()] = at;
    }
    return keptOffsets[offset];
  }

  int startOfLine(int line) {
    return lineStarts()[line - 1];
  }

  int endOfLine(int line) {
    return line < lineStarts().length ? startOfLine(line + 1) - 1 : text.length();
  }

  private synchronized int[] lineStarts() {
    if (lineStarts == null) {
      lineStarts =
          IntStream.rangeClosed(0, text.length())
              .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
              .toArray();
    }
    return lineStarts;
  }
}
