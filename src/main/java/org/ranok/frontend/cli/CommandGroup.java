package org.ranok.frontend.cli;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.TextTable;

/** The groups of commands, in the order in which {@code ranok --help} lists them. */
enum CommandGroup {
  EXPLORE("studio", "repl", "check"),
  DRAW("render", "formula"),
  ANALYSE("eval", "measure", "contour", "descend", "offset"),
  SOLIDS("mesh", "heightmap"),
  TEACH("mark", "publish", "test"),
  OTHER("bench", "completion");

  private static final int NAME_COLUMNS = 14;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> commands;

  CommandGroup(String... commands) {
    this.commands = List.of(commands);
  }

  static List<String> allCommands() {
    return Arrays.stream(values()).flatMap(group -> group.commands.stream()).toList();
  }

  /** Lists the commands by group. The help of a single command has no such list. */
  static String listAll(Help help) {
    StringBuilder text = new StringBuilder();
    if (!help.subcommands().isEmpty()) {
      for (CommandGroup group : values()) {
        text.append(group.list(help));
      }
    }
    return text.toString();
  }

  private String list(Help help) {
    int width = help.commandSpec().usageMessage().width();
    TextTable table =
        TextTable.forColumns(
            help.colorScheme(),
            new Column(NAME_COLUMNS, 2, Column.Overflow.SPAN),
            new Column(width - NAME_COLUMNS, 0, Column.Overflow.WRAP));
    for (String command : commands) {
      Help one = requireNonNull(help.subcommands().get(command));
      table.addRowValues(command, one.commandSpec().usageMessage().description()[0]);
    }
    String heading =
        help.commandSpec().resourceBundle().getString("group." + name().toLowerCase(Locale.ROOT));
    return help.createHeading("%n%s:%n", heading) + table;
  }
}
