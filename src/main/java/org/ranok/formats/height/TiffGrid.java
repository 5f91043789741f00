package org.ranok.formats.height;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.BigTIFFImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.image.Raster;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;
import org.ranok.formats.SampleType;
import org.ranok.geometry.height.Heights;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.io.NotInBrowser;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remarks;

/**
 * Reads a TIFF file. It is an elevation grid if it has one band and either a place, a no-data
 * value, or samples that are signed, fractional or wider than 16 bits. Otherwise it is a picture.
 */
final class TiffGrid {
  /** These codes mean none, LZW, JPEG, Deflate (which has two) and PackBits. */
  private static final Set<Integer> COMPRESSIONS = Set.of(1, 5, 7, 8, 32946, 32773);

  /** LZW can shrink data more than Deflate, but not more than this many times. */
  private static final int MAX_COMPRESSION_RATIO = 3000;

  private static final int OVERVIEW = 1;
  private static final int MASK = 4;

  private TiffGrid() {}

  @NotInBrowser("TIFF")
  static Heights read(byte[] bytes, Supplier<Optional<Georeference>> worldFile, Remarks remarks) {
    try {
      CompoundDirectory images =
          (CompoundDirectory) new TIFFReader().read(new ByteArrayImageInputStream(bytes));
      TiffTags tags = new TiffTags(images.getDirectory(0), remarks.file);
      check(tags, bytes.length, remarks);
      for (int k = 1; k < images.directoryCount(); k++) {
        TiffTags other = new TiffTags(images.getDirectory(k), remarks.file);
        int role = (int) other.number(TIFF.TAG_SUBFILE_TYPE, 0);
        if ((role & OVERVIEW) == 0) {
          remarks.leftOut(
              (role & MASK) == 0
                  ? Message.of("formats.left-out.pages")
                  : Message.of("formats.left-out.masks"));
        }
      }
      Optional<Georeference> place = tags.georeference().or(worldFile);
      Heights map = decode(bytes, tags, place.isPresent(), remarks);
      return place.map(known -> known.place(map)).orElse(map);
    } catch (InputException | Cancelled e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw PictureHeights.damaged(remarks.file.file(), "TIFF", e);
    }
  }

  /** Checks the tags, since the library allocates what they claim and invents missing data. */
  private static void check(TiffTags tags, int length, Remarks remarks) throws IOException {
    double width = tags.number(TIFF.TAG_IMAGE_WIDTH, 0);
    double height = tags.number(TIFF.TAG_IMAGE_HEIGHT, 0);
    Heights.checkSize(width, height, remarks.file.file());
    double[] offsets = either(tags, TIFF.TAG_TILE_OFFSETS, TIFF.TAG_STRIP_OFFSETS);
    double[] counts = either(tags, TIFF.TAG_TILE_BYTE_COUNTS, TIFF.TAG_STRIP_BYTE_COUNTS);
    if (!COMPRESSIONS.contains((int) tags.number(TIFF.TAG_COMPRESSION, 1))
        || Arrays.stream(offsets).anyMatch(offset -> offset == 0)) {
      throw remarks.file.error(Message.of("formats.tiff.bad-compression"));
    }
    double tileWidth = tags.number(TIFF.TAG_TILE_WIDTH, width);
    double tileHeight =
        tags.number(
            TIFF.TAG_TILE_HEIGTH, Math.min(height, tags.number(TIFF.TAG_ROWS_PER_STRIP, height)));
    double tiles = Math.ceil(width / tileWidth) * Math.ceil(height / tileHeight);
    double pixelBytes =
        tags.number(TIFF.TAG_BITS_PER_SAMPLE, 1) * tags.number(TIFF.TAG_SAMPLES_PER_PIXEL, 1) / 8;
    if (!(tileWidth >= 1 && tileHeight >= 1 && offsets.length >= tiles)
        || offsets.length != counts.length
        || tiles * tileWidth * tileHeight * pixelBytes > (double) MAX_COMPRESSION_RATIO * length
        || IntStream.range(0, offsets.length).anyMatch(i -> !(offsets[i] + counts[i] <= length))) {
      throw new EOFException();
    }
  }

  private static double[] either(TiffTags tags, int tag, int otherwise) {
    return tags.numbers(tag).length > 0 ? tags.numbers(tag) : tags.numbers(otherwise);
  }

  private static Heights decode(byte[] bytes, TiffTags tags, boolean isPlaced, Remarks remarks)
      throws IOException {
    int bands = (int) tags.number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    int bits = (int) tags.number(TIFF.TAG_BITS_PER_SAMPLE, 1);
    int format = (int) tags.number(TIFF.TAG_SAMPLE_FORMAT, 1);
    double extra = tags.number(TIFF.TAG_EXTRA_SAMPLES, 0);
    int colours = bands - (extra == 1 || extra == 2 ? 1 : 0);
    // The values 0 and 1 are the two kinds of grey, and 3 is a palette.
    double photometric = tags.number(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1);
    boolean isColour = colours == 3 && photometric >= 2 && format == 1 && bits <= 16;
    if (colours != 1 && !isColour) {
      throw remarks.file.error(Message.of("formats.grid.several-bands"));
    }
    ImageReader reader =
        (bytes[2] == '+' || bytes[3] == '+'
                ? new BigTIFFImageReaderSpi()
                : new TIFFImageReaderSpi())
            .createReaderInstance(null);
    if (isColour || (!isPlaced && format == 1 && bits <= 16 && Double.isNaN(tags.noData()))) {
      if (isPlaced) {
        remarks.warn(Message.of("formats.tiff.coloured"));
      }
      return PictureHeights.of(
          PictureHeights.samples(PictureHeights.decode(bytes, reader, "TIFF", remarks)));
    }
    SampleType.Kind kind =
        switch (format) {
          case 3 -> SampleType.Kind.FLOAT;
          case 2 -> SampleType.Kind.SIGNED;
          default -> SampleType.Kind.UNSIGNED;
        };
    SampleType type = new SampleType(kind, (bits + 7) / 8);
    if (!type.isSupported()
        || format > 3
        || (type.bytes() > 4 && format != 3)
        || tags.number(TIFF.TAG_ORIENTATION, 1) != 1) {
      throw remarks.file.error(Message.of("formats.tiff.bad-sample-type"));
    }
    reader.setInput(new ByteArrayImageInputStream(bytes), true, true);
    return grid(reader.readRaster(0, null), type, tags, remarks);
  }

  private static Heights grid(Raster raster, SampleType type, TiffTags tags, Remarks remarks) {
    int width = raster.getWidth();
    double[] samples = raster.getSamples(0, 0, width, raster.getHeight(), 0, (double[]) null);
    for (int i = 0; i < samples.length; i++) {
      if (raster.getNumBands() > 1 && raster.getSampleDouble(i % width, i / width, 1) == 0) {
        samples[i] = Double.NaN;
      } else if (type.kind() != SampleType.Kind.FLOAT) {
        samples[i] = type.ofBits((long) samples[i]);
      }
    }
    NoData.replaceWithNan(samples, tags.noData(), remarks);
    double scale = tags.conversion("scale", 1);
    double offset = tags.conversion("offset", 0);
    Arrays.setAll(samples, i -> samples[i] * scale + offset);
    return Heights.ofTerrain(width, raster.getHeight(), samples, null, remarks.file.file());
  }
}
