package org.ranok.graphics.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Box;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.language.compile.Program;
import org.ranok.support.text.InputException;
import org.ranok.support.text.NumberLists;

/** Bodies whose boxes are known. */
class BoxFinderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "4 - x^2 - y^2 - z^2; -2,-2,-2,2,2,2",
        "1 - ABS(x) & 2 - ABS(y) & 0 < z < 30; -1,-2,0,1,2,30",
        "1 - (x - 500000)^2 - (y - 6200000)^2 - (z - 100)^2; 499999,6199999,99,500001,6200001,101",
        "0.0001 - x^2 - y^2 & 0 < z < 1000; -0.01,-0.01,0,0.01,0.01,1000",
        "1e-8 - x^2 - y^2 - z^2; -1e-4,-1e-4,-1e-4,1e-4,1e-4,1e-4",
        "1 - x^2 - y^2 - z^2 | 0.01 - (x - 300)^2 - y^2 - z^2; -1,-1,-1,300.1,1,1",
        "16*(x^2 + y^2) - (x^2 + y^2 + z^2 + 3)^2; -3,-3,-1,3,3,1",
        "0.01 - ABS(SQRT(x^2 + y^2 + z^2) - 5); -5.01,-5.01,-5.01,5.01,5.01,5.01",
        "y*(10 - y) & 1 + y^2/100 - HYPOT(x - 500000, z - 6200000); 499998,0,6199998,500002,10,6200002",
        "SQRT(9 - x^2 - y^2) - ABS(z); -3,-3,-3,3,3,3",
        "x > 0 & y > 0 & z > 0 & x + y + z < 10; 0,0,0,10,10,10"
      })
  void theBoxHoldsTheBodyClosely(String formula, String corners) {
    Box wanted = Box.ofCorners(NumberLists.parse(corners, 6, 6).orElseThrow());

    BoxFinder.Found found = BoxFinder.of(Scripts.function("ARGUMENT x, y, z RETURN " + formula));

    assertThat(found.isProven()).isTrue();
    assertHoldsClosely(found.box(), wanted);
  }

  @Test
  @Tag("slow")
  void aBodyWhoseBoundsStayLooseIsFoundAndSaidToBeUnproven() {
    BoxFinder.Found found =
        BoxFinder.of(Scripts.load(Path.of("src/bench/twist.ranok")).function().model());

    // An ellipse of half-axes 0.8 and 1.8 turns around a circle of radius 4.5.
    assertThat(found.isProven()).isFalse();
    assertThat(found.box().greatest().z()).isBetween(1.8, 2.1);
    assertThat(found.box().least().x()).isBetween(-7.2, -6.3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "z; has no end",
        "1 - x^2 - y^2; has no end",
        "1 - (x - z)^2 - (y - 2*z)^2; has no end",
        "SIN(x) + SIN(y) + SIN(z) - 2.5; has no end",
        "1 - x^2 - y^2 - z^2 | z - 1000; has no end",
        "-1 - x^2; nowhere positive",
        "x > 1 & x < 0; nowhere positive"
      })
  void aBodyWithoutABoxIsRefused(String formula, String reason) {
    assertThatThrownBy(() -> BoxFinder.of(Scripts.function("ARGUMENT x, y, z RETURN " + formula)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void theStudiosChoiceFindsTheBoxOnlyWhereTheScriptGivesNoRanges() {
    String ball = " RETURN 400 - x^2 - y^2 - z^2";

    assertHoldsClosely(
        studioBox("ARGUMENT x, y, z" + ball), Box.ofCorners(-20, -20, -20, 20, 20, 20));
    assertThat(studioBox("ARGUMENT x, y, z(1)" + ball))
        .isEqualTo(Box.ofCorners(-5, -5, -1, 5, 5, 1));
    assertThat(studioBox("ARGUMENT x, y, z RETURN z"))
        .isEqualTo(Box.ofCorners(-5, -5, -5, 5, 5, 5));
  }

  private static Box studioBox(String script) {
    Program program = Scripts.compile(script);
    return BoxChoice.RANGES_OR_AUTO.resolve(program.function(), program.sampling()).box();
  }

  private static void assertHoldsClosely(Box found, Box wanted) {
    for (int axis = 0; axis < 3; axis++) {
      assertThat(wanted.least().get(axis) - found.least().get(axis))
          .isBetween(0.0, 0.06 * wanted.side(axis));
      assertThat(found.greatest().get(axis) - wanted.greatest().get(axis))
          .isBetween(0.0, 0.06 * wanted.side(axis));
    }
  }
}
