package org.ranok.base;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Lines of a stream as they arrive, decoded by {@link Text}. */
public final class TextLines {
  private final InputStream in;
  private final String name;
  private final int mostMegabytes;
  private final Deque<String> ready = new ArrayDeque<>();

  public TextLines(InputStream in, String name, int mostMegabytes) {
    this.in = new BufferedInputStream(in);
    this.name = name;
    this.mostMegabytes = mostMegabytes;
  }

  /** Null at the end. */
  public @Nullable String next() {
    try {
      if (ready.isEmpty()) {
        Text.decode(nextPiece(), name).lines().forEach(ready::add);
      }
      return ready.poll();
    } catch (IOException e) {
      throw InputException.cannot("read", name, e);
    }
  }

  /** One line; but UTF-16, whose bytes cannot be cut at a line feed, is read to its end. */
  private byte[] nextPiece() throws IOException {
    ByteArrayOutputStream piece = new ByteArrayOutputStream();
    boolean wide = false;
    for (int next = in.read(); next >= 0; next = next == '\n' && !wide ? -1 : in.read()) {
      wide |= next == 0 || (next >= 0xFE && piece.size() == 0);
      piece.write(next);
      InputFile.checkSize(piece.size(), name, "a line", mostMegabytes);
    }
    return piece.toByteArray();
  }
}
