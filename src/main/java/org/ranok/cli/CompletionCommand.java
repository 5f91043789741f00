package org.ranok.cli;

import picocli.CommandLine.Command;

@Command
final class CompletionCommand extends Subcommand {
  @Override
  int run(Streams streams) {
    streams.out().println(picocli.AutoComplete.bash("ranok", Cli.parser(Cli.COMMANDS)));
    return 0;
  }
}
