package org.ranok.cli;

import picocli.CommandLine.Command;

@Command(
    description = "Print a script that makes bash or zsh complete commands and options.",
    footer = {"", "Example:", "  ranok completion > ranok-completion.sh"})
final class CompletionCommand extends Subcommand {
  @Override
  int run(Streams streams) {
    streams.out().println(picocli.AutoComplete.bash("ranok", Cli.parser(Cli.COMMANDS)));
    return 0;
  }
}
