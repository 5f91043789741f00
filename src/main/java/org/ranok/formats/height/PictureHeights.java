package org.ranok.formats.height;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tga.TGAImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.ranok.formats.PngInput;
import org.ranok.geometry.height.Heights;
import org.ranok.support.io.NotInBrowser;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remarks;

/** Reads a picture as heights, from 0 for black to 1 for white. Colours count by brightness. */
final class PictureHeights {
  /** No JPEG packs more pixels than this into a byte; BMP and TGA pack fewer. */
  private static final int MAX_PIXELS_PER_BYTE = 1024;

  /** The library looks for a footer after the header, and fails if there is no room for one. */
  private static final int MIN_TGA_BYTES = 18 + 26;

  private static final int TGA_TYPE = 2;
  private static final int TGA_DEPTH = 16;
  private static final int TGA_DESCRIPTOR = 17;

  private static final int ORIENTATION = 274;
  private static final Pattern DATA_MISSING =
      Pattern.compile("(?is).*(truncated|premature|bad huffman|corrupt(?!.*extraneous)).*");

  private PictureHeights() {}

  static Heights ofPng(Path file) {
    return of(PngInput.read(file, Heights.MAX_CELLS));
  }

  @NotInBrowser("TGA")
  static Heights ofTga(byte[] bytes, Remarks remarks) {
    byte[] padded = Arrays.copyOf(bytes, Math.max(bytes.length, MIN_TGA_BYTES));
    PngInput.Samples picture = samples(decode(padded, tgaReader(), "TGA", remarks));
    boolean hasAlpha = (padded[TGA_DESCRIPTOR] & 0xF) != 0;
    if (hasAlpha && (padded[TGA_TYPE] & 7) == 3 && padded[TGA_DEPTH] == 16) {
      // The library takes a grey byte and its alpha for one 16-bit tone.
      int[] values = picture.values();
      for (int i = 0; i < values.length; i++) {
        picture.transparent().set(i, values[i] >> 8 == 0);
        values[i] &= 0xFF;
      }
      picture =
          new PngInput.Samples(
              picture.width(), picture.height(), false, 0xFF, values, picture.transparent());
    }
    // Many writers leave the fourth byte at zero, and mean nothing by it.
    if (!hasAlpha || picture.transparent().cardinality() == picture.values().length) {
      picture.transparent().clear();
    }
    return of(picture);
  }

