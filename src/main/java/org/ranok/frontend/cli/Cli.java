package org.ranok.frontend.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import org.ranok.jobs.help.HelpEntry;
import org.ranok.support.text.Failures;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Language;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remark;
import org.ranok.support.text.Spelling;
import org.ranok.support.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Finds the command, parses its options and runs it. */
@Command(name = "ranok", synopsisSubcommandLabel = "[COMMAND]")
public final class Cli {
  static final List<String> COMMANDS = CommandGroup.allCommands();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      descriptionKey = "cli.help")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      descriptionKey = "cli.version")
  boolean version;

  /** For the help alone: {@link LanguageChoice} has read it. */
  @Option(names = "--lang", paramLabel = "en|ru", descriptionKey = "subcommand.lang")
  @Nullable Language language;

  private Cli() {}

  /** Returns the exit status. */
  public static int run(Streams streams, String... arguments) {
    List<String> words = new ArrayList<>(List.of(arguments));
    Language earlier = LanguageChoice.ofSystem().choose();
    try {
      Optional<Language> asked = LanguageChoice.takeFrom(words);
      if (asked.isPresent()) {
        asked.get().choose();
      }
      return run(streams, words, asked);
    } catch (UsageException e) {
      streams.err().println(Message.of("cli.error", UsageErrors.explain(e)));
      return 2;
    } finally {
      earlier.choose();
    }
  }

  private static int run(Streams streams, List<String> words, Optional<Language> asked) {
    boolean debugsFirst = !words.isEmpty() && words.get(0).equals("--debug");
    if (debugsFirst) {
      words.remove(0);
    }
    if (words.isEmpty()) {
      words.add("repl");
    }
    Failures.showStackTraces(debugsFirst);
    String name = words.get(0);
    try {
      int status = dispatch(streams, words.toArray(new String[0]), asked);
      return streams.hasLostOutput()
          ? streams.report(new InputException(Message.of("cli.cli.cannot-standard-output")))
          : status;
    } catch (ParameterException | UsageException e) {
      streams.err().println(Message.of("cli.error", UsageErrors.explain(e)));
      streams
          .err()
          .println(Message.of("cli.try-help", COMMANDS.contains(name) ? "ranok " + name : "ranok"));
      return 2;
    } catch (RuntimeException | VirtualMachineError e) {
      return streams.report(e);
    }
  }

  /** With the given commands alone: reading every command's annotations would slow start-up. */
  static CommandLine parser(List<String> commands) {
    CommandLine parser = new CommandLine(new Cli());
    for (String command : commands) {
      CommandLine one = new CommandLine(create(command));
      Converters.register(one);
      parser.addSubcommand(command, one);
    }
    return parser
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setAllowOptionsAsOptionParameters(true)
        .setUsageHelpWidth(80);
  }

  private static Subcommand create(String command) {
    return switch (command) {
      case "render" -> new RenderCommand();
      case "eval" -> new EvalCommand();
      case "check" -> new CheckCommand();
      case "test" -> new TestCommand();
      case "mark" -> new MarkCommand();
      case "mesh" -> new MeshCommand();
      case "repl" -> new ReplCommand();
      case "studio" -> new StudioCommand();
      case "publish" -> new PublishCommand();
      case "contour" -> new ContourCommand();
      case "measure" -> new MeasureCommand();
      case "descend" -> new DescendCommand();
      case "offset" -> new OffsetCommand();
      case "heightmap" -> new HeightmapCommand();
      case "formula" -> new FormulaCommand();
      case "completion" -> new CompletionCommand();
      case "bench" -> new BenchCommand();
      default -> throw new IllegalArgumentException(command);
    };
  }

  private static int dispatch(Streams streams, String[] arguments, Optional<Language> asked) {
    String name = arguments[0];
    if (name.equals("help")
        && arguments.length > 1
        && !COMMANDS.contains(arguments[1])
        && HelpEntry.find(arguments[1]).isPresent()) {
      HelpEntry.find(arguments[1]).orElseThrow().lines().forEach(streams.out()::println);
      return 0;
    }
    if (name.equals("help")) {
      return dispatch(
          streams,
          arguments.length > 1 ? new String[] {arguments[1], "--help"} : new String[] {"--help"},
          asked);
    }
    if (!name.startsWith("-") && !COMMANDS.contains(name)) {
      throw new UsageException(
          Message.of(
              "cli.cli.no-command",
              Text.quote(name),
              Spelling.didYouMean(
                  name,
                  COMMANDS,
                  name.contains(".")
                      ? Message.of("cli.cli.draw-script-type-ranok", name)
                      : Message.of("cli.cli.help-lists-them"))));
    }
    CommandLine parser = parser(COMMANDS.contains(name) ? List.of(name) : COMMANDS);
    List<String> words = new ArrayList<>(List.of(arguments));
    List<Remark> remarks = List.of();
    CommandLine named = parser.getSubcommands().get(name);
    if (named != null) {
      OptionWords options =
          new OptionWords(named.getCommandSpec(), List.of(arguments).subList(1, arguments.length));
      words = new ArrayList<>(List.of(name));
      words.addAll(options.effective());
      remarks = options.remarks();
    }
    ParseResult parsed = parser.parseArgs(words.toArray(new String[0]));
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested()) {
      streams
          .out()
          .println(
              "ranok "
                  + Objects.requireNonNullElse(
                      Cli.class.getPackage().getImplementationVersion(), "(unpackaged)"));
      return 0;
    }
    if (!last.isUsageHelpRequested()
        && last.commandSpec().userObject() instanceof Subcommand command) {
      if (command.debug) {
        Failures.showStackTraces(true);
      }
      remarks.forEach(streams::remark);
      command.language = asked.orElse(null);
      return command.run(streams);
    }
    printHelp(last.commandSpec().commandLine(), streams);
    return 0;
  }

  private static void printHelp(CommandLine command, Streams streams) {
    command.getHelpSectionMap().remove(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
    command
        .getHelpSectionMap()
        .put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, CommandGroup::listAll);
    command
        .setResourceBundle(
            ResourceBundle.getBundle(
                "org/ranok/messages/" + Language.current().subfolder() + "usage", Locale.ROOT))
        .usage(
            streams.out(),
            streams.isTerminal() ? CommandLine.Help.Ansi.AUTO : CommandLine.Help.Ansi.OFF);
  }
}
