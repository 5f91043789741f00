package org.ranok.frontend.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ranok.frontend.repl.Interactive;
import org.ranok.frontend.repl.Piped;
import org.ranok.frontend.repl.Start;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.ScriptOptions;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.FrontEnd;

/** The {@code repl} command, which reads formulas from a terminal or a pipe. */
final class ReplCommand extends Subcommand {

  ReplCommand() {
    super(Operand.one("FILE", "repl.file").optional(), ScriptOptions.ALL);
  }

  @Override
  int run(List<String> words, GivenOptions given, Streams streams) {
    Optional<Path> file =
        words.stream()
            .filter(name -> !name.equals(ScriptReader.STANDARD_INPUT))
            .findFirst()
            .map(FileNames::path);
    Start start = new Start(file, ScriptOptions.of(given), streams.home());
    return FrontEnd.REPL.during(
        () ->
            streams.isTerminal()
                ? Interactive.run(start)
                : Piped.run(
                    start, streams.in(), streams.inputCodePage(), streams.out(), streams.err()));
  }
}
