package org.ranok.formats;

import com.twelvemonkeys.imageio.plugins.tga.TGAImageReaderSpi;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.ranok.geometry.height.Heights;
import org.ranok.io.InputFile;
import org.ranok.text.DataFileException;
import org.ranok.text.InputException;
import org.ranok.text.Message;

/** Reads a TGA picture's raw samples, top row first whatever its origin. */
final class TgaInput {
  /** One packet of at least two bytes holds at most 128 pixels. */
  private static final int MAX_PIXELS_A_BYTE = 64;

  /** The library looks for a footer after the header, and fails if there is no room for one. */
  private static final int MIN_READ = 18 + 26;

  private TgaInput() {}

  static PngInput.Samples read(Path file) {
    byte[] bytes =
        InputFile.bytes(
            file, Message.of("formats.binary-grid.height-map"), HeightFiles.MAX_MEGABYTES);
    BufferedImage image;
    try (var in =
        new MemoryCacheImageInputStream(
            new ByteArrayInputStream(Arrays.copyOf(bytes, Math.max(bytes.length, MIN_READ))))) {
      ImageReader reader = new TGAImageReaderSpi().createReaderInstance(null);
      reader.setInput(in);
      if (Heights.checkSize(reader.getWidth(0), reader.getHeight(0), file) / MAX_PIXELS_A_BYTE
          > bytes.length) {
        throw new DataFileException(
            file,
            Message.of(
                "formats.png-input.cut-short-claims-x",
                file,
                reader.getWidth(0),
                reader.getHeight(0)));
      }
      image = reader.read(0);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new DataFileException(
          file, Message.of("formats.tga-input.not-tga-picture-cut", file), e);
    }
    int width = image.getWidth();
    int height = image.getHeight();
    // getRGB would apply a gamma to grey samples.
    boolean grey = image.getColorModel().getNumColorComponents() == 1;
    int[] values =
        grey
            ? image.getRaster().getSamples(0, 0, width, height, 0, (int[]) null)
            : image.getRGB(0, 0, width, height, null, 0, width);
    Arrays.setAll(values, i -> values[i] & 0xFFFFFF);
    return new PngInput.Samples(
        width,
        height,
        !grey,
        grey ? (1 << image.getColorModel().getComponentSize(0)) - 1 : 255,
        values,
        new BitSet());
  }
}
