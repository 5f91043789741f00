package org.ranok.frontend.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

@Command
final class CompletionCommand extends Subcommand {
  @Override
  int run(Streams streams) {
    CommandLine parser = Cli.parser(Cli.COMMANDS);
    offerSpellings(parser.getCommandSpec());
    parser.getSubcommands().values().forEach(command -> offerSpellings(command.getCommandSpec()));
    streams.out().println(picocli.AutoComplete.bash("ranok", parser));
    return 0;
  }

  /** picocli would offer the names of Java's constants, such as M_IMAGES. */
  private static void offerSpellings(CommandSpec command) {
    for (OptionSpec option : List.copyOf(command.options())) {
      List<String> spellings = Converters.spellings(option);
      if (!spellings.isEmpty()) {
        command.remove(option);
        command.addOption(option.toBuilder().completionCandidates(spellings).build());
      }
    }
  }
}
