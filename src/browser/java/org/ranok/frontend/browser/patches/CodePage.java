package org.ranok.frontend.browser.patches;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import org.teavm.jso.JSBody;

/** A single-byte character set that can only decode. It uses the browser's tables. */
final class CodePage extends Charset {
  CodePage(String name) {
    super(name, new String[0]);
  }

  @Override
  public boolean contains(Charset other) {
    return equals(other);
  }

  @Override
  public CharsetEncoder newEncoder() {
    throw new UnsupportedOperationException(name());
  }

  @Override
  public CharsetDecoder newDecoder() {
    String letters = letters(name());
    return new CharsetDecoder(this, 1, 1) {
      @Override
      protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        while (in.hasRemaining() && out.hasRemaining()) {
          out.put(letters.charAt(in.get() & 0xFF));
        }
        return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
      }
    };
  }

  @JSBody(
      params = "name",
      script = "return new TextDecoder(name).decode(Uint8Array.from(Array(256).keys()));")
  private static native String letters(String name);
}
