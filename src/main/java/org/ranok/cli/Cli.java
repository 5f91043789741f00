package org.ranok.cli;

import java.util.List;
import java.util.Objects;
import org.ranok.text.InputException;
import org.ranok.text.Spelling;
import org.ranok.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Finds the command, parses its options and runs it. */
@Command(
    name = "ranok",
    synopsisSubcommandLabel = "[COMMAND]",
    description =
        "Draws and measures shapes written as R-functions. With no command it starts the REPL.",
    footer = {
      "",
      "Example:",
      "  ranok render scripts/bezier.ranok",
      "",
      "ranok COMMAND --help explains a command."
    })
public final class Cli {
  static final List<String> COMMANDS =
      List.of(
          "render",
          "eval",
          "check",
          "test",
          "repl",
          "studio",
          "contour",
          "measure",
          "descend",
          "offset",
          "heightmap",
          "bench",
          "completion");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Cli() {}

  /** Returns the exit status. */
  public static int run(Streams streams, String... arguments) {
    String name = arguments.length == 0 ? "repl" : arguments[0];
    try {
      int status = dispatch(streams, arguments.length == 0 ? new String[] {name} : arguments);
      return streams.out().checkError()
          ? streams.report(new InputException("cannot write the standard output"))
          : status;
    } catch (ParameterException | UsageException e) {
      streams.err().println("ranok: " + UsageErrors.explain(e));
      streams
          .err()
          .println("Try 'ranok " + (COMMANDS.contains(name) ? name + " " : "") + "--help'.");
      return 2;
    } catch (RuntimeException | VirtualMachineError e) {
      return streams.report(e);
    }
  }

  /** With the given commands alone: reading every command's annotations would slow start-up. */
  static CommandLine parser(List<String> commands) {
    CommandLine parser = new CommandLine(new Cli());
    for (String command : commands) {
      parser.addSubcommand(command, create(command));
    }
    return parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(80);
  }

  private static Subcommand create(String command) {
    return switch (command) {
      case "render" -> new RenderCommand();
      case "eval" -> new EvalCommand();
      case "check" -> new CheckCommand();
      case "test" -> new TestCommand();
      case "repl" -> new ReplCommand();
      case "studio" -> new StudioCommand();
      case "contour" -> new ContourCommand();
      case "measure" -> new MeasureCommand();
      case "descend" -> new DescendCommand();
      case "offset" -> new OffsetCommand();
      case "heightmap" -> new HeightmapCommand();
      case "completion" -> new CompletionCommand();
      case "bench" -> new BenchCommand();
      default -> throw new IllegalArgumentException(command);
    };
  }

  private static int dispatch(Streams streams, String[] arguments) {
    String name = arguments[0];
    if (name.equals("help")) {
      return dispatch(
          streams,
          arguments.length > 1 ? new String[] {arguments[1], "--help"} : new String[] {"--help"});
    }
    if (!name.startsWith("-") && !COMMANDS.contains(name)) {
      String hint =
          Spelling.nearest(name, COMMANDS)
              .map(meant -> "; did you mean " + meant + "?")
              .orElse(name.contains(".") ? "; to draw a script, type: ranok render " + name : "");
      throw new UsageException("there is no command " + Text.quote(name) + hint);
    }
    ParseResult parsed =
        parser(COMMANDS.contains(name) ? List.of(name) : COMMANDS).parseArgs(arguments);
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
      return command.run(streams);
    }
    last.commandSpec()
        .commandLine()
        .usage(
            streams.out(),
            streams.isTerminal() ? CommandLine.Help.Ansi.AUTO : CommandLine.Help.Ansi.OFF);
    return 0;
  }
}
