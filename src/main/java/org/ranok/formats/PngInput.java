package org.ranok.formats;

import ar.com.hjg.pngj.ImageInfo;
import ar.com.hjg.pngj.ImageLineInt;
import ar.com.hjg.pngj.PngReaderInt;
import ar.com.hjg.pngj.PngjException;
import ar.com.hjg.pngj.PngjExceptionInternal;
import ar.com.hjg.pngj.chunks.PngChunkPLTE;
import ar.com.hjg.pngj.chunks.PngChunkTRNS;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.ranok.graphics.picture.Colours;
import org.ranok.graphics.picture.Raster;
import org.ranok.support.io.InputFile;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.InputException;
import org.ranok.support.text.KnownFormat;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Reads the raw samples of a PNG file. No gamma or colour profile is applied. */
public final class PngInput {
  /**
   * A picture's samples, row by row.
   *
   * @param values grey tones up to {@code greatest}, or for a colour picture 0xRRGGBB
   * @param transparent the pixels that are wholly transparent
   */
  public record Samples(
      int width, int height, boolean isColour, int greatest, int[] values, BitSet transparent) {
    /** Converts the samples to 8-bit colour, whatever the file held. */
    public Raster toRaster() {
      Raster raster = new Raster(width, height);
      Arrays.setAll(
          raster.pixels(),
          i -> isColour ? values[i] : Colours.grey((int) Math.round(255.0 * values[i] / greatest)));
      return raster;
    }
  }

  private interface Reading<T> {
    T from(PngReaderInt reader) throws IOException;
  }

  private static final int SIGNATURE_BYTES = 8;
  private static final int CHUNK_FRAME_BYTES = 12;
  private static final int IEND = 0x49454E44;

  private PngInput() {}

  public static Samples read(Path file, long maxPixels) {
    InputFile.checkExists(file, Message.of("formats.kind.picture"));
    return withReader(file, reader -> checkedSamples(reader, file, maxPixels));
  }

  private static Samples checkedSamples(PngReaderInt reader, Path file, long maxPixels)
      throws IOException {
    ImageInfo info = reader.imgInfo;
    if ((long) info.cols * info.rows > maxPixels) {
      String limit = Numbers.count(maxPixels);
      throw new DataFileException(
          file, Message.of("formats.png.too-large", file, info.cols, info.rows, limit));
    }
    if (!InputFile.canHoldDeflated(file, (long) info.bytesPerRow * info.rows)) {
      throw new DataFileException(
          file, Message.of("formats.pictures.cut-short", file, info.cols, info.rows));
    }
    reader.setMaxTotalBytesRead(0);
    return samples(reader);
  }

  static boolean beginsAsPng(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return KnownFormat.of(in.readNBytes(SIGNATURE_BYTES), "")
          .equals(Optional.of(KnownFormat.PNG));
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  /** Returns this key's text chunk, if one precedes the pixels. A damaged file is refused. */
  static Optional<String> text(Path file, String key) {
    return withReader(file, reader -> Optional.ofNullable(reader.getMetadata().getTxtForKey(key)))
        .filter(text -> !text.isEmpty());
  }

  private static <T> T withReader(Path file, Reading<T> reading) {
    try (InputStream in = open(file)) {
      return reading.from(new PngReaderInt(in));
    } catch (PngjException
        | PngjExceptionInternal
        | IndexOutOfBoundsException
        | NegativeArraySizeException e) {
      throw new DataFileException(file, Message.of("formats.png.damaged", file), e);
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  /** Checks the chunks' lengths first, since PNGJ allocates whatever length a chunk claims. */
  private static InputStream open(Path file) throws IOException {
    try (RandomAccessFile chunks = new RandomAccessFile(file.toFile(), "r")) {
      boolean ended = false;
      for (long at = SIGNATURE_BYTES; !ended; ) {
        chunks.seek(at);
        at += CHUNK_FRAME_BYTES;
        if (at <= chunks.length()) {
          at += Integer.toUnsignedLong(chunks.readInt());
        }
        if (at > chunks.length()) {
          throw new PngjException("a chunk runs past the end");
        }
        ended = chunks.readInt() == IEND;
      }
    }
    return new BufferedInputStream(Files.newInputStream(file));
  }

  private static Samples samples(PngReaderInt reader) {
    ImageInfo info = reader.imgInfo;
    PngChunkPLTE palette = info.indexed ? reader.getMetadata().getPLTE() : null;
    int[] values = new int[info.cols * info.rows];
    BitSet transparent = new BitSet();
    PngChunkTRNS key = reader.getMetadata().getTRNS();
    boolean grey = true;
    int drop = Math.max(0, info.bitDepth - 8);
    int[] colours = info.greyscale || drop == 0 ? values : new int[values.length];
    for (int row = 0, i = 0; row < info.rows; row++) {
      int[] line = ((ImageLineInt) reader.readRow()).getScanline();
      for (int at = 0; at < info.samplesPerRow; at += info.channels, i++) {
        values[i] = line[at];
        if (palette != null) {
          colours[i] = palette.getEntry(line[at]) & 0xFFFFFF;
        } else if (!info.greyscale) {
          colours[i] = Colours.rgb(line[at] >> drop, line[at + 1] >> drop, line[at + 2] >> drop);
        }
        grey &= info.greyscale || colours[i] == Colours.grey(colours[i] & 0xFF);
        if (info.alpha
            ? line[at + info.channels - 1] == 0
            : key != null && isKeyed(key, info, line, at)) {
          transparent.set(i);
        }
      }
    }
    reader.end();
    // Grey saved as 16-bit colour keeps all its bits.
    boolean asGrey = info.greyscale || (grey && drop > 0);
    return new Samples(
        info.cols,
        info.rows,
        !asGrey,
        asGrey ? (1 << info.bitDepth) - 1 : 255,
        asGrey ? values : colours,
        transparent);
  }

  /**
   * Tells whether a pixel is transparent in a file without an alpha channel, whose tRNS chunk may
   * make one tone, one colour or some entries of the palette transparent.
   */
  private static boolean isKeyed(PngChunkTRNS key, ImageInfo info, int[] line, int at) {
    if (info.indexed) {
      return line[at] < key.getPalletteAlpha().length && key.getPalletteAlpha()[line[at]] == 0;
    }
    return info.greyscale
        ? line[at] == key.getGray()
        : Arrays.equals(key.getRGB(), 0, 3, line, at, at + 3);
  }
}
