package org.ranok.graphics.picture;

import java.util.Optional;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * Two pictures compared pixel by pixel.
 *
 * @param problem how they differ, or nothing if they agree
 * @param difference the approved picture, faded, with the differing pixels in red
 */
public record Comparison(Optional<Message> problem, Raster difference) {
  /** This allows for the last digits of library functions, which differ between machines. */
  public static final int DEFAULT_TOLERANCE = 2;

  /** Pictures agree if no channel of any pixel differs by more than {@code tolerance} of 255. */
  public static Comparison of(Raster approved, Raster received, int tolerance) {
    Raster difference =
        new Raster(
            Math.max(approved.width(), received.width()),
            Math.max(approved.height(), received.height()));
    long differing = 0;
    int greatest = 0;
    for (int row = 0, i = 0; row < difference.height(); row++) {
      for (int column = 0; column < difference.width(); column++, i++) {
        boolean shared =
            row < Math.min(approved.height(), received.height())
                && column < Math.min(approved.width(), received.width());
        int gap =
            shared
                ? Colours.difference(approved.get(column, row), received.get(column, row))
                : Integer.MAX_VALUE;
        greatest = Math.max(greatest, gap);
        differing += gap > tolerance ? 1 : 0;
        difference.pixels()[i] =
            gap > tolerance
                ? Colours.ACCENT
                : Colours.mix(approved.get(column, row), Colours.WHITE, 0.75);
      }
    }
    if (approved.width() != received.width() || approved.height() != received.height()) {
      return new Comparison(
          Optional.of(
              Message.of(
                  "picture.comparison.sizes-differ",
                  received.width(),
                  received.height(),
                  approved.width(),
                  approved.height())),
          difference);
    }
    if (differing == 0) {
      return new Comparison(Optional.empty(), difference);
    }
    String all = Numbers.count(difference.pixels().length);
    Message problem =
        Message.of("picture.comparison.pixels-differ", Numbers.count(differing), all, greatest);
    return new Comparison(Optional.of(problem), difference);
  }
}
