package org.ranok.formats;

import ar.com.hjg.pngj.FilterType;
import ar.com.hjg.pngj.ImageInfo;
import ar.com.hjg.pngj.ImageLineByte;
import ar.com.hjg.pngj.PngWriter;
import ar.com.hjg.pngj.PngjException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.ranok.engine.voxel.Band;
import org.ranok.graphics.picture.Picture;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Writes PNG and BMP files a band at a time, so that a picture of any size fits in memory. */
public final class PictureFiles {
  /** Higher levels take several times as long to save a fifth of the size. */
  private static final int COMPRESSION = 3;

  private static final int BMP_HEADER = 54;

  /** The header holds the size of the file in 32 bits. */
  private static final long MAX_BMP_BYTES = 0xFFFF_FFFFL;

  private PictureFiles() {}

  public static void writePng(
      OutputStream out, Picture picture, Map<String, String> text, Progress progress)
      throws IOException {
    Picture.Depth depth = picture.depth();
    ImageInfo info =
        new ImageInfo(
            picture.width(),
            picture.height(),
            depth == Picture.Depth.GREY_16 ? 16 : 8,
            depth == Picture.Depth.TRANSLUCENT,
            depth == Picture.Depth.GREY || depth == Picture.Depth.GREY_16,
            false);
    try {
      PngWriter png = new PngWriter(out, info);
      png.setShouldCloseStream(false);
      png.setCompLevel(COMPRESSION);
      png.setFilterType(FilterType.FILTER_UP);
      text.forEach((key, value) -> png.getMetadata().setText(key, value).setPriority(true));
      ImageLineByte line = new ImageLineByte(info);
      for (Band band : Band.covering(picture.width(), picture.height())) {
        int[] pixels = picture.paint(band).pixels();
        for (int row = 0; row < band.rows(); row++) {
          Cancelled.check();
          pack(pixels, row * picture.width(), line, depth);
          png.writeRow(line);
        }
        progress.reached((double) band.endRow() / picture.height());
      }
      png.end();
    } catch (PngjException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
    }
  }

  public static byte[] png(Picture picture) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      writePng(out, picture, Map.of(), Progress.NONE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** Writes 24-bit colour, bottom row first. ImageIO would need the whole picture in memory. */
  public static void writeBmp(OutputStream out, Picture picture, Progress progress)
      throws IOException {
    byte[] line = new byte[(3 * picture.width() + 3) / 4 * 4];
    long size = (long) line.length * picture.height();
    if (BMP_HEADER + size > MAX_BMP_BYTES) {
      throw new InputException(
          Message.of("formats.bmp.too-large", picture.width(), picture.height()));
    }
    int bytes = (int) size;
    ByteBuffer header = ByteBuffer.allocate(BMP_HEADER).order(ByteOrder.LITTLE_ENDIAN);
    header.put((byte) 'B').put((byte) 'M').putInt(BMP_HEADER + bytes).putInt(0).putInt(BMP_HEADER);
    header.putInt(40).putInt(picture.width()).putInt(picture.height());
    header.putShort((short) 1).putShort((short) 24).putInt(0).putInt(bytes);
    out.write(header.array());
    List<Band> bands = Band.covering(picture.width(), picture.height());
    Collections.reverse(bands);
    for (Band band : bands) {
      int[] pixels = picture.paint(band).pixels();
      for (int row = band.rows() - 1; row >= 0; row--) {
        for (int column = 0, from = row * picture.width(); column < picture.width(); column++) {
          int pixel = pixels[from + column];
          line[3 * column] = (byte) pixel;
          line[3 * column + 1] = (byte) (pixel >> 8);
          line[3 * column + 2] = (byte) (pixel >> 16);
        }
        out.write(line);
      }
      progress.reached(1 - (double) band.firstRow() / picture.height());
    }
  }

  private static void pack(int[] pixels, int from, ImageLineByte line, Picture.Depth depth) {
    byte[] bytes = line.getScanlineByte();
    int width = line.imgInfo.cols;
    if (depth == Picture.Depth.COLOUR) {
      for (int i = 0; i < width; i++) {
        int pixel = pixels[from + i];
        bytes[3 * i] = (byte) (pixel >> 16);
        bytes[3 * i + 1] = (byte) (pixel >> 8);
        bytes[3 * i + 2] = (byte) pixel;
      }
    } else if (depth == Picture.Depth.TRANSLUCENT) {
      ByteBuffer rgba = ByteBuffer.wrap(bytes);
      for (int i = 0; i < width; i++) {
        rgba.putInt(Integer.rotateLeft(pixels[from + i], Byte.SIZE));
      }
    } else if (depth == Picture.Depth.GREY) {
      for (int i = 0; i < width; i++) {
        bytes[i] = (byte) pixels[from + i];
      }
    } else {
      byte[] lowBytes = line.getScanlineByte2();
      for (int i = 0; i < width; i++) {
        bytes[i] = (byte) (pixels[from + i] >> 8);
        lowBytes[i] = (byte) pixels[from + i];
      }
    }
  }
}
