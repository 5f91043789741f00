package org.ranok.formats.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.fixtures.Read;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Samples;
import org.ranok.fixtures.Scripts;
import org.ranok.formats.CoordinateSystem;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;

/** Polygons keep their structure and their coordinate system. */
class PolygonsTest {
  private static final Path CASES = Read.RESOURCES.resolve("cases/curves");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      POLYGON((0 0,4 0,4 4,0 4,0 0)) POLYGON((2 1,6 1,6 3,2 3,2 1))             | 20 | 1
      POLYGON((0 0,4 0,4 4,0 4,0 0)) POLYGON((1 1,2 1,2 2,1 2,1 1))             | 16 | 1
      POLYGON((0 0,4 0,4 4,0 4,0 0),(1 1,2 1,2 2,1 2,1 1))                      | 15 | 2
      MULTIPOLYGON(((0 0,4 0,4 4,0 4,0 0)),((4 0,8 0,8 4,4 4,4 0)))             | 32 | 1
      POLYGON((0 0,4 0,4 4,0 4,0 0)) POLYGON((0 0,4 0,4 4,0 4,0 0))             | 16 | 1
      POLYGON((0 0,9 0,9 9,0 9,0 0),(1 1,8 1,8 8,1 8,1 1)) POLYGON((2 2,3 2,3 3,2 3,2 2)) | 33 | 3
      LINESTRING(0 0,4 0,4 4,0 4,0 0) LINESTRING(2 1,6 1,6 3,2 3,2 1)           | 16 | 2
      """)
  void polygonsUniteAndBareRingsAreEvenOdd(String text, double area, int rings) throws IOException {
    Curve curve = Samples.lines(Read.written(folder, "a.wkt", text)).curve();
    assertThat(curve.parts()).hasSize(rings);
    assertThat(Read.area(curve)).isEqualTo(area);
  }

  @Test
  void overlappingFeaturesAreOneShapeInAScript() {
    assertThat(
            Scripts.function("DISTANCE(CURVES(\"overlap.geojson\"))", CASES).planeAt(3, 2).value())
        .isCloseTo(Math.sqrt(2), within(1e-12));
  }

  @Test
  void polygonsThatDoNotMeetKeepTheirPoints() throws IOException {
    Path file =
        Read.written(folder, "a.wkt", "POLYGON((4 4,4 0,0 0,4 4)) POLYGON((4 4,8 4,8 8,4 4))");
    assertThat(Samples.lines(file).curve().parts().get(0).points())
        .containsExactly(new Point(4, 4), new Point(4, 0), new Point(0, 0), new Point(4, 4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lake.dxf", "lake.csv", "lake.geojsons"})
  void whatGdalWritesIsRead(String name) {
    assertThat(Read.area(Samples.lines(Read.RESOURCES.resolve("gdal/" + name)).curve()))
        .isEqualTo(96);
  }

  @Test
  void theCutAtTheDateLineIsNoCoast() {
    Path out = folder.resolve("a.geojson");
    Run.of(
            "offset",
            CASES.resolve("anti-cut.geojson"),
            "--distance",
            "12nmi",
            "--side",
            "inside",
            "-o",
            out)
        .succeeded();
    Curve inside = Samples.lines(out).curve();
    assertThat(inside.parts()).singleElement().matches(Polyline::isClosed);
    assertThat(inside.box().centreX()).isCloseTo(180, within(1e-3));
  }

  @Test
  void theCoordinateSystemIsKeptAndMetresAreNoDegrees() {
    Path out = folder.resolve("a.geojson");
    for (Map.Entry<String, String> each :
        Map.of("crs-utm.geojson", "EPSG:32637", "ewkt3857.wkt", "EPSG:3857").entrySet()) {
      assertThat(
              Run.of("offset", CASES.resolve(each.getKey()), "--distance", "1", "-o", out)
                  .succeeded()
                  .err())
          .doesNotContain("warning");
      assertThat(Samples.lines(out).system().map(CoordinateSystem::label))
          .contains(each.getValue());
      Run.of("offset", CASES.resolve(each.getKey()), "--distance", "1m", "-o", out)
          .failed(1, each.getValue());
    }
  }

  @Test
  void aFaultInASequenceNamesItsLine() throws IOException {
    Path file =
        Read.written(
            folder,
            "a.geojsonl",
            "{\"type\": \"LineString\", \"coordinates\": [[0, 0], [1, 1]]}⏎{\"type\" \"x\"}");
    assertThatThrownBy(() -> Samples.lines(file))
        .hasMessageContaining("line 2: this is not valid GeoJSON");
  }
}
