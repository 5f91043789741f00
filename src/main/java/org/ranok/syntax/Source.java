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
  private final Path folder;
  private final @Nullable Path file;
  private int @Nullable [] lineStarts;

  /** Files that the script names are looked for in {@code folder}. */
  public Source(String name, String text, Path folder) {
    this(name, text, folder, null);
  }

  private Source(String name, String text, Path folder, @Nullable Path file) {
    InputFile.checkSize(text.length(), name, "a script", MAX_MEGABYTES);
    this.file = file;
    this.name = name;
    this.text = Text.normalize(text);
    this.folder = folder;
  }

  public static Source read(Path file) {
    String text = InputFile.text(file, "a script", MAX_MEGABYTES);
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
