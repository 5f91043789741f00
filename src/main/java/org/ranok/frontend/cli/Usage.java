package org.ranok.frontend.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import org.ranok.jobs.options.Option;
import org.ranok.support.text.Language;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Describes the commands to picocli, which writes the help and the completion script. */
final class Usage {
  private static final int WIDTH = 80;

  private Usage() {}

  /** Prints the help of the named command, or lists all commands if none has that name. */
  static void print(String name, Streams streams) {
    CommandLine all = describe();
    CommandLine command = all.getSubcommands().getOrDefault(name, all);
    Map<String, CommandLine.IHelpSectionRenderer> sections = command.getHelpSectionMap();
    sections.remove(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
    sections.put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, CommandGroup::listAll);
    command.usage(streams.out(), streams.isTerminal() ? Ansi.AUTO : Ansi.OFF);
  }

  static String completionScript() {
    return AutoComplete.bash("ranok", describe());
  }

  static CommandLine describe() {
    CommandSpec all = withOptions(CommandSpec.create().name("ranok"), Cli.OPTIONS);
    for (String name : Cli.COMMANDS) {
      Subcommand command = Cli.command(name);
      CommandSpec spec = withOptions(CommandSpec.create(), command.options);
      spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
      for (Subcommand.Operand operand : command.operands) {
        spec.addPositional(
            PositionalParamSpec.builder()
                .index(spec.positionalParameters().size() + (operand.mayRepeat() ? "..*" : ""))
                .arity((operand.isRequired() ? "1.." : "0..") + (operand.mayRepeat() ? "*" : "1"))
                .required(operand.isRequired())
                .type(operand.mayRepeat() ? Path[].class : Path.class)
                .paramLabel(operand.label())
                .descriptionKey(operand.helpKey())
                .build());
      }
      all.addSubcommand(name, spec);
    }
    String bundle = "org/ranok/messages/" + Language.current().subfolder() + "usage";
    return new CommandLine(all)
        .setUsageHelpWidth(WIDTH)
        .setResourceBundle(ResourceBundle.getBundle(bundle, Locale.ROOT));
  }

  private static CommandSpec withOptions(CommandSpec spec, List<Option<?>> options) {
    for (Option<?> option : options) {
      OptionSpec.Builder builder =
          OptionSpec.builder(option.spellings().toArray(new String[0]))
              .required(option.isRequired())
              .descriptionKey(option.helpKey());
      if (!option.isFlag()) {
        // The shell completes the names of files for an option whose type is Path.
        boolean isFile = option.name().equals("output") || option.form().startsWith("FILE");
        builder.type(isFile ? Path.class : String.class).paramLabel(option.form());
      }
      if (!option.words().isEmpty()) {
        builder.completionCandidates(option.words());
      }
      spec.addOption(builder.build());
    }
    return spec;
  }
}
