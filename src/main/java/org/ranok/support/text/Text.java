package org.ranok.support.text;

import java.io.ByteArrayOutputStream;
import java.util.Optional;

/** Decodes users' text in whatever encoding it was saved, and refuses what is not text. */
public final class Text {
  /** No encoding of text has a run of zero bytes this long. */
  private static final int MIN_ZEROED_BYTES = 8;

  private static final int MAX_QUOTED_LENGTH = 40;

  private Text() {}

  /**
   * Decodes a file's bytes and {@linkplain #normalize normalises} the text. If they are not text,
   * the error gives the file's name and the {@code kind} of file that was expected.
   */
  public static TextEncoding.Decoded decode(
      byte[] bytes, String name, Message kind, String likelyLegacy) {
    TextEncoding.Decoded decoded = TextEncoding.decode(bytes, likelyLegacy);
    String text = normalize(decoded.text());
    if (!isText(text)) {
      if (isTextWithZeroedParts(bytes)) {
        throw damaged(name);
      }
      refuseKnownFormat(bytes, name, kind);
      throw notText(name, kind);
    }
    return new TextEncoding.Decoded(text, decoded.charset(), decoded.isGuessed());
  }

  /** A crash or an unfinished download leaves runs of zeros where a part of a file should be. */
  private static boolean isTextWithZeroedParts(byte[] bytes) {
    ByteArrayOutputStream rest = new ByteArrayOutputStream();
    int kept = 0;
    int zeros = 0;
    for (int i = 0; i <= bytes.length; i++) {
      if (i < bytes.length && bytes[i] == 0) {
        zeros++;
        continue;
      }
      if (zeros >= MIN_ZEROED_BYTES) {
        rest.write(bytes, kept, i - zeros - kept);
        kept = i;
      }
      zeros = 0;
    }
    rest.write(bytes, kept, bytes.length - kept);
    return rest.size() > 0
        && rest.size() < bytes.length
        && isText(TextEncoding.decode(rest.toByteArray(), TextEncoding.DEFAULT_LEGACY).text());
  }

  public static InputException damaged(Object file) {
    return new DataFileException(file, Message.of("text.file.damaged", file));
  }

  public static void refuseKnownFormat(byte[] bytes, String name, Message kind) {
    Optional<KnownFormat> format = KnownFormat.of(bytes, name);
    if (format.isPresent()) {
      throw format.get().refusal(name, kind);
    }
  }

  public static InputException notText(String name, Message kind) {
    return new DataFileException(name, Message.of("text.file.not-text", name, kind));
  }

  public static boolean isText(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < '\t' || (c > '\r' && c < ' ' && c != '\u001A')) {
        return false;
      }
    }
    return true;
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

  /** Puts the text in quotes for a message, and shortens it if it is long. */
  public static String quote(String text) {
    return "'"
        + (text.length() > MAX_QUOTED_LENGTH ? text.substring(0, MAX_QUOTED_LENGTH) + "..." : text)
        + "'";
  }
}
