package org.ranok;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.numerics.meshing.SolidMeasures;
import org.ranok.support.text.Message;

/**
 * The figures of {@code ranok measure --solid}.
 *
 * @param volume that of the body
 * @param volumeError an estimate of its error
 * @param surface the area of the body's surface
 * @param centroid x, y and z; empty if the body is
 * @param box x0, y0, z0, x1, y1 and z1 of the least box that holds it; empty if the body is
 * @param notes what should be known of the figures
 */
public record BodyMeasurements(
    double volume,
    double volumeError,
    double surface,
    List<Double> centroid,
    List<Double> box,
    List<String> notes) {
  static BodyMeasurements of(SolidMeasures found) {
    return new BodyMeasurements(
        found.volume(),
        found.volumeError(),
        found.surface(),
        listed(found.centroid().map(Vector::toArray)),
        listed(found.extent().map(Box::corners)),
        found.notes().stream().map(Message::text).toList());
  }

  private static List<Double> listed(Optional<double[]> numbers) {
    return numbers.stream().flatMapToDouble(Arrays::stream).boxed().toList();
  }
}
