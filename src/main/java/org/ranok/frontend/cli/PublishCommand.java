package org.ranok.frontend.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ranok.frontend.site.Publish;
import org.ranok.jobs.service.Environment;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(sortOptions = false, abbreviateSynopsis = true)
final class PublishCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "FOLDER", descriptionKey = "publish.folder")
  @Nullable Path folder;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "SITE",
      descriptionKey = "publish.output")
  Path site;

  @Option(names = "--exercise", paramLabel = "TASK=KEY", descriptionKey = "publish.exercise")
  List<String> exercises = new ArrayList<>();

  @Override
  int run(Streams streams) {
    Map<Path, Path> keys = new LinkedHashMap<>();
    for (String exercise : exercises) {
      String[] files = exercise.split("=", 2);
      if (files.length < 2 || files[0].isBlank() || files[1].isBlank()) {
        throw new UsageException(Message.of("cli.publish-command.exercise", exercise));
      }
      if (keys.put(FileNames.path(files[0]), FileNames.path(files[1])) != null) {
        throw new UsageException(Message.of("cli.publish-command.twice", files[0]));
      }
    }
    Publish.Result result =
        new Publish(Optional.ofNullable(folder), keys, site, Optional.ofNullable(language))
            .run(Environment.local());
    result.warnings().stream().map(Remark::warning).forEach(streams::remark);
    result.names().forEach(streams.out()::println);
    streams.out().flush();
    streams.wrote(result.page());
    return 0;
  }
}
