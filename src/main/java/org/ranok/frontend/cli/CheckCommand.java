package org.ranok.frontend.cli;

import java.util.List;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.ScriptOptions;
import org.ranok.jobs.service.Environment;
import org.ranok.support.text.Message;

/** The {@code check} command, which shows the errors and warnings of scripts. */
final class CheckCommand extends Subcommand {

  CheckCommand() {
    super(Operand.one("FILE", "check.files").repeated(), ScriptOptions.ALL);
  }

  @Override
  int run(List<String> words, GivenOptions given, Streams streams) {
    return forEach(
        words,
        streams,
        file -> {
          new ScriptReader(given, streams).check(file, Environment.local());
          if (streams.isTerminal()) {
            streams.err().println(Message.of("cli.check.no-errors", file));
          }
        });
  }
}
