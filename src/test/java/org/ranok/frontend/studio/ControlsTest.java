package org.ranok.frontend.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.jobs.service.Compile;
import org.ranok.jobs.service.Environment;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.syntax.Source;

/** Checks which numbers of a script the page may change by sliders and dragging. */
class ControlsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " : ",
      textBlock =
          """
      RETURN CONTOUR(0, 1, 2, -3, 4, 5) : 0,1 2,-3 4,5
      RETURN FLOZ(0, 1, 2, 3) : 0,1 2,3
      CONSTANT a = 7 RETURN FLOB(a, 1, 2*a, 3) : 7,1
      CONSTANT a = 7 CONSTANT a = a + 1 RETURN FLOB(a, 1, 2, 3) : 2,3
      CONSTANT a = 7 FUNCTION f(a) = FLOB(a, 1, 2, 3) RETURN f(4) : 2,3
      FUNCTION polygon(n, r) = r - HYPOT(x, y)*n RETURN polygon(6, 2) : ''
      RETURN MOVE(FLOB(0, 1, 2, 3), 1, 1) : ''
      RETURN ROTATE(FLOB(0, 1, 2, 3), 1) | SCALE(FLOB(0, 1, 2, 3), 2) | AT(FLOB(0, 1, 2, 3), y, x) : ''
      FUNCTION shifted(f) = MOVE(f, 1, 1) RETURN shifted(FLOB(0, 1, 2, 3)) : ''
      """)
  void handlesLieWhereTheirNumbersSay(String script, String handles) {
    String text = "\uFEFF// a\r\n" + script;
    JsonObject analysis = analyse(text);
    List<String> numbers =
        analysis.getAsJsonArray("numbers").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .map(
                number ->
                    text.substring(number.get("start").getAsInt(), number.get("end").getAsInt()))
            .toList();
    assertThat(
            analysis.getAsJsonArray("figures").asList().stream()
                .flatMap(
                    figure -> figure.getAsJsonObject().getAsJsonArray("points").asList().stream())
                .map(JsonElement::getAsJsonArray)
                .map(
                    point ->
                        numbers.get(point.get(0).getAsInt())
                            + ","
                            + numbers.get(point.get(1).getAsInt()))
                .collect(Collectors.joining(" ")))
        .isEqualTo(handles);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
    RETURN SUM(x FOR i = 1 TO n); true
    RETURN n*SUM(x FOR i = 1 TO 3); false
    RETURN SUM(x FOR i = 1 TO FLOOR(n)); false
    CONSTANT m = 2*n RETURN SUM(x FOR i = 1 TO m - 1); true
    FUNCTION f(r, k) = SUM(r FOR i = 1 TO k) FUNCTION g(a) = f(1, a) RETURN g(n); true
    FUNCTION f(r, k) = SUM(r FOR i = 1 TO k) RETURN f(n, 2); false
    RETURN RP_AND(x, y, 2*n); true
    RETURN SUM(x FOR i = 1 TO n/2); true
    """)
  void aNumberThatALoopNeedsWholeIsKnown(String rest, boolean isWhole) {
    assertThat(slider("CONSTANT n = 3 " + rest).get("isWhole").getAsBoolean()).isEqualTo(isWhole);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
    // [0:0.1:3]; [0,0.1,3]
    # the radius [ -1 : 5 ]; [-1,0,5]
    // [3:1]; null
    // see [1]; null
    CONSTANT q = 2 // [0:9]; null
    """)
  void aCommentGivesARange(String rest, String range) {
    assertThat(String.valueOf(slider("CONSTANT r = 1 " + rest + "\nRETURN r - x").get("range")))
        .isEqualTo(range);
  }

  /** The editor closes a bracket as it is typed, so every RSYSTEM passes through this. */
  @Test
  void aSystemWithNoNumberHasItsErrorAndNoSlider() {
    JsonObject analysis = analyse("RSYSTEM() RETURN x");
    assertThat(analysis.getAsJsonArray("sliders")).isEmpty();
    assertThat(analysis.get("problems").toString()).contains("RSYSTEM takes 1 number");
  }

  private static JsonObject slider(String script) {
    return analyse(script).getAsJsonArray("sliders").get(0).getAsJsonObject();
  }

  private static JsonObject analyse(String script) {
    return Analysis.of(
        new Compile(new Source("a", script, Path.of("")), CompileOptions.DEFAULT)
            .run(Environment.local()));
  }
}
