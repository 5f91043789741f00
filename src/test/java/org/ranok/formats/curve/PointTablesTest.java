package org.ranok.formats.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.fixtures.Read;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Samples;
import org.ranok.geometry.Point;
import org.ranok.support.text.InputException;

/** Where the lines of a table begin and end, and what is said of the rest. */
class PointTablesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "id.csv, 2 2, 6, 5",
    "qgis-vertices.csv, 2 2, 6, 5",
    "two-ids.csv, 2 2, 6, 5",
    "gnuplot.txt, 2 2, 6, 5",
    "ru-nomer.csv, 5o 2, 1200.5, 11.5",
    "ru-merged.csv, 5o 2, 1200.5, 11.5",
    "ru-nbsp.csv, 5o 2, 1200.5, 11.5",
    "wing-two-sides.dat, 7 7, 1, 0.06002",
    "np-latlon.txt, 2, 37, 56",
    "latlon-cp866.csv, 2, 38.5, 55.5",
    "variant.txt, 3, 1, 1",
    "wkt-column.csv, 5o, 10, 10",
    "point-x.csv, 5o, 10, 10",
    "zm.wkt, 2 2 2, 6, 6",
    "two-features.geojsonl, 5o 5o, 30, 10",
    "two-squares-segments.txt, 5o 5o, 30, 10"
  })
  void filesAsPeopleHaveThemAreRead(String name, String shapes, double right, double top) {
    CurveFiles.Lines lines = Samples.lines(Read.RESOURCES.resolve("cases/curves/" + name));
    assertThat(Read.shapes(lines)).isEqualTo(shapes);
    assertThat(new Point(lines.curve().box().x1(), lines.curve().box().y1()))
        .isEqualTo(new Point(right, top));
    assertThat(Read.said(lines.remarks())).doesNotContain("WARNING");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 0⏎1 0⏎nan nan⏎5 5⏎6 5                          | 2 2   | ''
      x,y⏎0,0⏎1,0⏎x,y⏎5,5⏎6,5                          | 2 2   | ''
      name,x,y⏎Kos,0,0⏎Kos,1,0⏎Ios,5,5⏎Ios,6,5         | 2 2   | ''
      x,y,озеро⏎0,0,А⏎1,0,А⏎5,5,Б⏎6,5,Б                | 2 2   | WARNING .* wherever the column 'озеро' changes.*
      name,x,y⏎A,0,0⏎A,9,0⏎B,9,9⏎B,0,9⏎B,0,0           | 5o    | WARNING .* cut a ring open.*
          name,x,y⏎A,0,0⏎,9,0⏎,9,9⏎B,20,9⏎,30,9            | 3 2   | WARNING .* wherever the column 'name' changes.*
          x,y,z⏎0,0,1⏎1,0,1⏎5,5,2⏎6,5,2                    | 4     | WARNING .* name it line.*left out: 'z'
      name,x,y⏎kos,0,0⏎Kos,1,0⏎Kos,5,5⏎Ios,6,5⏎Ios,7,7 | 5     | WARNING .* single point.*
      x,y,paint⏎0,0,a⏎1,0,a⏎1,1,b⏎0,0,b                | 4o    | NOTE .*left out: 'paint'
      n,x,y⏎1,0,0⏎2,1,0⏎3,2,1⏎1,5,5⏎2,6,5              | 3 2   | NOTE .* begin again
      №;x;y⏎1;0;0⏎2;1;0⏎3;1;1⏎1;0;0⏎4;5;5⏎5;6;5        | 4o 2  | NOTE .* begin again
      id,x,y⏎1,0,0⏎2,1,0⏎3,1,1⏎1,0,0                   | 4o    | NOTE .*left out: 'id'
      0 0⏎1 0⏎1 1⏎0 0⏎5 5⏎6 5⏎6 6⏎5 5                  | 4o 4o | NOTE .* ring has closed
      0 0⏎1 0⏎1 1⏎0 0⏎-1 0⏎-1 -1⏎0 0                   | 7o    | ''
      0 0⏎1 0⏎⏎1 1⏎0 0                                 | 4o    | NOTE .* not taken for the ends.*
      0 0⏎⏎1 0⏎⏎⏎⏎5 5⏎⏎6 5                             | 2 2   | NOTE .* after each blank row
      x,y,line⏎0,0,1⏎1,0,1⏎⏎5,5,1⏎6,5,1                | 4     | ''
      Island 1⏎0 0⏎1 0⏎⏎Island 2⏎5 5⏎6 5               | 2 2   | NOTE .*row 1: 'Island 1'.*row 5: 'Island 2'.*
      2024⏎12.05.2024 survey 7⏎0 0⏎1 0                 | 2     | NOTE .*row 1: '2024'.*row 2.*
      Table of x and y⏎0 0⏎1 0                         | 2     | NOTE .* as a title
      x (m) y (m)⏎0 0⏎1 0                              | 2     | ''
      x_err,x,y⏎9,0,0⏎8,1,0                            | 2     | NOTE .*left out: 'x_err'
      x,y,line,distance⏎0,0,1,5⏎1,0,1,5                | 2     | ''
      id;geom⏎1;LINESTRING (0 0, 1 0)⏎2;⏎3;LINESTRING(5 5,6 5) | 2 2 | NOTE .*beside the WKT.*WARNING .*without a geometry \\(1\\)
      """)
  void everyRowAndColumnIsAccountedFor(String text, String shapes, String said) throws IOException {
    CurveFiles.Lines lines = Samples.lines(Read.written(folder, "a.txt", text));
    assertThat(Read.shapes(lines)).isEqualTo(shapes);
    assertThat(Read.said(lines.remarks())).matches("(?s)" + said);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# lat, lon",
        "# columns: latitude longitude",
        "Широта и долгота",
        "decimalLatitude decimalLongitude",
        "# y x",
        "POINT_Y POINT_X"
      })
  void aLatitudeThatComesFirstIsY(String header) throws IOException {
    assertThat(
            Samples.lines(Read.written(folder, "a.txt", header + "⏎55 37⏎56 38"))
                .curve()
                .parts()
                .get(0)
                .point(0))
        .isEqualTo(new Point(37, 55));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x1,y1,x2,y2⏎0,0,1,1⏎2,2,3,3             | the columns 'x1' and 'x2' may both be x
      1 0 0⏎1 1 0⏎2 5 5⏎2 6 5                 | row 1: it has 3 cells where 2 are expected; name the columns
      A 0 0⏎B 1 0⏎C 1 1                       | row 1: it has 3 cells
      0 0⏎1 0⏎end⏎5 5                         | row 3: 'end' is not a number
      0 0⏎nan 1⏎5 5                           | row 2: 'nan' is not a number
      x,y,note⏎0,0,a⏎1,0,"b⏎5,5,c⏎6,6,d       | row 3: a quote is never closed
      LINESTRNG(0 0,1 1)⏎LINESTRING(5 5,6 6)  | line 1: this is not valid WKT
      CIRCULARSTRING(0 0,1 1,2 0)⏎LINESTRING(5 5,6 6) | CIRCULARSTRING cannot be read
      LINESTRING(0 0 1 1, 2 2)                | a comma may be missing
      id,wkt⏎1,LINESTRING(0 0,1 1)            | needs quotes
      SRID=3857;LINESTRING(0 0,1 1)⏎SRID=4326;LINESTRING(0 0,1 1) | mixes the coordinate systems EPSG:3857 and WGS 84
      """)
  void whatIsAmbiguousIsRefusedWithWhatToDo(String text, String cause) throws IOException {
    Path file = Read.written(folder, "a.txt", text);
    assertThatThrownBy(() -> Samples.lines(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aLimitIsNamedBeforeThePointsAreRead() throws IOException {
    Path titled = Read.written(folder, "a.txt", "some title\n".repeat(1001) + "0 0\n1 1\n");
    assertThatThrownBy(() -> Samples.lines(titled)).hasMessageContaining("first 1,000 rows");
    Path huge = Read.written(folder, "b.txt", "0 0\n1 bad\n" + "1 1\n".repeat(5_000_000));
    assertThatThrownBy(() -> Samples.lines(huge)).hasMessageContaining("5,000,000");
  }

  @Test
  void aScriptPassesTheRemarksOn() throws IOException {
    Read.written(folder, "a.csv", "Берег⏎x,y,z⏎0,0,1⏎1,0,2⏎>⏎7,7,3");
    Run run =
        Run.of(
                "check",
                Read.written(
                    folder,
                    "a.ranok",
                    "RETURN DISTANCE(CURVES(\"a.csv\")) + DISTANCE(CURVES(\"a.csv\"))"))
            .succeeded();
    assertThat(run.err())
        .containsOnlyOnce("note: " + folder.resolve("a.csv") + ", row 1: 'Берег'")
        .contains("left out: 'z'", "warning: ", "lines of no length (1)");
  }
}
