package org.ranok.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Compresses a GIF frame of 256 colours by LZW, and writes the codes in data blocks. */
final class GifCompression {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int MAX_CODES = 4096;
  private static final int MAX_BLOCK = 255;

  private static final int NO_CODE = -1;

  private final OutputStream out;
  private final byte[] block = new byte[MAX_BLOCK];

  /** Maps a string's code and the next pixel to the code of the longer string, or to 0. */
  private final short[] dictionary = new short[MAX_CODES << Byte.SIZE];

  private int blockLength;
  private int pending;
  private int pendingBits;
  private int lastCode = END;

  /** The code of the pixels that have been added but not yet written. */
  private int code = NO_CODE;

  GifCompression(OutputStream out) throws IOException {
    this.out = out;
    out.write(Byte.SIZE);
    emit(CLEAR);
  }

  /** Adds the next pixel, as an entry of the palette. */
  void add(int entry) throws IOException {
    if (code == NO_CODE) {
      code = entry;
      return;
    }
    int key = code << Byte.SIZE | entry;
    if (dictionary[key] != 0) {
      code = dictionary[key];
      return;
    }
    emit(code);
    code = entry;
    if (lastCode < MAX_CODES - 1) {
      dictionary[key] = (short) ++lastCode;
    } else {
      emit(CLEAR);
      Arrays.fill(dictionary, (short) 0);
      lastCode = END;
    }
  }

  void finish() throws IOException {
    emit(code);
    // The reader adds a code after this one too, and may widen its codes for it.
    lastCode = Math.min(lastCode + 1, MAX_CODES - 1);
    emit(END);
    if (pendingBits > 0) {
      append(pending);
    }
    if (blockLength > 0) {
      writeBlock();
    }
    out.write(0);
  }

  private void emit(int next) throws IOException {
    pending |= next << pendingBits;
    pendingBits += Integer.SIZE - Integer.numberOfLeadingZeros(lastCode);
    for (; pendingBits >= Byte.SIZE; pendingBits -= Byte.SIZE) {
      append(pending);
      pending >>>= Byte.SIZE;
    }
  }

  private void append(int lowByte) throws IOException {
    block[blockLength++] = (byte) lowByte;
    if (blockLength == MAX_BLOCK) {
      writeBlock();
    }
  }

  private void writeBlock() throws IOException {
    out.write(blockLength);
    out.write(block, 0, blockLength);
    blockLength = 0;
  }
}
