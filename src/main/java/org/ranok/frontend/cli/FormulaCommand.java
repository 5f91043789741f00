package org.ranok.frontend.cli;

import java.nio.file.Path;
import java.util.List;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.ScriptOptions;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.PrintFormula;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.support.io.OutputFile;

/** The {@code formula} command, which prints the model as a formula, in LaTeX or C for example. */
final class FormulaCommand extends Subcommand {
  private static final Option<Path> OUTPUT = Option.path("output", "OUT", "formula.output");

  FormulaCommand() {
    super(
        Operand.one("FILE", "formula.file"),
        Option.table(List.of(PrintFormula.AS, OUTPUT), ScriptOptions.ALL));
  }

  @Override
  int run(List<String> words, GivenOptions given, Streams streams) {
    String file = words.get(0);
    Environment environment = environment(given);
    ScriptFunction function = new ScriptReader(given, streams).load(file, environment).function();
    String formula = new PrintFormula(function, given.get(PrintFormula.AS)).run(environment);
    if (given.has(OUTPUT)) {
      Path output = given.get(OUTPUT);
      environment.checkOutput(output);
      OutputFile.writeText(output, formula);
      streams.wrote(output);
    } else {
      formula.lines().forEach(streams.out()::println);
    }
    return 0;
  }
}
