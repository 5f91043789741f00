package org.ranok.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Recognises a PNG that {@link PictureFiles} wrote. It has no chunk but its own text before the
 * pixels, its compression is fast, and every row after the first has the filter Up.
 */
final class OwnPng {
  private static final String START = "\211PNG\r\n\032\n\0\0\0\rIHDR";
  private static final int HEADER_BYTES = 33;
  private static final int MAX_CHUNK_BYTES = 1 << 20;
  private static final int FILTER_SUB = 1;
  private static final int FILTER_UP = 2;

  /** The number of samples in a pixel, indexed by PNG's colour type. */
  private static final int[] CHANNELS = {1, 0, 3, 0, 0, 0, 4, 0};

  private final Inflater inflater = new Inflater();
  private final byte[] buffer = new byte[1 << 16];
  private final long rowBytes;
  private long position;

  private OwnPng(ByteBuffer header) {
    long width = Integer.toUnsignedLong(header.getInt(16));
    int bitDepth = header.get(24) & 0xFF;
    rowBytes = 1 + width * CHANNELS[header.get(25) & 7] * bitDepth / Byte.SIZE;
  }

  static boolean isIn(InputStream file) throws IOException {
    byte[] header = file.readNBytes(HEADER_BYTES);
    if (header.length < HEADER_BYTES || !new String(header, ISO_8859_1).startsWith(START)) {
      return false;
    }
    OwnPng png = new OwnPng(ByteBuffer.wrap(header));
    try {
      return png.hasOwnChunks(new DataInputStream(file));
    } catch (EOFException | DataFormatException damaged) {
      return false;
    } finally {
      png.inflater.end();
    }
  }

  private boolean hasOwnChunks(DataInputStream in) throws IOException, DataFormatException {
    for (int length = in.readInt();
        length >= 0 && length < MAX_CHUNK_BYTES;
        length = in.readInt()) {
      String type = new String(in.readNBytes(Integer.BYTES), ISO_8859_1);
      byte[] data = in.readNBytes(length);
      in.readInt();
      if (type.equals("IEND")) {
        return inflater.finished();
      }
      boolean isOwn =
          type.equals("IDAT")
              ? hasOwnRows(data)
              : type.equals("iTXt") && new String(data, ISO_8859_1).startsWith("RANOK");
      if (!isOwn) {
        return false;
      }
    }
    return false;
  }

  private boolean hasOwnRows(byte[] data) throws DataFormatException {
    if (position == 0 && !new String(data, ISO_8859_1).startsWith("x^")) {
      return false;
    }
    inflater.setInput(data);
    for (int count = inflater.inflate(buffer); count > 0; count = inflater.inflate(buffer)) {
      for (long at = Math.floorMod(-position, rowBytes); at < count; at += rowBytes) {
        if (buffer[(int) at] != (position + at == 0 ? FILTER_SUB : FILTER_UP)) {
          return false;
        }
      }
      position += count;
    }
    return true;
  }
}
