package org.ranok.cli;

import org.ranok.io.FileNames;
import org.ranok.repl.Interactive;
import org.ranok.repl.Piped;
import org.ranok.repl.Start;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Type formulas and see them at once. Inside, :help lists the commands.",
    footer = {"", "Example:", "  ranok repl scripts/ring.ranok"})
final class ReplCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A script to begin with.")
  String file = ScriptOptions.STANDARD_INPUT;

  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    Start start =
        new Start(
            file.equals(ScriptOptions.STANDARD_INPUT) ? null : FileNames.path(file),
            script.values(),
            script.function);
    return streams.isTerminal()
        ? Interactive.run(start)
        : Piped.run(start, streams.in(), streams.out(), streams.err());
  }
}
