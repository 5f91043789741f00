package org.ranok.graphics.picture;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.ranok.support.io.Resources;

/**
 * The shapes of letters, from glyphs.gz, which src/build/MakeGlyphs.java writes. A system's fonts
 * may be missing, and differ from one machine to the next.
 */
public final class Glyphs {
  /** The stored bitmaps have this em in pixels, these rows, and a digit's middle at this row. */
  static final int EM = 48;

  static final int ROWS = 60;
  static final double MIDDLE = 28.5;

  /** The baseline lies this many ems below the middle of the digits. */
  public static final double BASELINE_DROP = (46 - MIDDLE) / EM;

  /** A letter's coverage, 0..255, in {@link #ROWS} rows. Its width is also its advance. */
  static final class Glyph {
    final int width;
    final byte[] cover;

    private Glyph(int width, byte[] cover) {
      this.width = width;
      this.cover = cover;
    }
  }

  private static final Map<Character, Glyph> GLYPHS = load();

  private Glyphs() {}

  static Glyph of(char letter) {
    return requireNonNull(GLYPHS.get(GLYPHS.containsKey(letter) ? letter : '?'));
  }

  /** Returns the characters of a text that have no shape, and are drawn as question marks. */
  public static String missingFrom(String text) {
    return text.codePoints()
        .filter(letter -> letter > Character.MAX_VALUE || !GLYPHS.containsKey((char) letter))
        .distinct()
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  static double width(String text, double em) {
    return text.chars().map(letter -> of((char) letter).width).sum() * em / EM;
  }

  static double widest(List<String> texts, double em) {
    return texts.stream().mapToDouble(text -> width(text, em)).max().orElse(0);
  }

  private static Map<Character, Glyph> load() {
    Map<Character, Glyph> glyphs = new HashMap<>();
    InputStream stored =
        new ByteArrayInputStream(Resources.bytes("/org/ranok/graphics/picture/glyphs.gz"));
    try (DataInputStream in = new DataInputStream(new GZIPInputStream(stored))) {
      for (int count = in.readInt(); count > 0; count--) {
        char letter = in.readChar();
        int width = in.readUnsignedByte();
        glyphs.put(letter, new Glyph(width, in.readNBytes(width * ROWS)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return glyphs;
  }
}
