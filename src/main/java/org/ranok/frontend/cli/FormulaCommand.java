package org.ranok.frontend.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.PrintFormula;
import org.ranok.language.formula.TargetLanguage;
import org.ranok.support.io.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(sortOptions = false, abbreviateSynopsis = true)
final class FormulaCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", descriptionKey = "formula.file")
  String file;

  @Option(names = "--as", paramLabel = "LANGUAGE", descriptionKey = "formula.as")
  TargetLanguage target = TargetLanguage.RANOK;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      descriptionKey = "formula.output")
  @Nullable Path output;

  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    Environment environment = Environment.local();
    String formula =
        new PrintFormula(script.load(file, streams, environment).function(), target)
            .run(environment);
    if (output == null) {
      formula.lines().forEach(streams.out()::println);
    } else {
      environment.checkOutput(output);
      OutputFile.writeText(output, formula);
      streams.wrote(output);
    }
    return 0;
  }
}
