package org.ranok.formats;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.IntFunction;
import org.ranok.engine.voxel.Band;
import org.ranok.graphics.picture.Picture;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Writes an endless GIF animation, a frame at a time. A browser has no ImageIO to do it. */
public final class GifFile {
  private static final int DELAY_CENTISECONDS = 8;

  /** The format holds each side in 16 bits. */
  private static final int MAX_SIDE = 0xFFFF;

  private static final int EXTENSION = 0x21;
  private static final int APPLICATION = 0xFF;
  private static final int GRAPHIC_CONTROL = 0xF9;
  private static final int IMAGE = 0x2C;
  private static final int TRAILER = 0x3B;

  /** These flags say that an image has its own table of 256 colours. */
  private static final int LOCAL_COLOUR_TABLE = 0x87;

  /** These flags say that a frame has a transparent colour, and is cleared before the next. */
  private static final int TRANSLUCENT = 0x09;

  private GifFile() {}

  /** Writes frames that all have one size. Each is asked for once, and is not kept. */
  public static void write(
      OutputStream out, int count, IntFunction<Picture> frames, Progress progress)
      throws IOException {
    for (int k = 0; k < count; k++) {
      Picture frame = frames.apply(k);
      int width = frame.width();
      int height = frame.height();
      if (Math.max(width, height) > MAX_SIDE) {
        throw new InputException(
            Message.of("formats.gif.too-large", width, height, Numbers.count(MAX_SIDE)));
      }
      if (k == 0) {
        writeHeader(out, frame);
      }
      writeFrame(out, frame);
      progress.reached((k + 1.0) / count);
    }
    out.write(TRAILER);
  }

  private static void writeHeader(OutputStream out, Picture first) throws IOException {
    out.write("GIF89a".getBytes(US_ASCII));
    writeSize(out, first);
    writeBytes(out, 0, 0, 0);
    // This extension makes a GIF repeat, and its count of 0 means for ever.
    writeBytes(out, EXTENSION, APPLICATION, 11);
    out.write("NETSCAPE2.0".getBytes(US_ASCII));
    writeBytes(out, 3, 1, 0, 0, 0);
  }

  private static void writeFrame(OutputStream out, Picture frame) throws IOException {
    Iterable<int[]> bands = bandsOf(frame);
    boolean isTranslucent = frame.depth() == Picture.Depth.TRANSLUCENT;
    Palette palette = new Palette(bands);
    writeBytes(out, EXTENSION, GRAPHIC_CONTROL, 4, isTranslucent ? TRANSLUCENT : 0);
    writeBytes(out, DELAY_CENTISECONDS, 0, Palette.TRANSPARENT, 0);
    writeBytes(out, IMAGE, 0, 0, 0, 0);
    writeSize(out, frame);
    out.write(LOCAL_COLOUR_TABLE);
    for (int colour : palette.colours()) {
      writeBytes(out, colour >> 16, colour >> 8, colour);
    }
    GifCompression codes = new GifCompression(out);
    for (int[] pixels : bands) {
      int entry = 0;
      for (int i = 0; i < pixels.length; i++) {
        if (i == 0 || pixels[i] != pixels[i - 1]) {
          entry =
              isTranslucent && pixels[i] >= 0 ? Palette.TRANSPARENT : palette.entryOf(pixels[i]);
        }
        codes.add(entry);
      }
    }
    codes.finish();
  }

  /**
   * Returns the pixels, which are read twice: for the palette and for the codes. A frame of several
   * bands is painted twice too, since it may not fit in memory.
   */
  private static Iterable<int[]> bandsOf(Picture frame) {
    List<Band> bands = Band.covering(frame.width(), frame.height());
    if (bands.size() == 1) {
      return List.of(frame.paint(bands.get(0)).pixels());
    }
    return () -> bands.stream().map(band -> frame.paint(band).pixels()).iterator();
  }

  private static void writeSize(OutputStream out, Picture frame) throws IOException {
    writeBytes(out, frame.width(), frame.width() >> 8, frame.height(), frame.height() >> 8);
  }

  private static void writeBytes(OutputStream out, int... bytes) throws IOException {
    for (int each : bytes) {
      out.write(each);
    }
  }
}
