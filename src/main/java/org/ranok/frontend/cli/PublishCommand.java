package org.ranok.frontend.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ranok.frontend.site.Publish;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.OptionException;
import org.ranok.jobs.service.Environment;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.Language;
import org.ranok.support.text.Message;

/** The {@code publish} command, which writes the studio as a static web site. */
final class PublishCommand extends Subcommand {
  private static final Option<Path> OUTPUT =
      Option.path("output", "SITE", "publish.output").required();
  private static final Option<String> EXERCISE =
      Option.text("exercise", "TASK=KEY", "publish.exercise").repeating(Option.Repeats.EACH);

  PublishCommand() {
    super(Operand.one("FOLDER", "publish.folder").optional(), List.of(OUTPUT, EXERCISE));
  }

  @Override
  int run(List<String> words, GivenOptions given, Streams streams) {
    Map<Path, Path> keys = new LinkedHashMap<>();
    for (String exercise : given.all(EXERCISE)) {
      String[] files = exercise.split("=", 2);
      if (files.length < 2 || files[0].isBlank() || files[1].isBlank()) {
        throw new OptionException(Message.of("cli.publish.malformed-exercise", exercise));
      }
      if (keys.put(FileNames.path(files[0]), FileNames.path(files[1])) != null) {
        throw new OptionException(Message.of("cli.publish.repeated-task", files[0]));
      }
    }
    Optional<Path> folder = words.stream().findFirst().map(FileNames::path);
    Optional<Language> language = given.find(LANGUAGE).flatMap(Language::find);
    Publish.Result result =
        new Publish(folder, keys, given.get(OUTPUT), language).run(Environment.local());
    result.warnings().forEach(streams::warn);
    streams.print(result.names());
    streams.out().flush();
    streams.wrote(result.page());
    return 0;
  }
}
