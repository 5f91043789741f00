package org.ranok.frontend.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ranok.jobs.help.HelpEntry;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.OptionException;
import org.ranok.jobs.options.OptionWords;
import org.ranok.support.text.Failures;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Language;
import org.ranok.support.text.Message;
import org.ranok.support.text.Spelling;
import org.ranok.support.text.Text;

/** Finds the command that the arguments name, reads its options and runs it. */
public final class Cli {
  static final List<String> COMMANDS = CommandGroup.allCommands();

  private static final Option<Boolean> VERSION = Option.flag("version", "cli.version");

  /** These options may be given without a command. */
  static final List<Option<?>> OPTIONS = List.of(Subcommand.HELP, VERSION, Subcommand.LANGUAGE);

  private Cli() {}

  /** Returns the exit status: 1 for an error in the input, and 2 for one in the options. */
  public static int run(Streams streams, String... arguments) {
    List<String> words = new ArrayList<>(List.of(arguments));
    Language earlier = LanguageChoice.ofSystem().choose();
    try {
      Optional<Language> asked = LanguageChoice.takeFrom(words);
      asked.ifPresent(Language::choose);
      return run(streams, words, asked);
    } catch (OptionException e) {
      streams.err().println(Message.of("cli.error", e.message()));
      return 2;
    } finally {
      earlier.choose();
    }
  }

  private static int run(Streams streams, List<String> words, Optional<Language> asked) {
    boolean startsWithDebug = !words.isEmpty() && words.get(0).equals("--debug");
    if (startsWithDebug) {
      words.remove(0);
    }
    if (words.isEmpty()) {
      words.add("repl");
    }
    Failures.showStackTraces(startsWithDebug);
    String name = words.get(0);
    try {
      int status = dispatch(streams, words, asked);
      return streams.hasLostOutput()
          ? streams.report(new InputException(Message.of("cli.output-lost")))
          : status;
    } catch (OptionException e) {
      streams.err().println(Message.of("cli.error", e.message()));
      String command = COMMANDS.contains(name) ? "ranok " + name : "ranok";
      streams.err().println(Message.of("cli.try-help", command));
      return 2;
    } catch (RuntimeException | VirtualMachineError e) {
      return streams.report(e);
    }
  }

  static Subcommand command(String command) {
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

  private static int dispatch(Streams streams, List<String> words, Optional<Language> asked) {
    String name = words.get(0);
    if (name.equals("help")) {
      explain(words.size() > 1 ? words.get(1) : "--help", streams);
      return 0;
    }
    if (name.startsWith("-")) {
      runWithoutCommand(new OptionWords(OPTIONS, words), streams);
      return 0;
    }
    if (!COMMANDS.contains(name)) {
      throw noSuchCommand(name);
    }
    Subcommand command = command(name);
    OptionWords typed = new OptionWords(command.options, words.subList(1, words.size()));
    if (typed.has(Subcommand.HELP)) {
      Usage.print(name, streams);
      return 0;
    }
    asked.ifPresent(language -> typed.assume(Subcommand.LANGUAGE, language.code));
    GivenOptions given = command.read(typed);
    if (given.get(Subcommand.DEBUG)) {
      Failures.showStackTraces(true);
    }
    given.warnings().forEach(streams::warn);
    return command.run(typed.operands(), given, streams);
  }

  private static void runWithoutCommand(OptionWords typed, Streams streams) {
    if (typed.has(VERSION)) {
      String version = Cli.class.getPackage().getImplementationVersion();
      streams.out().println("ranok " + Objects.requireNonNullElse(version, "(unpackaged)"));
      return;
    }
    if (!typed.has(Subcommand.HELP)) {
      // This throws the usage error for an unknown option or a stray word.
      typed.given(List.of(), 0);
    }
    Usage.print(typed.operands().stream().findFirst().orElse(""), streams);
  }

  /** Explains a command, or a keyword or built-in of the language. */
  private static void explain(String name, Streams streams) {
    if (COMMANDS.contains(name) || name.equals("help") || name.startsWith("-")) {
      Usage.print(name, streams);
    } else {
      streams.print(HelpEntry.find(name).orElseThrow(() -> noSuchCommand(name)).lines());
    }
  }

  private static OptionException noSuchCommand(String name) {
    Message hint =
        name.contains(".") ? Message.of("cli.hint.render", name) : Message.of("cli.hint.help");
    return new OptionException(
        Message.of(
            "cli.unknown-command", Text.quote(name), Spelling.didYouMean(name, COMMANDS, hint)));
  }
}
