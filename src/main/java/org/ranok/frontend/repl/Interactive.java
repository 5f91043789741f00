package org.ranok.frontend.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.Signals;
import org.ranok.language.compile.CompileOptions;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Runs the REPL on a terminal, with JLine's line editing, completion and history. */
public final class Interactive {
  /** This log is turned off, as JLine logs a harmless stack trace for an unknown TERM. */
  private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

  private Interactive() {}

  public static int run(Start start) {
    return run(start, TerminalBuilder.builder().system(true));
  }

  /** Runs a short REPL on a terminal in memory, to load the classes that a real start needs. */
  public static void warmUp() {
    InputStream typed = new ByteArrayInputStream("x\r:quit\r".getBytes(UTF_8));
    run(
        new Start(Optional.empty(), CompileOptions.DEFAULT, Optional.empty()),
        TerminalBuilder.builder()
            .system(false)
            .type("xterm")
            .streams(typed, OutputStream.nullOutputStream()));
  }

  private static int run(Start start, TerminalBuilder builder) {
    JLINE_LOG.setLevel(Level.OFF);
    try (Terminal terminal = builder.provider("jni").dumb(true).build()) {
      if (terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
        // On a dumb terminal JLine leaves Ctrl-C to the JVM, which would end the process.
        Signals.register("INT", () -> terminal.raise(Terminal.Signal.INT));
      }
      return run(start, terminal);
    } catch (IOException e) {
      throw InputException.cannotOpen(Message.of("repl.terminal"), e);
    }
  }

  static int run(Start start, Terminal terminal) {
    Screen.Kind kind = Screen.Kind.of(terminal.getType(), System.getenv());
    PrintWriter out = terminal.writer();
    Screen screen =
        new Screen(
            out,
            kind,
            () -> orElse(terminal.getWidth(), Screen.DEFAULT_COLUMNS),
            () -> orElse(terminal.getHeight(), Screen.DEFAULT_ROWS));
    Repl repl = new Repl(screen, out, out, /* interactive= */ true, start.home());
    repl.showsProgress = true;
    LineReader reader = reader(terminal, repl, kind != Screen.Kind.ASCII, start.home());
    Thread thread = Thread.currentThread();
    terminal.handle(Terminal.Signal.INT, signal -> thread.interrupt());

    out.println(Message.of("repl.greeting"));
    repl.recovery.earlier().stream()
        .findFirst()
        .ifPresent(
            copy -> out.println(Message.of("repl.recovery.copy-found", Recovery.timeOf(copy))));
    repl.begin(start);
    converse(repl, reader);
    if (!repl.unsaved().isEmpty() && repl.recovery.holds(repl.unsaved())) {
      out.println(Message.of("repl.recovery.copy-kept"));
    }
    out.flush();
    return 0;
  }

  private static void converse(Repl repl, LineReader reader) {
    while (!repl.finished) {
      // This clears a Ctrl-C that stopped the last drawing, or came just after it.
      Thread.interrupted();
      try {
        repl.answer(reader.readLine("ranok> "));
        if (repl.finished && !repl.unsaved().isEmpty()) {
          repl.finished = false;
          repl.note(Message.of("repl.unsaved-on-quit"));
          String name = reader.readLine(":save ").strip();
          repl.finished = name.isEmpty() || repl.answer(":save " + name);
        }
      } catch (UserInterruptException lineDropped) {
        repl.out.flush();
      } catch (EndOfFileException | IOError terminalClosed) {
        repl.finished = true;
      }
    }
  }

  private static LineReader reader(
      Terminal terminal, Repl repl, boolean colours, Optional<Path> home) {
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new LineParser())
            .completer(new Completion(repl))
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.CASE_INSENSITIVE, true)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "  ...> ")
            .variable(LineReader.BLINK_MATCHING_PAREN, 0);
    home.flatMap(HistoryFile::repairedIn)
        .ifPresent(file -> builder.variable(LineReader.HISTORY_FILE, file));
    return (colours ? builder.highlighter(new Highlighting()) : builder).build();
  }

  private static int orElse(int size, int otherwise) {
    return size > 0 ? size : otherwise;
  }
}
