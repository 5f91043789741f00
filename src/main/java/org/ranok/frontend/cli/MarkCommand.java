package org.ranok.frontend.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.testing.Key;
import org.ranok.jobs.testing.MarkFolder;
import org.ranok.jobs.testing.MarksCsv;
import org.ranok.jobs.testing.MarksPage;
import org.ranok.support.concurrent.TimeLimit;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Message;

/** The {@code mark} command, which compares a folder of answers with a right answer, the key. */
final class MarkCommand extends Subcommand {
  private static final Option<Path> CSV = Option.path("csv", "FILE", "mark.csv");
  private static final Option<Path> REPORT = Option.path("report", "FILE.html", "mark.report");
  private static final Option<TimeLimit> TIMEOUT =
      timeout("mark.timeout", MarkFolder.DEFAULT_TIME_LIMIT);
  private static final Option<Double> TOLERANCE =
      Option.number("tolerance", "T", "mark.tolerance", Message.of("options.form.fraction"))
          .orElse(Key.DEFAULT_TOLERANCE);

  MarkCommand() {
    super(
        List.of(Operand.one("KEY", "mark.key"), Operand.one("FOLDER", "mark.folder")),
        List.of(CSV, REPORT, TIMEOUT, TOLERANCE));
  }

  @Override
  int run(List<String> words, GivenOptions given, Streams streams) {
    Path csv = given.find(CSV).orElse(null);
    Path report = given.find(REPORT).orElse(null);
    checkExtension("--csv", csv, "csv");
    checkExtension("--report", report, "html", "htm");
    Path folder = FileNames.path(words.get(1));
    Path key = FileNames.path(words.get(0));
    Environment environment = Environment.local();
    MarkFolder marking =
        new MarkFolder(key, folder, given.get(TOLERANCE), given.get(TIMEOUT), environment);
    streams.show(marking.key().function().program().warnings());
    List<Path> outputs = Stream.of(csv, report).filter(Objects::nonNull).toList();
    outputs.forEach(environment::checkOutput);
    List<MarkFolder.Row> rows = new ArrayList<>();
    for (Path file : marking.answers(outputs)) {
      MarkFolder.Row row = marking.mark(file, report != null);
      rows.add(row);
      String printableName = row.file().replaceAll("\\p{Cntrl}", "?");
      streams.out().printf("%-8s %s%n", row.mark().verdict().label(), printableName);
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
}
