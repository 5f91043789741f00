package org.ranok.frontend.cli;

import java.util.List;
import org.ranok.jobs.options.GivenOptions;

/** The {@code completion} command, which prints a completion script for bash or zsh. */
final class CompletionCommand extends Subcommand {

  CompletionCommand() {
    super(List.of(), List.of());
  }

  @Override
  int run(List<String> words, GivenOptions given, Streams streams) {
    streams.out().println(Usage.completionScript());
    return 0;
  }
}
