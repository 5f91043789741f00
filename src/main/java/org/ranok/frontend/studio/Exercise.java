package org.ranok.frontend.studio;

import java.util.List;
import java.util.function.Supplier;
import org.ranok.jobs.help.Lesson;
import org.ranok.jobs.help.TaskText;
import org.ranok.jobs.render.View;
import org.ranok.jobs.testing.Key;
import org.ranok.language.syntax.Source;

/**
 * A task to solve in the page: a lesson, or a teacher's own.
 *
 * @param formerId that under which answers were kept before it had to change, or nothing
 * @param name that of its script, from whose folder the script reads its files
 * @param overlay the names to draw over the view, between commas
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
    return Lesson.all().stream()
        .map(
            lesson ->
                new Exercise(
                    lesson.name(),
                    "",
                    lesson.name() + ".ranok",
                    lesson::task,
                    Key.sourceOf(lesson),
                    lesson.view(),
                    lesson.overlay()))
        .toList();
  }
}
