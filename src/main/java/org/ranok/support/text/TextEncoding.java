package org.ranok.support.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Detects the encoding of a text from its bytes. A text that is not valid Unicode is decoded in
 * each legacy code page, and the result that looks most like words is chosen.
 */
public final class TextEncoding {
  /** This code page is chosen unless another gives clearly more plausible text. */
  public static final String DEFAULT_LEGACY = "windows-1251";

  private static final List<String> LEGACY =
      List.of(DEFAULT_LEGACY, "IBM866", "KOI8-R", "windows-1252");

  /** This is added to the {@link Plausibility} score of the preferred code page. */
  private static final int PREFERENCE_BONUS = 1;

  private static final int UTF_16_SAMPLE = 4096;

  /** A guess uses up to this number of non-ASCII bytes, with a few neighbours of each. */
  private static final int MAX_SAMPLED_BYTES = 2000;

  private static final int CONTEXT_BYTES = 4;

  private TextEncoding() {}

  /** A text and its encoding, which is a guess if the bytes were not valid Unicode. */
  public record Decoded(String text, Charset charset, boolean isGuessed) {
    /** Returns a hint to add to an error that a wrong guess may have caused. */
    public Optional<Message> doubt() {
      if (!isGuessed) {
        return Optional.empty();
      }
      return Optional.of(
          charset.equals(UTF_8)
              ? Message.of("text.encoding.stray-bytes")
              : Message.of(
                  "text.encoding.guessed",
                  charset.name().replace("IBM", "CP").replace("windows", "Windows")));
    }
  }

  /** Decodes the bytes. If they are not Unicode, the code page {@code likely} is preferred. */
  public static Decoded decode(byte[] bytes, String likely) {
    Charset wide = wideCharset(bytes);
    if (wide != null) {
      return new Decoded(new String(bytes, wide), wide, false);
    }
    String utf8 = new String(bytes, UTF_8);
    if (utf8.indexOf('\uFFFD') < 0 || Arrays.equals(utf8.getBytes(UTF_8), bytes)) {
      return new Decoded(utf8, UTF_8, false);
    }
    Charset best =
        utf8.startsWith("\uFEFF") ? UTF_8 : mostPlausible(sample(bytes), Charset.forName(likely));
    return new Decoded(
        best.equals(UTF_8) ? withStrayBytes(bytes) : new String(bytes, best), best, true);
  }

  /** Detects UTF-16 or UTF-32 by a byte-order mark or by zero bytes, or else returns null. */
  public static @Nullable Charset wideCharset(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    int next = bytes.length < 4 ? -1 : (bytes[2] & 0xFF) << 8 | (bytes[3] & 0xFF);
    if ((mark == 0xFFFE && next == 0) || (mark == 0 && next == 0xFEFF)) {
      return Charset.forName(mark == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if (mark == 0xFFFE || (mark != 0xFEFF && looksLikeHighBytes(bytes, 1))) {
      return UTF_16LE;
    }
    return mark == 0xFEFF || looksLikeHighBytes(bytes, 0) ? UTF_16BE : null;
  }

  /** In UTF-16, every second byte of Latin text is 0, and of Cyrillic text 4. */
  private static boolean looksLikeHighBytes(byte[] bytes, int first) {
    int end = Math.min(bytes.length, UTF_16_SAMPLE);
    int found = 0;
    for (int i = first; i < end; i += 2) {
      found += bytes[i] == 0 || bytes[i] == 4 ? 1 : 0;
    }
    return found > end / 4;
  }

  private static Charset mostPlausible(byte[] sample, Charset likely) {
    String utf8 = new String(sample, UTF_8);
    long stray = utf8.chars().filter(c -> c == '\uFFFD').count();
    if (utf8.chars().filter(Plausibility::isUsualBeyondAscii).count() >= stray) {
      return UTF_8;
    }
    Charset best = likely.equals(UTF_8) ? Charset.forName(DEFAULT_LEGACY) : likely;
    int bestScore = Plausibility.of(new String(sample, best)) + PREFERENCE_BONUS;
    for (String name : LEGACY) {
      int score = Plausibility.of(new String(sample, Charset.forName(name)));
      if (score > bestScore) {
        best = Charset.forName(name);
        bestScore = score;
      }
    }
    return best;
  }

  /** Collects the first non-ASCII bytes, wherever they are, together with their neighbours. */
  private static byte[] sample(byte[] bytes) {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    int done = 0;
    for (int i = 0, found = 0; i < bytes.length && found < MAX_SAMPLED_BYTES; i++) {
      if (bytes[i] < 0) {
        found++;
        if (i - CONTEXT_BYTES > done) {
          sample.write('\n');
          done = i - CONTEXT_BYTES;
        }
        int end = Math.min(bytes.length, i + 1 + CONTEXT_BYTES);
        sample.write(bytes, done, end - done);
        done = end;
      }
    }
    return sample.toByteArray();
  }

  /** Decodes UTF-8, but reads invalid bytes in the default code page, their likeliest source. */
  private static String withStrayBytes(byte[] bytes) {
    Charset legacy = Charset.forName(DEFAULT_LEGACY);
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, legacy));
    }
    return out.flip().toString();
  }
}
