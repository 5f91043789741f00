package org.ranok.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;

/** The one decoder of users' text, however it was saved. */
public final class Text {
  private static final int SAMPLE = 4096;

  private Text() {}

  /**
   * Reads UTF-8, UTF-16 with or without a mark, or else Windows-1251. The result has no byte-order
   * mark and its line ends are all {@code \n}. What is not text is refused under {@code name}.
   */
  public static String decode(byte[] bytes, String name) {
    refuseKnownFormats(bytes, name);
    String text = normalize(new String(bytes, charset(bytes)));
    checkIsText(text, name);
    return text;
  }

  public static void checkIsText(String text, String name) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < '\t' || (c > '\r' && c < ' ' && c != '\u001A')) {
        throw new InputException(Message.of("text.text.not-text-file-save", name));
      }
    }
  }

  /** Drops byte-order marks and the DOS end-of-file mark, and makes all line ends {@code \n}. */
  public static String normalize(String text) {
    return text.replace("\uFEFF", "")
        .replace("\u001A", "")
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace('\u0085', '\n')
        .replace('\u2028', '\n')
        .replace('\u2029', '\n')
        .replace('\u000B', '\n');
  }

  /** The text in quotes, cut short if it is long, for a message. */
  public static String quote(String text) {
    return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
  }

  /** Of a whole file, or of its beginning if that does not end inside a character. */
  public static Charset charset(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (mark == 0xFFFE || (mark != 0xFEFF && looksLikeHighBytes(bytes, 1))) {
      return UTF_16LE;
    }
    if (mark == 0xFEFF || looksLikeHighBytes(bytes, 0)) {
      return UTF_16BE;
    }
    String utf8 = new String(bytes, UTF_8);
    boolean valid =
        mark == 0xEFBB || utf8.indexOf('\uFFFD') < 0 || Arrays.equals(utf8.getBytes(UTF_8), bytes);
    return valid ? UTF_8 : Charset.forName("windows-1251");
  }

  /** In UTF-16, every second byte of Latin text is 0, and of Cyrillic text 4. */
  private static boolean looksLikeHighBytes(byte[] bytes, int first) {
    int end = Math.min(bytes.length, SAMPLE);
    int found = 0;
    for (int i = first; i < end; i += 2) {
      found += bytes[i] == 0 || bytes[i] == 4 ? 1 : 0;
    }
    return found > end / 4;
  }

  /** Names a picture, a document or an archive that was given in place of text. */
  public static void refuseKnownFormats(byte[] bytes, String name) {
    String start = new String(bytes, 0, Math.min(bytes.length, 8), ISO_8859_1);
    if (start.startsWith("\u0089PNG") || start.startsWith("ÿØÿ") || start.startsWith("GIF8")) {
      throw new InputException(Message.of("text.text.picture-not-text-file", name));
    }
    if (start.startsWith("PK\3\4") || start.startsWith("ÐÏ\21à") || start.startsWith("{\\rtf")) {
      throw new InputException(Message.of("text.text.word-excel-document-archive", name));
    }
    if (start.startsWith("%PDF")) {
      throw new InputException(Message.of("text.text.pdf-document-not-text", name));
    }
  }
}
