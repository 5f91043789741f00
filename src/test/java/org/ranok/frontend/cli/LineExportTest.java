package org.ranok.frontend.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Samples;
import org.ranok.geometry.Polyline;

/** Checks how {@code offset} and {@code contour} read curves and write lines. */
class LineExportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,0\n5.5,0",
        "x,y\n0,0\n5.5,0",
        "Берег, 2024\n\nX (м);Y (м);\n0;0;\n;;\n5,5;0;",
        "id\tY\tX\n1\t0\t0\n2\t0\t5,5",
        "0 0\n5,5 0",
        "sep=;\n0;0\n5.5;0",
        "\"0\",\"0\"\n\"5,5\",\"0\"",
        "linestring z (0 0 1, 5.5 0 1)",
        "SRID=3857;MULTILINESTRING((0 0, 5.5 0))",
        "{\"coordinates\": [[0, 0, 9], [5.5, 0]], \"type\": \"LineString\"}",
        "{\"type\": \"FeatureCollection\", \"features\": [{\"geometry\": null}, {\"geometry\": {\"type\": \"MultiLineString\", \"coordinates\": [[[0, 0], [5.5, 0]]]}}]}"
      })
  void everySpellingOfOneLineGivesOneResult(String text) throws IOException {
    offset(text, "out.csv", "--distance", "1", "--side", "left").succeeded();
    assertThat(folder.resolve("out.csv")).hasContent("x,y,line,distance\n0,1,1,1\n5.5,1,1,1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      x,y⏎0,0⏎1,one | row 3: 'one' is not a number
      0,0⏎#N/A,1⏎2,2 | row 2: '#N/A' is not a number
      0,n/a⏎1,1⏎2,2 | row 1: 'n/a' is not a number
      0,5,0,5⏎1,5,2,5 | row 1: it has 4 cells
      1,234;0⏎2.5;1 | one decimal sign
      2 2⏎2 2 | row 1: the line has no length
      LINESTRING (0 0, 1 1) POINT (1 1) | geometry 2: this is a point
      LINESTRING (0 0, 1 | never closed
      {"features": [{"geometry": {"type": "Point", "coordinates": [1, 1]}}]} | feature 1: this is a point
      {"type": "LineString", "coordinates": [[0, 0], [1 | cut short
      """)
  void aFaultNamesItsRowOrFeature(String text, String cause) throws IOException {
    offset(text.replace('⏎', '\n'), "out.svg", "--distance", "1").failed(1, cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "svg", "dxf", "csv", "png"})
  void anEmptyResultIsAValidFileAndANote(String format) throws IOException {
    Run run =
        offset(
                "POLYGON ((0 0, 8 0, 8 8, 0 8, 0 0))",
                "out." + format,
                "--distance",
                "40",
                "--side",
                "inside")
            .succeeded();
    assertThat(run.err()).contains("note: there is no equidistant at 40");
    String written =
        new String(Files.readAllBytes(folder.resolve("out." + format)), ISO_8859_1).strip();
    assertThat(written)
        .containsPattern(
            "(?s)\"features\":\\[]}$|</svg>$|ENTITIES\n0\nENDSEC\n0\nEOF$|^x,y,line,distance$|IEND");
  }

  @Test
  void unitsMeanDegreesAndBareNumbersOnDegreesAreWarnedOf() throws IOException {
    assertThat(offset("lon,lat\n30,60\n31,60", "out.geojson", "--distance", "1").succeeded().err())
        .contains("looks like longitude and latitude");
    assertThat(
            offset("lon,lat\n30,0\n31,0", "out.geojson", "--distance", "60nmi", "--side", "left")
                .succeeded()
                .err())
        .doesNotContain("warning");
    assertThat(Files.readString(folder.resolve("out.geojson")))
        .contains("\"distance\":60,\"unit\":\"nmi\"");
    // A degree of latitude at the equator is 110,574 m.
    assertThat(Samples.lines(folder.resolve("out.geojson")).curve().box().y1())
        .isCloseTo(60 * 1852 / 110_574.0, withinPercentage(0.1));
  }

  @Test
  void farApartIslandsAreDrawnWhereTheirEquidistantsAre() throws IOException {
    offset(
            "MULTIPOLYGON (((170 0, 171 0, 170 1, 170 0)), ((-100 0, -99 0, -100 1, -100 0)))",
            "out.svg",
            "--distance",
            "20km")
        .succeeded();
    assertThat(Files.readString(folder.resolve("out.svg")))
        .contains("d=\"M170 0 L", "d=\"M-100 0 L");
  }

  @Test
  void contoursComeOutInEveryFormat() throws Exception {
    for (String format : List.of("geojson", "csv", "svg", "dxf")) {
      Run.withInput(
              "RETURN 2 - ABS(x) - ABS(y)",
              "contour",
              "-",
              "--levels",
              "-0.5,1",
              "-o",
              folder.resolve("out." + format))
          .succeeded();
    }
    for (String format : List.of("geojson", "csv")) {
      assertThat(
              Samples.lines(folder.resolve("out." + format)).curve().parts().stream()
                  .mapToDouble(Polyline::signedArea)
                  .toArray())
          .containsExactly(new double[] {12.5, 2}, within(1e-4));
    }
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("out.svg").toFile());
    assertThat(
            svg.getElementsByTagName("path")
                .item(0)
                .getAttributes()
                .getNamedItem("data-level")
                .getNodeValue())
        .isEqualTo("-0.5");
    assertThat(Files.readString(folder.resolve("out.dxf")))
        .contains("POLYLINE\n8\nLEVEL_-0_5\n", "70\n1\n");
  }

  private Run offset(String text, String output, String... options) throws IOException {
    Path input = Files.writeString(folder.resolve("in.txt"), text);
    return Run.of(
        Stream.concat(
                Stream.of("offset", input, "-o", folder.resolve(output)), Arrays.stream(options))
            .toArray());
  }
}
