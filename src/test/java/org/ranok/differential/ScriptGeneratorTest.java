package org.ranok.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ranok.library.Builtins;
import org.ranok.support.concurrent.Workers;

/** The differential tests reach every built-in, and report a fault by a short script. */
class ScriptGeneratorTest {
  @Test
  void theFirstRoundCallsEveryBuiltin() {
    List<String> texts = new ArrayList<>();
    for (boolean isBody : new boolean[] {false, true}) {
      for (int number = 0; number < ScriptGenerator.featured(isBody).size(); number++) {
        texts.add(ScriptGenerator.script(number, isBody).text());
      }
    }

    assertThat(Builtins.topics().stream().flatMap(topic -> topic.builtins().stream()))
        .allSatisfy(
            builtin ->
                assertThat(String.join("\n", texts))
                    .containsPattern("\\b" + builtin.name() + "\\b"));
  }

  @Test
  void aNumberAlwaysGivesTheSameScript() {
    assertThat(ScriptGenerator.script(123, false)).isEqualTo(ScriptGenerator.script(123, false));
  }

  @Test
  void aFailureIsShrunkToWhatCausesIt() {
    Check failsOnTangents =
        new Check(
            "tangents",
            script -> {
              if (script.text().matches("(?s).*\\bTAN\\(.*")) {
                throw new Disagreement("a tangent");
              }
            });

    List<String> failures =
        new DifferentialRun(false, List.of(failsOnTangents)).run(0, 14, Workers.serial());

    assertThat(failures)
        .isNotEmpty()
        .allMatch(report -> report.strip().matches("(?s).*\nRETURN TAN\\([x1]\\)"));
  }
}
