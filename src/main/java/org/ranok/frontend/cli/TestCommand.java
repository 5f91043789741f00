package org.ranok.frontend.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ranok.graphics.picture.Comparison;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.GridOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.OptionException;
import org.ranok.jobs.options.ScriptOptions;
import org.ranok.jobs.options.ViewOptions;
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

/** The {@code test} command, which checks scripts' approved pictures and expect comments. */
final class TestCommand extends Subcommand {
  private static final int MAX_TONE = 255;
  private static final Option<Boolean> EXPECT_ONLY = Option.flag("expect-only", "test.expect-only");
  private static final Option<Boolean> APPROVE =
      Option.flag("approve", "test.approve")
          .ignoredUnless(
              given -> !given.get(EXPECT_ONLY), name -> Message.of("cli.test.approve-ignored"));
  private static final Option<Integer> TOLERANCE =
      Option.whole("tolerance", "test.tolerance", 0, MAX_TONE).orElse(Comparison.DEFAULT_TOLERANCE);
  private static final Option<Path> JUNIT = Option.path("junit", "FILE", "test.junit");
  private static final Option<View> VIEW =
      ViewOptions.VIEW.withHelp("test.view").orElse(View.SHADE);
  private static final Option<TimeLimit> TIMEOUT =
      timeout("test.timeout", ScriptTester.DEFAULT_TIME_LIMIT);

  TestCommand() {
    super(
        Operand.one("PATH", "test.paths").optional().repeated(),
        Option.table(
            List.of(APPROVE, TOLERANCE, EXPECT_ONLY, JUNIT, VIEW, TIMEOUT),
            GridOptions.ALL,
            List.of(THREADS),
            ScriptOptions.ALL));
  }

  @Override
  int run(List<String> words, GivenOptions given, Streams streams) {
    Path junit = given.find(JUNIT).orElse(null);
    checkExtension("--junit", junit, "xml");
    if (words.contains(ScriptReader.STANDARD_INPUT)) {
      throw new OptionException(Message.of("cli.test.on-stdin"));
    }
    Environment environment = environment(given);
    ScriptTester.Mode mode =
        given.get(APPROVE) ? ScriptTester.Mode.APPROVE : ScriptTester.Mode.COMPARE;
    ScriptTester tester =
        new ScriptTester(
            ScriptOptions.of(given),
            own -> GridOptions.applyTo(own, given),
            RenderOptions.of(given.get(VIEW)),
            given.get(TOLERANCE),
            given.get(EXPECT_ONLY) ? ScriptTester.Mode.EXPECTATIONS_ONLY : mode,
            given.get(TIMEOUT));
    Map<Path, ScriptTester.Origin> scripts = find(words);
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
    int expectations = results.stream().mapToInt(TestResult::expectations).sum();
    streams.out().println(Message.of("cli.test.expectations", expectations));
    long failed = TestResult.count(results, Outcome.FAILED);
    long skipped = TestResult.count(results, Outcome.SKIPPED);
    long passed = results.size() - failed - skipped;
    Message totals =
        skipped > 0
            ? Message.of("cli.test.totals-with-skipped", passed, failed, skipped)
            : Message.of("cli.test.totals", passed, failed);
    streams.out().println(totals);
    return failed > 0 || skipped == results.size() ? 1 : 0;
  }

  private static Map<Path, ScriptTester.Origin> find(List<String> paths) {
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
                ? Message.of("cli.test.no-scripts-here")
                : Message.of("cli.test.no-scripts", typed));
      }
      found.forEach(file -> scripts.putIfAbsent(file, ScriptTester.Origin.FOUND_IN_FOLDER));
    }
    return scripts;
  }
}
