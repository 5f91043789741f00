package org.ranok.jobs.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ranok.fixtures.Scripts;
import org.ranok.jobs.help.Lesson;
import org.ranok.jobs.help.TaskText;
import org.ranok.jobs.service.Environment;
import org.ranok.support.text.Language;
import org.ranok.support.text.Message;

/** The lessons in both languages, and their marking. */
class LessonsTest {
  /** For each lesson: a right answer that is not written as its key is, and three wrong ones. */
  private static final Map<String, List<String>> ANSWERS =
      Map.ofEntries(
          Map.entry(
              "01-sign",
              List.of(
                  "x^2 - 4*x + y^2 - 2*y < -2.75",
                  "1.5 - (x - 2)^2 - (y - 1)^2",
                  "BOX(0.5, -0.5, 3.5, 2.5)",
                  "CIRCLE(2, 1, 1.55)")),
          Map.entry(
              "02-operations",
              List.of("MIN(left, -right)", "right & -left", "left & x < -1", "-right")),
          Map.entry(
              "03-alpha",
              List.of(
                  "DISTANCE(POLYGON(-2, -2, 2, -2, 2, 2, -2, 2))",
                  "R_AND(2 - ABS(x), 2 - ABS(y), 0.99)",
                  "2 - ABS(x)",
                  "square")),
          Map.entry(
              "04-contours",
              List.of(
                  "BOX(0, 0, 4, 2) | BOX(0, 2, 2, 4)",
                  "(0 < y < 2 & x < 4) | 0 < x < 2",
                  "bottom & right & top & left & x + y < 5",
                  "bottom & right & (step | wall) & left")),
          Map.entry(
              "05-flob",
              List.of(
                  "BOX(0, 0, 4, 4) & y < 1.5 + 1.25*ABS(x - 2) & (x - 1)^2 + (y - 1)^2 > 0.25",
                  "CONTOUR(0, 0, 4, 0, 4, 4, 2, 1.5, 0, 4)",
                  "shape & -CIRCLE(1, 1, 0.5)",
                  "CONTOUR(0, 0, 4, 0, 4, 4, 2, 1.5, 0, 4) & -CIRCLE(1, 1, 0.25)")),
          Map.entry(
              "06-bezier",
              List.of(
                  "CONTOUR(JOIN(BEZIER(4, 0, 2.5, 3, 0, 0), BEZIER(0, 0, 1.5, -3, 4, 0)))",
                  "upper & y > -1.5",
                  "upper & BEZIER(4, 0, 1.5, -3, 0, 0)",
                  "upper & BEZIER(0, 0, 2.5, -3, 4, 0)")),
          Map.entry(
              "07-blends",
              List.of(
                  "(post | NORMALIZE(bar)) + 0.35/(1 + 25*post^2 + 25*NORMALIZE(bar)^2)",
                  "NORMALIZE(cross)",
                  "BLEND_OR(bar, NORMALIZE(post), 0.35, 0.2, 0.2)",
                  "BLEND_OR(bar, post, 3, 0.7, 0.7)")),
          Map.entry(
              "08-m-images",
              List.of(
                  "(0.5*x - 0.5*y + 0.5)/0.5", "1 - x + y", "-0.5*x + 0.5*y - 0.5", "1 + x^2 - y")),
          Map.entry(
              "09-route",
              List.of(
                  "cone | 10*(rock | 1 - (x - 2)^2 - y^2)",
                  "cone | 30*CIRCLE(2, 0, 1)",
                  "ground | 30*CIRCLE(2, 0, 1.3)",
                  "ground + 30*CIRCLE(2, 0, 1)")),
          Map.entry(
              "10-optimum",
              List.of(
                  "MIN(feasible, 3 - x)",
                  "feasible | x < 3",
                  "feasible & x > 3",
                  "x < 3 & x + y < 4 & x + 3*y < 9")),
          Map.entry(
              "11-structure",
              List.of("g + omega*5/2.5", "g + 5*omega", "3*omega", "g + 2.5*omega")),
          Map.entry(
              "12-heat",
              List.of(
                  "20 + POISSON(wall, 0, FLUX(-CIRCLE(0, 0, 1.5), 0, 2), FIXED(1, 80))",
                  "POISSON(wall, 0, FIXED(bore, 100), FLUX(1, 20, 2))",
                  "POISSON(wall, 0, FIXED(bore, 100), FLUX(1, 0, 2))",
                  "POISSON(wall, 0, FIXED(bore, 100))")),
          Map.entry(
              "13-membrane",
              List.of(
                  "MODE(CONTOUR(0, 0, 3, 0, 3, 2, 0, 2), 5)",
                  "MODE(drum, 4)",
                  "MODE(drum, 2)",
                  "MODE(drum, 3)")),
          Map.entry(
              "14-bodies",
              List.of(
                  "bead & -CYLINDER(0, 0, 0.8, -2, 2)",
                  "bead & -CYLINDER(0, 0, 0.8, 0, 2)",
                  "ball & HYPOT(x, y) > 0.8",
                  "bead & -SPHERE(0, 0, 0, 0.8)")));

  static Stream<Lesson> lessons() {
    return Lesson.all().stream();
  }

  @ParameterizedTest
  @MethodSource("lessons")
  @Tag("slow")
  void onlyARightAnswerPasses(Lesson lesson) {
    Key key = Key.of(lesson, Environment.local());
    Stream<String> answers =
        ANSWERS.get(lesson.name()).stream()
            .map(answer -> lesson.task().code().replaceFirst("RETURN .*", "RETURN " + answer));
    String right =
        key.function().dependsOnThirdArgument()
            ? "right" + Message.of("testing.key.slices", 24).text()
            : "right";
    assertThat(
            Stream.concat(answers, Stream.of(lesson.text()))
                .map(script -> key.mark(Scripts.compile(script).function(), Environment.local()))
                .map(
                    mark ->
                        mark.verdict() == Mark.Verdict.RIGHT
                            ? "right" + mark.message()
                            : mark.verdict().label()))
        .containsExactly(right, "wrong", "wrong", "wrong", "wrong");
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void theRussianOneDiffersOnlyInItsProse(Lesson lesson) {
    assertThat(Language.RUSSIAN.during(() -> lesson.task().code())).isEqualTo(lesson.task().code());
    assertThat(Language.RUSSIAN.during(lesson::key)).isEqualTo(lesson.key());
    List<TaskText.Paragraph> russian = Language.RUSSIAN.during(() -> lesson.task().paragraphs());
    List<TaskText.Paragraph> english = lesson.task().paragraphs();
    assertThat(russian).hasSameSizeAs(english);
    assertThat(russian.get(russian.size() - 1).text()).startsWith("Задание: ");
    assertThat(english.get(english.size() - 1).text()).startsWith("Exercise: ");
  }
}
