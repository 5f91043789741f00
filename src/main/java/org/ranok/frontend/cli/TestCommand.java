package org.ranok.frontend.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.graphics.picture.Comparison;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.View;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.testing.JUnitReport;
import org.ranok.jobs.testing.ScriptTester;
import org.ranok.jobs.testing.TestResult;
import org.ranok.jobs.testing.TestResult.Outcome;
import org.ranok.support.concurrent.TimeLimit;
import org.ranok.support.io.FileAccess;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.OutputFile;
import org.ranok.support.io.ScriptFinder;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(sortOptions = false, abbreviateSynopsis = true)
final class TestCommand extends Subcommand {
  private static final int MAX_TONE = 255;

  @Parameters(paramLabel = "PATH", descriptionKey = "test.paths")
  List<String> paths = new ArrayList<>();

  @Option(names = "--approve", descriptionKey = "test.approve")
  boolean approve;

  @Option(names = "--tolerance", paramLabel = "N", descriptionKey = "test.tolerance")
  int tolerance = Comparison.DEFAULT_TOLERANCE;

  @Option(names = "--expect-only", descriptionKey = "test.expect-only")
  boolean expectOnly;

  @Option(names = "--junit", paramLabel = "FILE", descriptionKey = "test.junit")
  @Nullable Path junit;

  @Option(names = "--view", paramLabel = "VIEW", descriptionKey = "test.view")
  View view = View.SHADE;

  @Option(names = "--timeout", paramLabel = "S", descriptionKey = "test.timeout")
  TimeLimit timeout = ScriptTester.DEFAULT_TIME_LIMIT;

  @Mixin GridOptions grid;
  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    checkRange("--tolerance", tolerance, 0, MAX_TONE);
    if (approve && expectOnly) {
      streams.warn(Message.of("cli.test-command.approve-ignored"));
    }
    if (junit != null && !FileNames.extension(junit).equals("xml")) {
      throw new UsageException(Message.of("cli.test-command.junit-needs-name-ends"));
    }
    if (paths.contains(ScriptOptions.STANDARD_INPUT)) {
      throw new UsageException(Message.of("cli.test-command.test-needs-file-beside"));
    }
    Environment environment = grid.environment();
    ScriptTester.Mode mode =
        expectOnly
            ? ScriptTester.Mode.EXPECTATIONS_ONLY
            : approve ? ScriptTester.Mode.APPROVE : ScriptTester.Mode.COMPARE;
    ScriptTester tester =
        new ScriptTester(
            script.options(), grid::applyTo, RenderOptions.of(view), tolerance, mode, timeout);
    Map<Path, ScriptTester.Origin> scripts = find();
    if (junit != null) {
      OutputFile.check(junit, scripts.keySet());
    }
    List<TestResult> results = new ArrayList<>();
    scripts.forEach(
        (file, origin) -> {
          TestResult result = tester.test(file, origin, environment);
          results.add(result);
          streams.out().printf("%-8s %s%n", result.outcome().name().toLowerCase(Locale.ROOT), file);
          result.reasons().forEach(reason -> streams.out().print(reason.indent(4)));
        });
    if (junit != null) {
      OutputFile.write(junit, JUnitReport.of(results));
    }
    streams
        .out()
        .println(
            Message.of(
                "cli.test-command.expectations",
                results.stream().mapToInt(TestResult::expectations).sum()));
    long failed = TestResult.count(results, Outcome.FAILED);
    long skipped = TestResult.count(results, Outcome.SKIPPED);
    long passed = results.size() - failed - skipped;
    streams
        .out()
        .println(
            skipped > 0
                ? Message.of("cli.test-command.passed-failed-skipped", passed, failed, skipped)
                : Message.of("cli.test-command.passed-failed", passed, failed));
    return failed > 0 || skipped == results.size() ? 1 : 0;
  }

  private Map<Path, ScriptTester.Origin> find() {
    Map<Path, ScriptTester.Origin> scripts = new LinkedHashMap<>();
    for (String typed : paths.isEmpty() ? List.of("") : paths) {
      Path path = FileNames.path(typed);
      if (!Files.isDirectory(path)) {
        scripts.put(path, ScriptTester.Origin.NAMED);
        continue;
      }
      List<Path> found = ScriptFinder.under(path, Integer.MAX_VALUE, FileAccess.anywhere());
      if (found.isEmpty()) {
        throw new InputException(
            typed.isEmpty()
                ? Message.of("cli.test-command.no-scripts-current-folder")
                : Message.of("cli.test-command.no-scripts", typed));
      }
      found.forEach(file -> scripts.putIfAbsent(file, ScriptTester.Origin.FOUND_IN_FOLDER));
    }
    return scripts;
  }
}
