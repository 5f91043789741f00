package org.ranok.frontend.cli;

import java.util.ArrayList;
import java.util.List;
import org.ranok.support.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(sortOptions = false, abbreviateSynopsis = true)
final class CheckCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", descriptionKey = "check.files")
  List<String> files = new ArrayList<>();

  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    return forEach(
        files,
        streams,
        file -> {
          ScriptOptions.check(file, script.options(), streams);
          if (streams.isTerminal()) {
            streams.err().println(Message.of("cli.check-command.no-errors", file));
          }
        });
  }
}
