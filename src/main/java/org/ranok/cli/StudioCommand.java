package org.ranok.cli;

import picocli.CommandLine.Command;

@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Edit scripts in the browser, and see the shape follow. It needs no network.",
    footer = {"", "Example:", "  ranok studio scripts"})
final class StudioCommand extends Subcommand {
  @Override
  int run(Streams streams) {
    return 0;
  }
}
