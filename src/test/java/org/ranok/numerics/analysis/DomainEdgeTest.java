package org.ranok.numerics.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.fixtures.LineChecks;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Polyline;
import org.ranok.numerics.region.Measures;
import org.ranok.numerics.region.Region;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Message;

/** The edge of a domain, a jump and an overflow are boundaries like any other. */
class DomainEdgeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 + ABS(SQRT(1 - x^2 - y^2)); PI; 100 - PI",
        "LN(x)^2 + 1; 50; 50",
        "1 + ASIN(x)^2; 20; 80",
        "(LN(x)^2 + 1) & CIRCLE(0, 0, 2); 2*PI; 50",
        "(ASIN(x)^2 + 1) & -1; 0; 80",
        "COSH(SQRT(x - y)); 50; 50",
        "2 + ABS(x^1.5); 50; 50",
        "1 + DISTANCE(POLYGON(0, 0, 1, 0, 0, 1))^2 + AT(FLOB(0, 0, 1, 1), SQRT(x), y); 50; 50",
        "(-1)^(FLOOR(x) + FLOOR(y)); 50; 0",
        "(-2)^ROUND(x); 50; 0",
        "CEIL(5*SQRT(x + 4) - 1); 89.6; 10",
        "FLOOR(9*SQRT(x)); 50 - 10/81; 50",
        // The area is the sum of (-1)^(n + 1)/n^n.
        "(y < x^x) & (y > 0) & (x < 1); 0.7834305107121344; 50"
      })
  void theAreaIsWithinItsBound(String formula, String area, String undefined) {
    Measurement found = Scripts.measure(Scripts.voxelizer("RETURN " + formula));
    Measures region = found.region();

    assertThat(region.areaError()).isLessThan(1e-4 * Math.max(1, region.area()));
    assertThat(region.area()).isCloseTo(Scripts.value(area, 0, 0), within(region.areaError()));
    assertThat(region.undefinedArea())
        .isCloseTo(Scripts.value(undefined, 0, 0), within(region.areaError() + 1e-12));
    assertThat(region.doubt()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 + ABS(SQRT(1 - x^2 - y^2)); 1; 2*PI",
        "SQRT(1 - x^2 - y^2); 1; 2*PI",
        "SQRT(25 - x^2 - y^2); 1; 10*PI",
        "1 + SQRT(25 - x^2 - y^2); 1; 10*PI",
        "(LN(x)^2 + 1) & CIRCLE(0, 0, 2); 1; 4 + 2*PI",
        "-LN(x) & CIRCLE(0, 0, 1); 1; 2 + PI",
        "y - x/2 + 0*SQRT(9 - x^2 - y^2); 1; 6 + 3*PI",
        "1 + SQRT(x^2 + y^2 - 1) + SQRT(4 - x^2 - y^2); 2; 6*PI",
        "4 + ASIN(x) + ASIN(y); 1; 8"
      })
  void theOutlineIsClosedByTheEdgeOfTheDomain(String formula, int rings, String length) {
    Contours found = LineChecks.contours(Scripts.voxelizer("RETURN " + formula), 0);

    List<Polyline> lines = LineChecks.lines(found);
    assertThat(lines).hasSize(rings).allMatch(Polyline::isClosed);
    LineChecks.checkNoneCross(lines, formula);
    assertThat(lines.stream().mapToDouble(Polyline::length).sum())
        .isCloseTo(Scripts.value(length), withinPercentage(0.002));
    assertThat(lines.stream().mapToDouble(Polyline::signedArea).sum()).isPositive();
    assertThat(found.notes())
        .extracting(Message::key)
        .containsExactly("analysis.contours.follows-domain-edge");
  }

  @Test
  void anOutlineStaysClosedWhereItsLevelLineTouchesTheEdge() {
    Contours found = LineChecks.contours(Scripts.voxelizer("RETURN 1 - SQRT(x) - SQRT(y)"), 0);

    // The tips of the two cusps are cut short, within the tolerance of a perimeter.
    double length = 3 + Math.log(1 + Math.sqrt(2)) / Math.sqrt(2);
    assertThat(LineChecks.lines(found))
        .singleElement()
        .matches(Polyline::isClosed)
        .matches(line -> Math.abs(line.length() / length - 1) < Region.PERIMETER_TOLERANCE);
  }

  @Test
  void theEdgeOfADomainEndsOnTheRectangle() {
    assertThat(LineChecks.lines(LineChecks.contours(Scripts.voxelizer("RETURN 1 + SQRT(x)"), 0)))
        .singleElement()
        .matches(line -> !line.isClosed() && Math.abs(line.length() - 10) < 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1 - SQRT(x)",
        "CIRCLE(2, 0, 1) + 0*SQRT(x)",
        "1/x",
        "x/x",
        "(x^2 - y^2)/(x^2 + y^2)",
        "POISSON(CIRCLE(0, 0, 1), 1) + 1"
      })
  void noOtherEdgeIsFollowed(String formula) {
    assertThat(LineChecks.contours(Scripts.voxelizer("RETURN " + formula), 0).notes())
        .extracting(Message::key)
        .doesNotContain("analysis.contours.follows-domain-edge");
  }

  @Test
  void aHighPowerIsMeasuredWithoutDoubt() {
    Measures region = Scripts.measure(Scripts.voxelizer("RETURN 1 - x^1000 - y^1000")).region();

    // 4·Γ(1 + 1/p)²/Γ(1 + 2/p), by the series of ln Γ.
    double area = 4 * Math.exp(-Math.PI * Math.PI / 6e6 + 2 * 1.2020569 / 1e9);
    assertThat(region.area()).isCloseTo(area, within(region.areaError()));
    assertThat(region.areaError()).isLessThan(4e-4);
    assertThat(region.doubt()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a^4 + b^4)^(1/4)", "SQRT(SQRT(a^4 + b^4))", "(b^6 + a^6)^(1/6)"})
  void aUnionWithAHigherRootHasExactEdges(String norm) {
    String script = "FUNCTION a = x - 4\nFUNCTION b = y - 3\nRETURN a + b + " + norm;

    Measures region = Scripts.measure(Scripts.voxelizer(script)).region();

    assertThat(region.area()).isCloseTo(100 - 9 * 8, within(1e-9));
    assertThat(region.areaError()).isLessThan(1e-9);
  }

  @Test
  void theSignOfAnOpenLineJumpsBetweenItsEnds() {
    ModelFunction distance = Scripts.function("DISTANCE(POLYLINE(4, 1, 1, 4, 1, 3))");

    Region.Areas found = Region.areas(distance, new Rect(-7, -11, -4, -8), 0.1, Workers.serial());

    // Here the sign is positive where the end (4, 1) is nearer than the end (1, 3), which is where
    // 6x - 4y > 7.
    assertThat(found.inside()).isCloseTo(3.5, within(found.error()));
    assertThat(found.error()).isLessThan(0.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"> PI/4", "> 1", "< -2", "> -PI/2", "< 3"})
  void aSectorOnTheSeamIsOneClosedLine(String condition) {
    String script = "RETURN (ATAN2(y, x) " + condition + ") & CIRCLE(0, 0, 2)";

    List<Polyline> lines = LineChecks.lines(LineChecks.contours(Scripts.voxelizer(script), 0));

    assertThat(lines).singleElement().matches(Polyline::isClosed);
  }

  @Test
  void anExtremeOnRoundNumbersAloneIsFound() {
    // For negative x, the power is defined at whole numbers only.
    Extremes found = Scripts.measure(Scripts.voxelizer("RETURN x^x")).extremes().orElseThrow();

    assertThat(found.min().value()).isEqualTo(-1);
    assertThat(found.min().unproven()).isEmpty();
  }
}
