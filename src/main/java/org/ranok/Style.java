package org.ranok;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ranok.engine.voxel.Voxelizer.Approximation;
import org.ranok.geometry.Box;
import org.ranok.graphics.picture.ValueRange;
import org.ranok.graphics.solid.Camera;
import org.ranok.jobs.render.Animation;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.OptionValues;

/**
 * A view with its options. It is immutable.
 *
 * <pre>{@code
 * model.save(Path.of("knob.png"), Style.of(View.SOLID).withCamera(30, 20).withAxes());
 * }</pre>
 */
public final class Style {
  final RenderOptions options;

  /** This is true if a camera, an upright axis or a box was given for a view that ignores it. */
  final boolean hasUnusedSolidOption;

  private Style(RenderOptions options, boolean hasUnusedSolidOption) {
    this.options = options;
    this.hasUnusedSolidOption = hasUnusedSolidOption;
  }

  /**
   * {@return a view with the default options}
   *
   * @param view what to show
   */
  public static Style of(View view) {
    return new Style(RenderOptions.of(org.ranok.jobs.render.View.valueOf(view.name())), false);
  }

  /**
   * {@return a copy with axes, ticks and a legend}
   *
   * @throws RanokException if the depth is more than 8 bits
   */
  public Style withAxes() {
    return changed(() -> options.withAxes(true));
  }

  /**
   * {@return a copy with another depth of an M-image's tones}
   *
   * @param bits 8, 16 or 24
   * @throws RanokException if the view is not an M-image, or has axes
   */
  public Style withBits(int bits) {
    return changed(() -> options.withBits(bits));
  }

  /** {@return a copy with planes through three neighbouring voxels in place of tangent planes} */
  public Style withGridApproximation() {
    return changed(() -> options.withApproximation(Approximation.GRID));
  }

  /**
   * {@return a copy with a solid seen from another side}
   *
   * @param azimuth in degrees around the third axis
   * @param elevation in degrees above the plane
   */
  public Style withCamera(double azimuth, double elevation) {
    return changedForSolid(() -> options.withCamera(options.camera().from(azimuth, elevation)));
  }

  /**
   * {@return a copy with a solid shown in another box}
   *
   * @param corners x0, y0, z0, x1, y1, z1
   * @throws RanokException if the numbers make no box
   */
  public Style withBox(double... corners) {
    return changedForSolid(
        () -> {
          if (corners.length != 6) {
            throw new InputException(Message.of("api.bad-box"));
          }
          return options.withBox(BoxChoice.of(Box.ofCorners(corners)));
        });
  }

  /** {@return a copy with a solid shown in its own box} Drawing fails if the body has none. */
  public Style withAutoBox() {
    return changedForSolid(() -> options.withBox(BoxChoice.AUTO));
  }

  /**
   * {@return a copy with a solid stood upright on another axis}
   *
   * @param axis x, y or z, for the first, second or third argument
   * @throws RanokException if it is none of them
   */
  public Style withUp(String axis) {
    return changedForSolid(
        () ->
            options.withCamera(
                options.camera().with(OptionValues.choice("axis", Camera.Up.values(), axis))));
  }

  /**
   * {@return a copy with functions and curves drawn over it, and a legend}
   *
   * @param names the names of up to eight of the script's functions and curves
   * @throws RanokException if there are too many
   */
  public Style withOverlay(String... names) {
    return changed(() -> options.withFigure(options.figure().withOverlay(List.of(names))));
  }

  /**
   * {@return a copy with de Casteljau's construction on each overlaid Bézier curve}
   *
   * @param t from 0 to 1
   * @throws RanokException if t is out of that range
   */
  public Style withConstruction(double t) {
    return changed(() -> options.withFigure(options.figure().withConstruction(t)));
  }

  /**
   * {@return a copy with a title above the picture}
   *
   * @param title the text; in an animation, the animated name in braces stands for its value
   */
  public Style withTitle(String title) {
    return changed(() -> options.withFigure(options.figure().withTitle(title)));
  }

  /**
   * {@return a copy with a fixed colour scale of the field}
   *
   * @param low the value at its lower end
   * @param high the value at its upper end
   * @throws RanokException if low is not below high
   */
  public Style withRange(double low, double high) {
    return changed(() -> options.withFigure(options.figure().withRange(new ValueRange(low, high))));
  }

  /**
   * {@return a copy with labelled level lines}
   *
   * @param levels the levels; if none are given, round ones are chosen
   */
  public Style withLevels(double... levels) {
    return changed(() -> options.withFigure(options.figure().withLevels(levels)));
  }

  /** {@return a copy with no background} */
  public Style withTransparency() {
    return changed(() -> options.withFigure(options.figure().withoutBackground()));
  }

  /**
   * {@return a copy that is an animation, to be saved as one .gif file or as numbered pictures}
   *
   * @param name the name of a constant or of the third argument, or azimuth for a solid
   * @param from its value in the first frame
   * @param to its value in the last frame
   * @param frames from 2 to 10,000
   * @throws RanokException if there are too few frames or too many
   */
  public Style withAnimation(String name, double from, double to, int frames) {
    return changed(() -> options.withAnimation(Optional.of(new Animation(name, from, to, frames))));
  }

  private Style changed(Supplier<RenderOptions> others) {
    return new Style(RanokException.get(others), hasUnusedSolidOption);
  }

  private Style changedForSolid(Supplier<RenderOptions> others) {
    return new Style(
        RanokException.get(others), options.view() != org.ranok.jobs.render.View.SOLID);
  }
}
