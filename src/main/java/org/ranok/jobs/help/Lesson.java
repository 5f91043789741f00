package org.ranok.jobs.help;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ranok.jobs.render.View;
import org.ranok.support.io.Resources;
import org.ranok.support.text.Language;

/**
 * A script whose comments teach and set an exercise.
 *
 * @param view the view in which the lesson is shown
 * @param overlay the names to draw over that view, between commas
 */
public record Lesson(String name, View view, String overlay) {
  private static final List<Lesson> ALL =
      List.of(
          new Lesson("01-sign", View.FLAT, ""),
          new Lesson("02-operations", View.FLAT, ""),
          new Lesson("03-alpha", View.FIELD, ""),
          new Lesson("04-contours", View.FLAT, ""),
          new Lesson("05-flob", View.FIELD, ""),
          new Lesson("06-bezier", View.FLAT, ""),
          new Lesson("07-blends", View.FLAT, ""),
          new Lesson("08-m-images", View.MODEL, ""),
          new Lesson("09-route", View.FIELD, ""),
          new Lesson("10-optimum", View.FLAT, "better"),
          new Lesson("11-structure", View.FIELD, "omega"),
          new Lesson("12-heat", View.FIELD, ""),
          new Lesson("13-membrane", View.FIELD, ""),
          new Lesson("14-bodies", View.SOLID, ""));

  public static List<Lesson> all() {
    return ALL;
  }

  /** Finds the lesson that a script began as, by that lesson's title in any language. */
  public static Optional<Lesson> ofScript(String script) {
    for (Lesson lesson : ALL) {
      for (Language language : Language.values()) {
        if (script.contains(TaskText.COMMENT + " " + language.during(lesson::title))) {
          return Optional.of(lesson);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the whole script, in the current language. */
  public String text() {
    return Resources.text(
        "/org/ranok/scripts/lessons/" + Language.current().subfolder() + name + ".ranok");
  }

  public String title() {
    return task().paragraphs().get(0).text();
  }

  public TaskText task() {
    return new TaskText(text());
  }

  /** Returns the script of a right answer, followed by the lesson's expectations. */
  public String key() {
    return Resources.text("/org/ranok/jobs/help/keys/" + name + ".ranok")
        + text()
            .lines()
            .filter(line -> line.startsWith(TaskText.EXPECTATION))
            .collect(Collectors.joining("\n"));
  }
}
