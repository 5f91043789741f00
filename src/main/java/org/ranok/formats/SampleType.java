package org.ranok.formats;

import java.nio.ByteBuffer;

/** The way in which one number is stored in a binary file. */
public record SampleType(Kind kind, int bytes) {
  /** The kinds of number. */
  public enum Kind {
    SIGNED,
    UNSIGNED,
    FLOAT
  }

  public boolean isSupported() {
    return bytes == 4 || bytes == 8 || (kind != Kind.FLOAT && (bytes == 1 || bytes == 2));
  }

  public double read(ByteBuffer buffer, int at) {
    if (kind == Kind.FLOAT) {
      return bytes == 4 ? buffer.getFloat(at) : buffer.getDouble(at);
    }
    long signed =
        switch (bytes) {
          case 1 -> buffer.get(at);
          case 2 -> buffer.getShort(at);
          case 4 -> buffer.getInt(at);
          default -> buffer.getLong(at);
        };
    return ofBits(signed);
  }

  /** Returns the value of an integer's bits, whether or not their sign has been extended. */
  public double ofBits(long bits) {
    long signed = bits << (Long.SIZE - 8 * bytes) >> (Long.SIZE - 8 * bytes);
    return kind == Kind.UNSIGNED && signed < 0 ? signed + Math.scalb(1.0, 8 * bytes) : signed;
  }
}
