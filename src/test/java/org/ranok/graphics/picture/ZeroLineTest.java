package org.ranok.graphics.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.engine.voxel.Grid;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Point;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.View;
import org.ranok.language.compile.Program;

/** The zero line is drawn where the function crosses or touches zero, and nowhere else. */
class ZeroLineTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 + 200*ABS(x + 2*y)",
        "1 + 1e6*ABS(x)",
        "-0.001 - ABS(y - x^2)",
        "1 + 200*HYPOT(x, y)",
        "1.01 + SIN(60*x)",
        "0.01 + 50*FLOB(-3, 0, 3, 1)",
        "1 + 200*ABS(DISTANCE(POLYGON(0, 0, 3, 0, 0, 3)))"
      })
  void aFunctionThatKeepsAwayFromZeroHasNoLine(String formula) {
    assertThat(inked(formula, View.SHADE)).isEmpty();
    assertThat(inked(formula, View.FIELD)).isEmpty();
  }

  @Test
  void aWaveFinerThanTheVoxelsKeepsItsLineWithinItsHeight() {
    // The line is 2.2 pixels wide, and a pixel is 0.02.
    assertThat(inked("y - SIN(30/x)", View.FIELD))
        .isNotEmpty()
        .allMatch(p -> Math.abs(p.y()) < 1.08);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "200*ABS(y - 0.3*x)",
        "(y - 0.3*x)^2",
        "FLOB(-10, -3, 10, 3)",
        "ABS(y - 0.3*x) - 1e-6",
        "y - 0.3*x"
      })
  void aLineThatIsTouchedOrCrossedIsWhole(String formula) {
    List<Point> inked = inked(formula, View.FIELD);
    assertThat(inked).allMatch(p -> Math.abs(p.y() - 0.3 * p.x()) < 0.05);
    assertThat(inked.stream().map(Point::x).distinct()).hasSize(512);
  }

  /** Where the pixels are darker than any tint. */
  private static List<Point> inked(String formula, View view) {
    Program program = Scripts.compile("RETURN " + formula);
    int[] pixels = Scripts.picture(program, RenderOptions.of(view)).paintAll().pixels();
    Grid grid = program.sampling().grid();
    return IntStream.range(0, pixels.length)
        .filter(i -> (pixels[i] >> 16 & 0xFF) < 100 && (pixels[i] & 0xFF) < 100)
        .mapToObj(i -> new Point(grid.x(i % grid.width()), grid.y(i / grid.width())))
        .toList();
  }
}
