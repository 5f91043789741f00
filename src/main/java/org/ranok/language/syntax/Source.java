package org.ranok.language.syntax;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.support.io.InputFile;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;
import org.ranok.support.text.TextEncoding;

/** The text of a script, under the name that messages use for it. */
public final class Source {
  public static final int MAX_MEGABYTES = 16;
  private static final char SOFT_HYPHEN = '\u00AD';

  private final String name;
  private final String text;

  /** This is the text as it was given, if normalising changed its length, and else the text. */
  private final String original;

  private final Path folder;
  private final @Nullable Path file;
  private final @Nullable Message encodingDoubt;

  private int @Nullable [] lineStarts;
  private int @Nullable [] originalOffsets;

  /** Files that the script names are looked for in {@code folder}. */
  public Source(String name, String text, Path folder) {
    this(name, text, folder, null, null);
  }

  private Source(
      String name, String text, Path folder, @Nullable Path file, @Nullable Message encodingDoubt) {
    InputFile.checkSize(text.length(), name, InputFile.SCRIPT, MAX_MEGABYTES);
    this.file = file;
    this.name = name;
    String normal = Text.normalize(text);
    // Text that is copied from a PDF has soft hyphens where its words could be broken.
    this.text =
        normal.indexOf(SOFT_HYPHEN) < 0
            ? normal
            : normal.replaceAll("(?<=\\p{L})" + SOFT_HYPHEN + "(?=[\\p{L}\\d_])", "");
    original = this.text.length() == text.length() ? this.text : text;
    this.folder = folder;
    this.encodingDoubt = encodingDoubt;
  }

  public static Source read(Path file) {
    return decode(
        InputFile.bytes(file, InputFile.SCRIPT, MAX_MEGABYTES),
        file.toString(),
        TextEncoding.DEFAULT_LEGACY,
        file);
  }

  /** Decodes a script that is in no file. {@code likelyLegacy} is the code page to prefer. */
  public static Source decode(byte[] bytes, String name, String likelyLegacy) {
    return decode(bytes, name, likelyLegacy, null);
  }

  private static Source decode(
      byte[] bytes, String name, String likelyLegacy, @Nullable Path file) {
    TextEncoding.Decoded decoded = Text.decode(bytes, name, InputFile.SCRIPT, likelyLegacy);
    String text = decoded.text();
    // No script begins with one of these. Testing every script for other formats would be slow.
    if (!text.isBlank() && "<{%09".indexOf(text.stripLeading().charAt(0)) >= 0) {
      Text.refuseKnownFormat(bytes, name, InputFile.SCRIPT);
    }
    return new Source(
        name,
        text,
        file == null ? Path.of("") : file.resolveSibling(""),
        file,
        decoded.doubt().orElse(null));
  }

  /** Returns a hint if the encoding was guessed and this line has characters beyond ASCII. */
  @Nullable Message encodingDoubt(int line) {
    if (encodingDoubt == null) {
      return null;
    }
    String written = text.substring(startOfLine(line), endOfLine(line));
    return written.chars().anyMatch(c -> c > Byte.MAX_VALUE) ? encodingDoubt : null;
  }

  /** Returns the file that the script was read from, if any. */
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

  /** Returns the number of the line that holds an offset, counted from 1. */
  int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Maps an offset back to the text as it was given, with its byte-order marks and CR LF pairs. */
  synchronized int originalOffset(int offset) {
    if (original.length() == text.length()) {
      return offset;
    }
    if (originalOffsets == null) {
      originalOffsets = new int[text.length() + 1];
      int at = 0;
      for (int i = 0; i < text.length(); i++) {
        while (original.charAt(at) == '\uFEFF'
            || original.charAt(at) == '\u001A'
            || (text.charAt(i) != '\n' && original.charAt(at) != text.charAt(i))) {
          at++;
        }
        originalOffsets[i] = at;
        at += original.startsWith("\r\r\n", at) ? 3 : original.startsWith("\r\n", at) ? 2 : 1;
      }
      originalOffsets[text.length()] = at;
    }
    return originalOffsets[offset];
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
