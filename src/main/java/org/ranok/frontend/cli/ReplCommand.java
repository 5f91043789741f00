package org.ranok.frontend.cli;

import java.util.Optional;
import org.ranok.frontend.repl.Interactive;
import org.ranok.frontend.repl.Piped;
import org.ranok.frontend.repl.Start;
import org.ranok.support.io.FileNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(sortOptions = false, abbreviateSynopsis = true)
final class ReplCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", descriptionKey = "repl.file")
  String file = ScriptOptions.STANDARD_INPUT;

  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    Start start =
        new Start(
            Optional.of(file)
                .filter(name -> !name.equals(ScriptOptions.STANDARD_INPUT))
                .map(FileNames::path),
            script.options(),
            streams.home());
    return streams.isTerminal()
        ? Interactive.run(start)
        : Piped.run(start, streams.in(), streams.inputCodePage(), streams.out(), streams.err());
  }
}
