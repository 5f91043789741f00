package org.ranok.formats.height;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.engine.voxel.ImageSize;
import org.ranok.geometry.height.Heights;
import org.ranok.support.io.FileNames;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Remarks;

/** Reads an SRTM tile: a square degree of 16-bit heights, named for its south-west corner. */
final class SrtmTile {
  private static final Pattern CORNER = Pattern.compile("(?i)([NS])(\\d\\d)([EW])(\\d{3})(?!\\d)");
  private static final int VOID = Short.MIN_VALUE;

  /** These are the sizes of tiles with cells of three arc seconds, of one, and of two by one. */
  private static final List<ImageSize> SIZES =
      List.of(new ImageSize(1201, 1201), new ImageSize(3601, 3601), new ImageSize(1801, 3601));

  private SrtmTile() {}

  static Heights read(byte[] bytes, Path file, Remarks remarks) {
    ImageSize size =
        SIZES.stream()
            .filter(each -> 2 * each.width() * each.height() == bytes.length)
            .findFirst()
            .orElseThrow(
                () ->
                    remarks.file.error(
                        Message.of("formats.srtm.wrong-size", Numbers.count(bytes.length))));
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    double[] samples = new double[bytes.length / 2];
    Arrays.setAll(samples, i -> buffer.getShort(2 * i));
    Matcher corner = CORNER.matcher(FileNames.name(file));
    Rect place = null;
    if (corner.find()) {
      int south =
          Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("S") ? -1 : 1);
      int west =
          Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("W") ? -1 : 1);
      // The outer samples lie on the whole degrees.
      double dx = 0.5 / (size.width() - 1);
      double dy = 0.5 / (size.height() - 1);
      place = new Rect(west - dx, south - dy, west + 1 + dx, south + 1 + dy);
    } else {
      remarks.warn(Message.of("formats.srtm.name-without-place"));
    }
    return NoData.heights(size.width(), size.height(), samples, VOID, place, remarks);
  }
}
