package org.ranok.jobs.options;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.engine.voxel.ImageSize;
import org.ranok.engine.voxel.Sampling;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.OptionValues;
import org.ranok.support.text.Text;

/** The options that say where a function is sampled, in place of what its script says. */
public final class GridOptions {
  public static final Option<ImageSize> SIZE =
      Option.of("size", "WxH", "grid-options.size", GridOptions::size);
  public static final Option<Rect> RECT =
      Option.of("rect", "x0,y0,x1,y1", "grid-options.rect", GridOptions::rect);
  public static final List<Option<?>> ALL = List.of(SIZE, RECT);

  private GridOptions() {}

  public static Sampling applyTo(Sampling own, GivenOptions given) {
    Sampling moved = withRect(own, given);
    return given.find(SIZE).map(moved::withSize).orElse(moved);
  }

  /** Applies only the rectangle, for a job whose --size means something else. */
  public static Sampling withRect(Sampling own, GivenOptions given) {
    return given.find(RECT).map(own::withRect).orElse(own);
  }

  private static Rect rect(String text) {
    double[] corners = OptionValues.numbers(text, 4, 4, Message.of("options.form.rect"));
    return Rect.ofCorners(corners[0], corners[1], corners[2], corners[3]);
  }

  /** Reads WxH. The Cyrillic х is accepted, because a Russian keyboard types it. */
  private static ImageSize size(String text) {
    Matcher sides = Pattern.compile("(\\d{1,18})[xXхХ×](\\d{1,18})").matcher(text);
    if (!sides.matches()) {
      throw new InputException(Message.of("options.form.size", Text.quote(text)));
    }
    return ImageSize.of(Double.parseDouble(sides.group(1)), Double.parseDouble(sides.group(2)));
  }
}