  private static ImageReader tgaReader() {
    try {
      return new TGAImageReaderSpi().createReaderInstance(null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @NotInBrowser("BMP")
  static Heights ofBmp(byte[] bytes, Remarks remarks) {
    return of(
        samples(decode(bytes, ImageIO.getImageReadersByFormatName("bmp").next(), "BMP", remarks)));
  }

  @NotInBrowser("JPEG")
  static Heights ofJpeg(byte[] bytes, Remarks remarks) {
    ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
    Heights stored = of(samples(decode(bytes, reader, "JPEG", remarks)));
    return upright(stored, exifOrientation(bytes, remarks));
  }

  /** Decodes a picture, and refuses it if the decoder warns that it made up missing data. */
  static BufferedImage decode(byte[] bytes, ImageReader reader, String format, Remarks remarks) {
    String file = remarks.file.file();
    try (ImageInputStream in = new ByteArrayImageInputStream(bytes)) {
      reader.setInput(in, true, true);
      int width = reader.getWidth(0);
      int height = reader.getHeight(0);
      if (Heights.checkSize(width, height, file) / MAX_PIXELS_PER_BYTE > bytes.length) {
        throw new DataFileException(
            file, Message.of("formats.pictures.cut-short", file, width, height));
      }
      List<String> warnings = new ArrayList<>();
      reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
      BufferedImage image = reader.read(0);
      if (image.getColorModel().getNumColorComponents() > 3) {
        throw remarks.file.error(Message.of("formats.pictures.cmyk"));
      }
      if (warnings.stream().anyMatch(DATA_MISSING.asMatchPredicate())) {
        throw new IOException(warnings.toString());
      }
      return image;
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(file, format, e);
    } finally {
      reader.dispose();
    }
  }

  static InputException damaged(String file, String format, Exception cause) {
    return new DataFileException(file, Message.of("formats.pictures.damaged", file, format), cause);
  }

  static PngInput.Samples samples(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    // getRGB would apply a gamma to grey samples.
    boolean isGrey = image.getColorModel().getNumColorComponents() == 1;
    int[] values =
        isGrey
            ? image.getRaster().getSamples(0, 0, width, height, 0, (int[]) null)
            : image.getRGB(0, 0, width, height, null, 0, width);
    BitSet transparent = new BitSet();
    for (int i = 0; i < values.length; i++) {
      if (image.getColorModel().hasAlpha()) {
        int alpha =
            isGrey ? image.getRaster().getSample(i % width, i / width, 1) : values[i] >>> 24;
        transparent.set(i, alpha == 0);
      }
      values[i] &= 0xFFFFFF;
    }
    return new PngInput.Samples(
        width,
        height,
        !isGrey,
        isGrey ? (1 << image.getColorModel().getComponentSize(0)) - 1 : 0xFF,
        values,
        transparent);
  }

  static Heights of(PngInput.Samples picture) {
    double[] samples = new double[picture.values().length];
    for (int i = 0; i < samples.length; i++) {
      int value = picture.values()[i];
      double tone =
          picture.isColour()
              ? (299 * (value >> 16) + 587 * (value >> 8 & 0xFF) + 114 * (value & 0xFF)) / 1000.0
              : value;
      samples[i] = picture.transparent().get(i) ? Double.NaN : tone / picture.greatest();
    }
    return new Heights(picture.width(), picture.height(), samples, null, 0, 1);
  }

  /** Returns the orientation that a camera noted, since it stores a picture as its sensor lay. */
  private static int exifOrientation(byte[] bytes, Remarks remarks) {
    try (ImageInputStream in = new ByteArrayImageInputStream(bytes)) {
      for (JPEGSegment segment : JPEGSegmentUtil.readSegments(in, JPEG.APP1, "Exif")) {
        byte[] data = segment.data().readAllBytes();
        // One more zero follows the identifier.
        Entry entry =
            new TIFFReader()
                .read(new ByteArrayImageInputStream(data, 1, data.length - 1))
                .getEntryById(ORIENTATION);
        if (entry != null && entry.getValue() instanceof Number number) {
          return number.intValue();
        }
      }
    } catch (IOException | RuntimeException damaged) {
      remarks.warn(Message.of("formats.pictures.bad-exif"));
    }
    return 1;
  }

  /** Turns a picture upright, given its Exif orientation from 1 to 8. */
  private static Heights upright(Heights stored, int orientation) {
    return reoriented(
        stored,
        Set.of(5, 6, 7, 8).contains(orientation),
        Set.of(2, 3, 7, 8).contains(orientation),
        Set.of(3, 4, 6, 7).contains(orientation));
  }

  static Heights reoriented(
      Heights stored, boolean isTransposed, boolean mirrorsColumns, boolean mirrorsRows) {
    if (!isTransposed && !mirrorsColumns && !mirrorsRows) {
      return stored;
    }
    int width = isTransposed ? stored.height() : stored.width();
    double[] samples = new double[stored.samples().length];
    for (int i = 0; i < samples.length; i++) {
      int column = isTransposed ? i / width : i % width;
      int row = isTransposed ? i % width : i / width;
      int fromRow = mirrorsRows ? stored.height() - 1 - row : row;
      int fromColumn = mirrorsColumns ? stored.width() - 1 - column : column;
      samples[i] = stored.samples()[fromRow * stored.width() + fromColumn];
    }
    return new Heights(
        width, samples.length / width, samples, stored.place(), stored.low(), stored.high());
  }
}
