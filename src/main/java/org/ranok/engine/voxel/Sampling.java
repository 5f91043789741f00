package org.ranok.engine.voxel;

import java.util.Optional;
import org.ranok.support.math.Rect;

/** The rectangle in which a function is sampled, and the image's size if one was asked for. */
public record Sampling(Rect rect, Optional<ImageSize> size) {
  public static Sampling of(Grid grid) {
    return new Sampling(grid.rect(), Optional.of(new ImageSize(grid.width(), grid.height())));
  }

  public Sampling withRect(Rect other) {
    return new Sampling(other, size);
  }

  public Sampling withSize(ImageSize other) {
    return new Sampling(rect, Optional.of(other));
  }

  public Grid grid() {
    return size.isEmpty()
        ? Grid.over(rect)
        : new Grid(rect, size.get().width(), size.get().height());
  }
}
