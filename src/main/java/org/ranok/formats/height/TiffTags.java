package org.ranok.formats.height;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import java.lang.reflect.Array;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ranok.formats.table.Decimals;
import org.ranok.geometry.Point;
import org.ranok.geometry.Transform;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.Message;

/** The tags of one image in a TIFF file, with those of GeoTIFF and GDAL. */
record TiffTags(Directory directory, DataPlace file) {
  private static final int PIXEL_SCALE = 33550;
  private static final int TIE_POINTS = 33922;
  private static final int TRANSFORMATION = 34264;
  private static final int GEO_KEYS = 34735;
  private static final int GDAL_METADATA = 42112;
  private static final int GDAL_NO_DATA = 42113;

  private static final int RASTER_TYPE_KEY = 1025;
  private static final int PIXEL_IS_POINT = 2;

  /** Returns the numbers of a tag. There are none if the tag is absent. */
  double[] numbers(int tag) {
    Entry entry = directory.getEntryById(tag);
    Object value = entry == null ? null : entry.getValue();
    if (value instanceof Number number) {
      return new double[] {number.doubleValue()};
    }
    if (value == null || !value.getClass().isArray()) {
      return new double[0];
    }
    return IntStream.range(0, Array.getLength(value))
        .mapToObj(i -> Array.get(value, i))
        .mapToDouble(each -> each instanceof Number number ? number.doubleValue() : Double.NaN)
        .toArray();
  }

  double number(int tag, double otherwise) {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? otherwise : numbers[0];
  }

  double noData() {
    String text = text(GDAL_NO_DATA);
    return text.isEmpty() || text.matches("(?i)[-+]?inf.*")
        ? Double.NaN
        : new Decimals().parseOrNan(text, file::error);
  }

  /** Returns GDAL's "scale" or "offset", by which a stored value becomes a height. */
  double conversion(String role, double otherwise) {
    Matcher item =
        Pattern.compile("role=\"" + role + "\"[^<>]*+>([^<]*+)<").matcher(text(GDAL_METADATA));
    return item.find() ? new Decimals().parse(item.group(1), file::error) : otherwise;
  }

  Optional<Georeference> georeference() {
    double[] matrix = numbers(TRANSFORMATION);
    double[] scale = numbers(PIXEL_SCALE);
    double[] tie = numbers(TIE_POINTS);
    Transform cells;
    if (scale.length >= 2 && tie.length >= 6) {
      cells =
          Transform.translation(new Point(tie[3], tie[4]))
              .after(Transform.scaling(scale[0], -Math.abs(scale[1])))
              .after(Transform.translation(new Point(-tie[0], -tie[1])));
    } else if (matrix.length == 16) {
      cells =
          new Transform(
              new Point(matrix[0], matrix[4]),
              new Point(matrix[1], matrix[5]),
              new Point(matrix[3], matrix[7]));
    } else if (tie.length > 0) {
      throw file.error(Message.of("formats.tiff.control-points"));
    } else {
      return Optional.empty();
    }
    double[] keys = numbers(GEO_KEYS);
    boolean placesCentres =
        IntStream.range(1, keys.length / 4)
            .anyMatch(k -> keys[4 * k] == RASTER_TYPE_KEY && keys[4 * k + 3] == PIXEL_IS_POINT);
    return Optional.of(
        Georeference.of(
            placesCentres ? cells.after(Transform.translation(new Point(-0.5, -0.5))) : cells,
            file));
  }

  private String text(int tag) {
    Entry entry = directory.getEntryById(tag);
    return entry != null && entry.getValue() instanceof String text ? text.strip() : "";
  }
}
