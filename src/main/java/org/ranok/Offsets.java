package org.ranok;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.ExportLines;
import org.ranok.jobs.service.Length;
import org.ranok.jobs.service.Offset;
import org.ranok.jobs.service.Tolerance;
import org.ranok.support.text.Remark;

/**
 * Builds the equidistants of some lines, as {@code ranok offset} does. It is immutable.
 *
 * <pre>{@code
 * Ranok.standard().offsetsOf(Path.of("coast.geojson")).at("12nmi", "24nmi").save(Path.of("waters.svg"));
 * }</pre>
 */
public final class Offsets {
  /** The side of a line on which its equidistants lie. */
  public enum Side {
    /** They lie to the left of each line, seen in its direction. */
    LEFT,
    /** They lie to the right of each line. */
    RIGHT,
    /** They lie on both sides. This is the default if any line is open. */
    BOTH,
    /** They lie inside closed lines. */
    INSIDE,
    /** They lie outside closed lines. This is the default if all lines are closed. */
    OUTSIDE
  }

  private final BiFunction<Offset, Environment, Offset.Result> builder;
  private final Supplier<Environment> environments;
  private final Optional<Side> side;
  private final Tolerance tolerance;
  private final boolean withArcs;
  private final Optional<Length> step;

  Offsets(
      BiFunction<Offset, Environment, Offset.Result> builder, Supplier<Environment> environments) {
    this(
        builder,
        environments,
        Optional.empty(),
        Tolerance.DEFAULT,
        /* withArcs= */ false,
        Optional.empty());
  }

  private Offsets(
      BiFunction<Offset, Environment, Offset.Result> builder,
      Supplier<Environment> environments,
      Optional<Side> side,
      Tolerance tolerance,
      boolean withArcs,
      Optional<Length> step) {
    this.builder = builder;
    this.environments = environments;
    this.side = side;
    this.tolerance = tolerance;
    this.withArcs = withArcs;
    this.step = step;
  }

  /**
   * {@return a copy that builds the equidistants on another side}
   *
   * @param other where the equidistants are to lie
   */
  public Offsets withSide(Side other) {
    return new Offsets(builder, environments, Optional.of(other), tolerance, withArcs, step);
  }

  /**
   * {@return a copy with another allowed error} The default is 0.1% of the distance.
   *
   * @param allowed a length or a percentage, such as "0.01", "5m" or "0.05%"
   * @throws RanokException if it is not a positive length or percentage
   */
  public Offsets withTolerance(String allowed) {
    Tolerance parsed = RanokException.get(() -> Tolerance.parse(allowed));
    return new Offsets(builder, environments, side, parsed, withArcs, step);
  }

  /**
   * {@return a copy whose lines are saved to DXF and SVG with true arcs in place of their chords}
   */
  public Offsets withArcs() {
    return new Offsets(builder, environments, side, tolerance, /* withArcs= */ true, step);
  }

  /**
   * {@return a copy that spaces the points evenly along each line} This excludes arcs.
   *
   * @param spacing the largest gap, such as "0.5", or "1nmi" if the distances have a unit
   * @throws RanokException if it is not a positive length
   */
  public Offsets withStep(String spacing) {
    Length parsed = RanokException.get(() -> Length.parse(spacing));
    return new Offsets(builder, environments, side, tolerance, withArcs, Optional.of(parsed));
  }

  /**
   * {@return the equidistants in the plane}
   *
   * @param distances positive numbers, in the units of the coordinates
   * @throws RanokException if the lines cannot be read, or a distance is not positive
   */
  public Lines at(double... distances) {
    return at(Arrays.stream(distances).mapToObj(Double::toString).toArray(String[]::new));
  }

  /**
   * {@return the equidistants on the Earth of lines in longitude and latitude}
   *
   * @param distances lengths with a unit, such as "500m", "20km" or "12nmi"
   * @throws RanokException if the lines cannot be read, or a distance is not positive
   */
  public Lines at(String... distances) {
    return RanokException.get(
        () -> {
          Environment environment = environments.get();
          Offset request =
              new Offset(
                  Arrays.stream(distances).map(Length::parse).toList(),
                  side.map(chosen -> org.ranok.geometry.offset.Side.valueOf(chosen.name())),
                  tolerance,
                  withArcs,
                  step);
          Offset.Result result = builder.apply(request, environment);
          return new Lines(
              result.drawing().lines(),
              result.remarks().stream().map(Remark::message).toList(),
              target -> ExportLines.of(result.drawing(), target).run(environment));
        });
  }
}
