package org.ranok.formats.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.fixtures.Read;
import org.ranok.fixtures.Samples;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.support.text.InputException;

/** DXF as CAD programs write it. */
class DxfTest {
  @TempDir Path folder;

  /** The sample was written by ezdxf: each part lies ten or twenty to the right of the last. */
  @Test
  void everyKindOfEntityHasItsAreaAndPlace() {
    CurveFiles.Lines lines = Samples.lines(Read.RESOURCES.resolve("ezdxf/parts.dxf"));
    List<Curve> parts =
        lines.curve().parts().stream()
            .map(Curve::of)
            .sorted(Comparator.comparingDouble(part -> part.box().x0()))
            .toList();
    assertThat(parts.stream().mapToDouble(part -> part.box().centreX()).toArray())
        .containsExactly(new double[] {5, 25, 40, 50, 60, 69}, within(1e-3));
    double pi = Math.PI;
    assertThat(parts.stream().mapToDouble(Read::area).toArray())
        .containsExactly(
            new double[] {100 + 12.5 * pi, 60 + 9 * pi, 4 * pi, 12.5 * pi, pi, 6}, within(1e-4));
    assertThat(Read.said(lines.remarks()))
        .contains("left out: 'TEXT' (1)", "what it hides", "hatches within its lines");
  }

  @Test
  void aSplineThroughPointsPassesThemWithoutACorner() throws IOException {
    StringBuilder spline = new StringBuilder("0 SPLINE 70 1");
    for (int k = 0; k < 12; k++) {
      spline.append(" 11 " + Point.atDegrees(30 * k).x() + " 21 " + Point.atDegrees(30 * k).y());
    }
    CurveFiles.Lines lines = read(spline.toString());
    // A cubic spline is within 5h⁴/384 of the circle.
    assertThat(lines.curve().parts().get(0).points())
        .allMatch(point -> Math.abs(point.length() - 1) < 1e-3);
    assertThat(Read.said(lines.remarks())).contains("may bend it differently");
  }

  @Test
  void aCircleThatIsDrawnTwiceStillEnclosesItsArea() throws IOException {
    assertThat(Read.area(read("0 CIRCLE 10 0 20 0 40 1 0 CIRCLE 10 0 20 0 40 1").curve()))
        .isCloseTo(Math.PI, within(1e-5));
  }

  @Test
  void piecesJoinInAnyOrderAndDirection() throws IOException {
    Random random = new Random(14);
    for (int trial = 0; trial < 20; trial++) {
      List<String> pieces = new ArrayList<>();
      for (int k = 0; k < 6; k++) {
        int turn = random.nextInt(2);
        Point a = Point.atDegrees(60 * (k + turn)).times(100);
        Point b = Point.atDegrees(60 * (k + 1 - turn)).times(100 + 1e-4 * random.nextDouble());
        pieces.add("0 LINE 10 " + a.x() + " 20 " + a.y() + " 11 " + b.x() + " 21 " + b.y());
      }
      Collections.shuffle(pieces, random);
      assertThat(Read.shapes(read(String.join(" ", pieces)))).isEqualTo("7o");
      assertThat(Read.shapes(read(String.join(" ", pieces.subList(1, 6))))).isEqualTo("6");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 LINE 10 0 20 0 11 1                      | line 6: this LINE lacks its group 21
      0 LINE 10 0 20 O 11 1 21 1                 | 'O' is not a number
      0 LWPOLYLINE 90 3 10 0 20 0 10 1 20 1      | do not fit together
      0 SPLINE 71 3 10 0 20 0 10 1 20 1 40 0     | do not fit together
      0 LINE 10 0 20 0 11 1 21 1 0               | not valid DXF
      0 INSERT 2 A 10 0 20 0 0 ENDSEC 0 BLOCK 2 A 0 INSERT 2 A 10 0 20 0 0 ENDBLK | a block holds itself
      """)
  void faultsAreNamed(String entities, String cause) {
    assertThatThrownBy(() -> read(entities))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aDrawingThatIsCutShortIsRefused() throws IOException {
    Path file =
        Read.written(
            folder, "a.dxf", "0 SECTION 2 ENTITIES 0 CIRCLE 10 0 20 0 40 1".replace(' ', '\n'));
    assertThatThrownBy(() -> Samples.lines(file)).hasMessageContaining("cut short");
  }

  private CurveFiles.Lines read(String entities) throws IOException {
    return Samples.lines(
        Read.written(
            folder,
            "a.dxf",
            ("0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF").replace(' ', '\n')));
  }
}
