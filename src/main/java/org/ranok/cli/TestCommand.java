package org.ranok.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ranok.compile.Program;
import org.ranok.io.FileAccess;
import org.ranok.io.FileNames;
import org.ranok.io.OutputFile;
import org.ranok.io.ScriptFinder;
import org.ranok.picture.Comparison;
import org.ranok.render.RenderOptions;
import org.ranok.render.Scene;
import org.ranok.render.View;
import org.ranok.testing.JUnitReport;
import org.ranok.testing.ScriptTester;
import org.ranok.testing.TestResult;
import org.ranok.testing.TestResult.Outcome;
import org.ranok.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Compare each script's picture with NAME.approved.png beside it, and check its expect comments.",
    footer = {"", "Example:", "  ranok test scripts/triangle.ranok --approve"})
final class TestCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      description = "A script, or a folder to search for scripts; by default the current one.")
  List<String> paths = new ArrayList<>();

  @Option(names = "--approve", description = "Make the present pictures the approved ones.")
  boolean approve;

  @Option(
      names = "--tolerance",
      paramLabel = "N",
      description = "How far a pixel's red, green or blue may differ, of 255; by default 2.")
  int tolerance = Comparison.DEFAULT_TOLERANCE;

  @Option(
      names = "--expect-only",
      description = "Check the expect comments alone, as when marking exercises.")
  boolean expectOnly;

  @Option(names = "--junit", paramLabel = "FILE", description = "Write a JUnit XML report.")
  @Nullable String junit;

  @Option(
      names = "--view",
      paramLabel = "VIEW",
      description = "The view to compare; by default shade.")
  String view = View.SHADE.label();

  @Mixin GridOptions grid;
  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    if (tolerance < 0 || tolerance > 255) {
      throw new UsageException("--tolerance needs a number from 0 to 255, not " + tolerance);
    }
    if (junit != null && !FileNames.extension(FileNames.path(junit)).equals("xml")) {
      throw new UsageException("--junit needs a name that ends in .xml");
    }
    if (paths.contains(ScriptOptions.STANDARD_INPUT)) {
      throw new UsageException(
          "a test needs a file, beside which its pictures lie, not standard input");
    }
    RenderOptions options = checked(() -> RenderOptions.of(View.named(view)));
    Function<Program, Scene> scenes = grid.scenes();
    ScriptTester tester =
        new ScriptTester(
            script.values(),
            script.function,
            expectOnly ? null : program -> scenes.apply(program).picture(options),
            tolerance,
            approve);
    Map<Path, Boolean> scripts = find();
    if (junit != null) {
      OutputFile.check(FileNames.path(junit), scripts.keySet());
    }
    List<TestResult> results = new ArrayList<>();
    scripts.forEach(
        (file, named) -> {
          TestResult result = tester.test(file, named);
          results.add(result);
          streams.out().printf("%-8s %s%n", result.outcome().name().toLowerCase(Locale.ROOT), file);
          result.reasons().forEach(reason -> streams.out().print(reason.indent(4)));
        });
    if (junit != null) {
      OutputFile.write(FileNames.path(junit), JUnitReport.of(results));
    }
    long failed = TestResult.count(results, Outcome.FAILED);
    long skipped = TestResult.count(results, Outcome.SKIPPED);
    streams
        .out()
        .println(
            (results.size() - failed - skipped)
                + " passed, "
                + failed
                + " failed"
                + (skipped > 0 ? ", " + skipped + " skipped" : ""));
    return failed > 0 || skipped == results.size() ? 1 : 0;
  }

  /** Each script, and whether it was named itself. */
  private Map<Path, Boolean> find() {
    Map<Path, Boolean> scripts = new LinkedHashMap<>();
    for (String typed : paths.isEmpty() ? List.of("") : paths) {
      Path path = FileNames.path(typed);
      if (!Files.isDirectory(path)) {
        scripts.put(path, true);
        continue;
      }
      List<Path> found = ScriptFinder.under(path, Integer.MAX_VALUE, FileAccess.anywhere());
      if (found.isEmpty()) {
        throw new InputException(
            "there are no scripts in " + (typed.isEmpty() ? "the current folder" : typed));
      }
      found.forEach(file -> scripts.putIfAbsent(file, false));
    }
    return scripts;
  }
}
