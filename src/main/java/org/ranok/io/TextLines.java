package org.ranok.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ranok.concurrent.Cancelled;
import org.ranok.text.DataPlace;
import org.ranok.text.InputException;
import org.ranok.text.Message;
import org.ranok.text.Text;

/** Lines of a stream as they arrive, decoded as {@link Text} judges from its first bytes. */
public final class TextLines {
  private static final int SAMPLE = 1 << 16;

  private final InputStream in;
  private final String name;
  private final int maxMegabytes;
  private final char[] buffer = new char[SAMPLE];
  private @Nullable Reader reader;
  private int at;
  private int end;
  private boolean afterReturn;
  private long read;
  private long number;

  /** The limit is on the whole stream. */
  public TextLines(InputStream in, String name, int maxMegabytes) {
    this.in = in;
    this.name = name;
    this.maxMegabytes = maxMegabytes;
  }

  /** Null at the end. */
  public @Nullable String next() {
    StringBuilder line = new StringBuilder();
    while (at < end || fill()) {
      char c = buffer[at++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c != '\n' && c != '\r') {
        line.append(c == '\uFEFF' || c == '\u001A' ? ' ' : c);
      } else if (!secondHalf) {
        return finished(line);
      }
    }
    return line.isEmpty() ? null : finished(line);
  }

  /** An error that names the stream and the line last read. */
  public InputException error(Message problem) {
    return DataPlace.of(name).at(DataPlace.Unit.LINE, number).error(problem);
  }

  private String finished(StringBuilder line) {
    number++;
    String text = line.toString();
    Text.checkIsText(text, name);
    return text;
  }

  private boolean fill() {
    Cancelled.check();
    try {
      reader = reader == null ? open() : reader;
      at = 0;
      end = Math.max(0, reader.read(buffer));
    } catch (IOException e) {
      throw InputException.cannotRead(name, e);
    }
    read += end;
    InputFile.checkSize(read, name, Message.of("io.text-lines.such-text"), maxMegabytes);
    return end > 0;
  }

  private Reader open() throws IOException {
    byte[] start = new byte[SAMPLE];
    int length = Math.max(0, in.read(start));
    int whole = length;
    while (whole > Math.max(2, length - 4) && start[whole - 1] < 0) {
      whole--;
    }
    byte[] sample = Arrays.copyOf(start, whole);
    Text.refuseKnownFormats(sample, name);
    return new InputStreamReader(
        new SequenceInputStream(new ByteArrayInputStream(start, 0, length), in),
        Text.charset(sample));
  }
}
