package org.ranok.frontend.studio;

import java.util.List;
import java.util.function.Supplier;
import org.ranok.jobs.help.Lesson;
import org.ranok.jobs.help.TaskText;
import org.ranok.jobs.render.View;
import org.ranok.jobs.testing.Key;
import org.ranok.language.syntax.Source;

/**
 * A task to solve in the page, which is a lesson or a teacher's own exercise.
 *
 * @param formerId the id under which an earlier site kept its answers, or an empty string
 * @param name the name of its script, which reads its files from that name's folder
 * @param overlay the names to draw over the view, separated by commas
 */
public record Exercise(
    String id,
    String formerId,
    String name,
    Supplier<TaskText> task,
    Source key,
    View view,
    String overlay) {
  public static List<Exercise> lessons() {
    return Lesson.all().stream().map(Exercise::of).toList();
  }

  private static Exercise of(Lesson lesson) {
    String id = lesson.name();
    return new Exercise(
        id, "", id + ".ranok", lesson::task, Key.sourceOf(lesson), lesson.view(), lesson.overlay());
  }
}
