package org.ranok;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.numerics.meshing.SolidMeasures;
import org.ranok.support.text.Message;

/**
 * The measurements of a solid body, as {@code ranok measure --solid} prints them.
 *
 * @param volume the body's volume
 * @param volumeError an estimate of the volume's error
 * @param surface the area of the body's surface
 * @param centroid its x, y and z, or an empty list if the body is empty
 * @param box x0, y0, z0, x1, y1 and z1 of its bounding box, or an empty list if the body is empty
 * @param notes sentences for the user about the limits of these figures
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
