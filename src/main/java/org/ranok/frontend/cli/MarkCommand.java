package org.ranok.frontend.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.testing.Key;
import org.ranok.jobs.testing.MarkFolder;
import org.ranok.jobs.testing.MarksCsv;
import org.ranok.jobs.testing.MarksPage;
import org.ranok.support.concurrent.TimeLimit;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(sortOptions = false, abbreviateSynopsis = true)
final class MarkCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "KEY", descriptionKey = "mark.key")
  Path key;

  @Parameters(index = "1", paramLabel = "FOLDER", descriptionKey = "mark.folder")
  Path folder;

  @Option(names = "--csv", paramLabel = "FILE", descriptionKey = "mark.csv")
  @Nullable Path csv;

  @Option(names = "--report", paramLabel = "FILE.html", descriptionKey = "mark.report")
  @Nullable Path report;

  @Option(names = "--timeout", paramLabel = "S", descriptionKey = "mark.timeout")
  TimeLimit timeout = MarkFolder.DEFAULT_TIME_LIMIT;

  @Option(names = "--tolerance", paramLabel = "T", descriptionKey = "mark.tolerance")
  String tolerance = Numbers.exact(Key.DEFAULT_TOLERANCE);

  @Override
  int run(Streams streams) {
    checkExtension("--csv", csv, "csv");
    checkExtension("--report", report, "html", "htm");
    double allowed = number(tolerance, Message.of("cli.mark-command.tolerance"));
    Environment environment = Environment.local();
    MarkFolder marking = new MarkFolder(key, folder, allowed, timeout, environment);
    marking
        .key()
        .function()
        .program()
        .warnings()
        .forEach(warning -> streams.err().println(warning.render()));
    List<Path> outputs = Stream.of(csv, report).filter(Objects::nonNull).toList();
    outputs.forEach(environment::checkOutput);
    List<MarkFolder.Row> rows = new ArrayList<>();
    for (Path file : marking.answers(outputs)) {
      MarkFolder.Row row = marking.mark(file, report != null);
      rows.add(row);
      streams
          .out()
          .printf(
              "%-8s %s%n", row.mark().verdict().label(), row.file().replaceAll("\\p{Cntrl}", "?"));
      row.mark().remarks().forEach(remark -> streams.out().print(remark.text().indent(4)));
      streams.out().flush();
    }
    streams.err().println(MarksPage.summary(rows));
    OutputFile.writeAllBesideNotice(
        csv == null ? folder : csv,
        outputs,
        outputs.stream()
            .map(file -> file.equals(csv) ? MarksCsv.of(rows) : MarksPage.of(marking.key(), rows))
            .toList());
    outputs.forEach(streams::wrote);
    return 0;
  }

  /** So that a mistyped name cannot replace a student's script. */
  private static void checkExtension(String option, @Nullable Path file, String... extensions) {
    if (file != null && !List.of(extensions).contains(FileNames.extension(file))) {
      throw new UsageException(Message.of("cli.mark-command.extension", option, extensions[0]));
    }
  }
}
