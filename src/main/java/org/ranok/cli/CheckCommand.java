package org.ranok.cli;

import java.util.ArrayList;
import java.util.List;
import org.ranok.io.FileAccess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Show the errors and warnings of scripts, without drawing them.",
    footer = {"", "Example:", "  ranok check scripts/bezier.ranok scripts/triangle.ranok"})
final class CheckCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A script, or - for standard input.")
  List<String> files = new ArrayList<>();

  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    return forEach(
        files,
        streams,
        file -> {
          script.load(file, streams, FileAccess.anywhere());
          if (streams.isTerminal()) {
            streams.err().println(file + ": no errors");
          }
        });
  }
}
