package org.ranok.support.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;
import org.ranok.support.text.TextEncoding;

/**
 * Reads the lines of a stream as they arrive. Unless the stream is UTF-16 or UTF-32, each line is
 * decoded separately, because the first bytes that reveal the encoding may come late.
 */
public final class TextLines {
  private static final int BUFFER_SIZE = 1 << 16;

  private final InputStream in;
  private final String name;
  private final Message kind;
  private final int maxMegabytes;
  private final char[] buffer = new char[BUFFER_SIZE];
  private @Nullable Reader reader;
  private boolean isWide;
  private String legacy;
  private int position;
  private int end;
  private boolean afterReturn;
  private long charsRead;
  private long lineNumber;

  /** The size limit is for the whole stream. {@code likelyLegacy} is the preferred code page. */
  public TextLines(
      InputStream in, String name, Message kind, int maxMegabytes, String likelyLegacy) {
    this.in = in;
    this.name = name;
    this.kind = kind;
    this.maxMegabytes = maxMegabytes;
    legacy = likelyLegacy;
  }

  /** Returns the next line, or null at the end of the stream. */
  public @Nullable String next() {
    StringBuilder line = new StringBuilder();
    boolean isAscii = true;
    while (position < end || fill()) {
      char c = buffer[position++];
      boolean endsCrLf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c != '\n' && c != '\r') {
        line.append(c);
        isAscii &= c <= Byte.MAX_VALUE;
      } else if (!endsCrLf) {
        return decodeLine(line.toString(), isAscii);
      }
    }
    return line.isEmpty() ? null : decodeLine(line.toString(), isAscii);
  }

  /** Returns the place of the line that was read last. */
  public DataPlace place() {
    return DataPlace.of(name).at(DataPlace.Unit.LINE, lineNumber);
  }

  public InputException error(Message problem) {
    return place().error(problem);
  }

  private String decodeLine(String line, boolean isAscii) {
    lineNumber++;
    String text = line;
    if (!isWide && !isAscii) {
      TextEncoding.Decoded decoded = TextEncoding.decode(line.getBytes(ISO_8859_1), legacy);
      if (!decoded.charset().equals(UTF_8)) {
        // Later lines prefer this code page, so that a name is decoded alike in all of them.
        legacy = decoded.charset().name();
      }
      text = decoded.text();
    }
    if (!Text.isText(text)) {
      throw Text.notText(name, kind);
    }
    return text.replace('\uFEFF', ' ').replace('\u001A', ' ');
  }

  private boolean fill() {
    Cancelled.check();
    try {
      if (reader == null) {
        reader = open();
      }
      position = 0;
      end = Math.max(0, reader.read(buffer));
    } catch (IOException e) {
      throw InputException.cannotRead(name, e);
    }
    charsRead += end;
    InputFile.checkSize(charsRead, name, kind, maxMegabytes);
    return end > 0;
  }

  private Reader open() throws IOException {
    byte[] start = new byte[BUFFER_SIZE];
    start = Arrays.copyOf(start, Math.max(0, in.read(start)));
    Charset wide = TextEncoding.wideCharset(start);
    isWide = wide != null;
    if (!Text.isText(new String(start, ISO_8859_1))) {
      Text.refuseKnownFormat(start, name, kind);
    }
    PushbackInputStream whole = new PushbackInputStream(in, start.length + 1);
    whole.unread(start);
    return new InputStreamReader(whole, wide == null ? ISO_8859_1 : wide);
  }
}
