package org.ranok.engine.voxel;

import java.util.Optional;
import org.ranok.support.math.Rect;

/**
 * The rectangle in which a function is sampled, and the image's size if one was asked for.
 *
 * @param isRectGiven whether the user gave the rectangle in place of the script's, even an equal
 *     one
 */
public record Sampling(Rect rect, Optional<ImageSize> size, boolean isRectGiven) {
  public static Sampling of(Grid grid) {
    return new Sampling(
        grid.rect(), Optional.of(new ImageSize(grid.width(), grid.height())), false);
  }

  public Sampling withRect(Rect given) {
    return new Sampling(given, size, true);
  }

  public Sampling withSize(ImageSize other) {
    return new Sampling(rect, Optional.of(other), isRectGiven);
  }

  public Grid grid() {
    return size.isEmpty()
        ? Grid.over(rect)
        : new Grid(rect, size.get().width(), size.get().height());
  }
}
