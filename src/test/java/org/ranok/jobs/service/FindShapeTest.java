package org.ranok.jobs.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.fixtures.Scripts;
import org.ranok.support.math.Rect;

/** Shapes that are out of view. */
class FindShapeTest {
  private static final Rect VIEW = new Rect(-5, -5, 5, 5);

  @ParameterizedTest
  @CsvSource({"100, -40, 2", "500000, 6200000, 1", "0.3, 0.3, 0.0001"})
  void aDiscFillsTheNewView(double x, double y, double r) {
    Rect found = find("CIRCLE(" + Scripts.list(x, y, r) + ")");
    assertThat(found.contains(new Rect(x - r, y - r, x + r, y + r))).isTrue();
    assertThat(found.width()).isLessThan(4 * r).isCloseTo(found.height(), within(1e-6));
  }

  @Test
  void aShapeWithNoEndIsShownWhereItBegins() {
    Rect found = find("x > 100");
    assertThat(found.x0()).isLessThan(100);
    assertThat(found.x1()).isBetween(110.0, 2000.0);
  }

  @Test
  void noShapeIsSaidToBeNone() {
    assertThatThrownBy(() -> find("-1 - x^2")).hasMessageContaining("no point was found");
  }

  private static Rect find(String formula) {
    return new FindShape(Scripts.compile("RETURN " + formula).function()).around(VIEW);
  }
}
