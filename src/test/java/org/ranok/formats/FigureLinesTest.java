package org.ranok.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.fixtures.Programs;
import org.ranok.fixtures.Run;
import org.ranok.formats.curve.CurveFiles;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.graphics.picture.Colours;

/** The lines of a figure in SVG keep their values and the model's coordinates. */
class FigureLinesTest {
  @TempDir Path folder;

  /** The function is 1 − r/size, at the distance r from the point (x, 2·size). */
  @ParameterizedTest
  @CsvSource({
    "1, 1, --axes, 1",
    "1, 1, '--view flat --title disc --levels 0,0.5', 2",
    "1, 1, --view model, 1",
    "1, 1, --axes --size 90x30, 1",
    "5000000, 10, --axes, 1",
    "0.001, 0.001, --axes, 1"
  })
  void levelLinesAreReadBackAsCircles(double x, double size, String options, int count)
      throws Exception {
    String script =
        "CONSTANT a = %s CONSTANT s = %s RECTANGLE(a - 2*s, 0, a + 3*s, 5*s) RECTBMP(60, 60) RETURN 1 - HYPOT(x - a, y - 2*s)/s"
            .formatted(x, size);
    List<Polyline> lines = write(script, "contour - " + options);
    assertThat(folder.resolve("a.svg")).content().contains("data-level=\"0\"");
    assertThat(lines).hasSize(count).allMatch(Polyline::isClosed);
    for (int k = 0; k < count; k++) {
      for (Point point : lines.get(k).points()) {
        assertThat(point.distanceTo(new Point(x, 2 * size)) / size)
            .isCloseTo(1 - 0.5 * k, within(1e-6));
      }
    }
  }

  @Test
  void aPathIsReadBackFromItsStartToTheMinimum() throws Exception {
    List<Polyline> lines =
        write("RECTBMP(60, 60) RETURN (x - 1)^2 + (y + 2)^2 + 3", "descend - --from 4,2 --axes");
    assertThat(folder.resolve("a.svg")).content().contains("data-end_value=\"3");
    assertThat(lines).hasSize(1);
    assertThat(lines.get(0).point(0)).isEqualTo(new Point(4, 2));
    assertThat(lines.get(0).point(lines.get(0).size() - 1).distanceTo(new Point(1, -2)))
        .isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 300})
  void aViewerShowsTheLineWhereItBelongs(int width) throws Exception {
    Programs.assumeWorks("rsvg-convert", "--version");
    write(
        "RECTANGLE(-1, 2, 9, 12) RETURN y - 9.45",
        "contour - --view mask --size " + width + "x100");
    Programs.run(folder, "rsvg-convert", "a.svg", "-o", "a.png");
    BufferedImage image = ImageIO.read(Files.newInputStream(folder.resolve("a.png")));
    assertThat(Colours.difference(image.getRGB(50, 25) & 0xFFFFFF, Colours.ACCENT)).isLessThan(20);
    assertThat(image.getRGB(50, 22) & 0xFFFFFF).isEqualTo(Colours.WHITE);
  }

  private List<Polyline> write(String script, String call) {
    Path file = folder.resolve("a.svg");
    Run.withInput(
            script, Stream.concat(Stream.of(call.split(" ")), Stream.of("-o", file)).toArray())
        .succeeded();
    return CurveFiles.read(file, CurveFiles.Surface.PLANE).curve().parts();
  }
}
