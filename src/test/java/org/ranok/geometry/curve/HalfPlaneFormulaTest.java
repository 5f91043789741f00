package org.ranok.geometry.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.ranok.fixtures.LineChecks;
import org.ranok.fixtures.Run;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;

/** Compares a polygon's formula of half-planes with JTS. */
class HalfPlaneFormulaTest {
  /** Corners on a small grid give collinear edges, and pockets that touch the hull. */
  @ParameterizedTest
  @ValueSource(ints = {4, 7, 1000})
  void theFormulaHasThePolygonsInside(int gridSide) {
    Random random = new Random(gridSide);
    int checked = 0;
    while (checked < Integer.getInteger("ranok.trials", 300)) {
      List<Point> corners =
          untangled(
              Stream.generate(() -> new Point(random.nextInt(gridSide), random.nextInt(gridSide)))
                  .distinct()
                  .limit(3 + random.nextInt(12))
                  .collect(Collectors.toList()));
      Geometry polygon =
          LineChecks.JTS.createPolygon(
              corners.stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new));
      if (polygon.isValid()) {
        checked++;
        HalfPlaneFormula formula = HalfPlaneFormula.of(Polyline.through(corners)).orElseThrow();
        for (int k = 0; k < 200; k++) {
          Point at =
              new Point(
                  gridSide * (3 * random.nextDouble() - 1) / (1 + k % 2),
                  gridSide * (1.4 * random.nextDouble() - 0.2));
          assertThat(holds(formula.formula(), formula.corners(), at))
              .as(() -> corners + " at " + at)
              .isEqualTo(
                  polygon.contains(LineChecks.JTS.createPoint(new Coordinate(at.x(), at.y()))));
        }
      }
    }
  }

  @Test
  void theReplDerivesALetterLInLinesThatCanBeTyped() {
    String lines =
        Run.withInput(":explain CONTOUR(0, 0, 4, 0, 4, 2, 2, 2, 2, 4, 0, 4)").succeeded().out();
    assertThat(lines).contains("dent1 = h3 | h4");
    assertThat(Run.withInput(lines + "shape1\n:measure\n").succeeded().out())
        .containsPattern("area +12\\b");
  }

  private static boolean holds(HalfPlaneFormula.Part part, List<Point> corners, Point at) {
    if (part.parts().isEmpty()) {
      Point from = corners.get(part.first() % corners.size());
      return corners.get(part.end() % corners.size()).minus(from).cross(at.minus(from)) > 0;
    }
    return part.isConjunction()
        ? part.parts().stream().allMatch(each -> holds(each, corners, at))
        : part.parts().stream().anyMatch(each -> holds(each, corners, at));
  }

  /** Closes the ring after reversing the stretches between edges that cross. */
  private static List<Point> untangled(List<Point> points) {
    points.add(points.get(0));
    for (int pass = 0; pass < 20; pass++) {
      for (int i = 1; i < points.size(); i++) {
        for (int j = i + 1; j + 1 < points.size(); j++) {
          LineSegment one =
              new LineSegment(
                  points.get(i - 1).x(),
                  points.get(i - 1).y(),
                  points.get(i).x(),
                  points.get(i).y());
          LineSegment other =
              new LineSegment(
                  points.get(j).x(),
                  points.get(j).y(),
                  points.get(j + 1).x(),
                  points.get(j + 1).y());
          if (one.intersection(other) != null) {
            Collections.reverse(points.subList(i, j + 1));
          }
        }
      }
    }
    return points;
  }
}
