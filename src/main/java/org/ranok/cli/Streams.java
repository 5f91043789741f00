package org.ranok.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ranok.concurrent.ProgressBar;
import org.ranok.syntax.ScriptException;
import org.ranok.text.Failures;
import org.ranok.text.Message;

/** Where a command reads and writes, and whether a person is at the other end. */
public record Streams(InputStream in, PrintWriter out, PrintWriter err, boolean isTerminal) {
  @SuppressWarnings("SystemConsoleNull") // isTerminal allows for that
  static Streams ofProcess() {
    Console console = System.console();
    boolean terminal = isTerminal(console);
    // A Windows console has a code page of its own; everything else gets UTF-8.
    Charset charset =
        console != null && terminal && System.getProperty("os.name", "").startsWith("Windows")
            ? console.charset()
            : UTF_8;
    return new Streams(
        System.in,
        writer(FileDescriptor.out, charset),
        writer(FileDescriptor.err, charset),
        terminal);
  }

  /** Shows a failure that is the input's fault or the machine's; returns the exit status. */
  int report(Throwable failure) {
    String message = Failures.explain(failure);
    err.println(failure instanceof ScriptException ? message : Message.of("cli.error", message));
    return 1;
  }

  void note(Message message) {
    err.println(Message.of("cli.note", message));
  }

  void warn(Message message) {
    err.println(Message.of("cli.warning", message));
  }

  void wrote(Path file) {
    err.println(Message.of("cli.wrote", file));
  }

  void wrote(Path file, int lines) {
    err.println(Message.of("cli.wrote-lines", file, lines));
  }

  /** A bar on a terminal, which appears only if the work takes a while. */
  ProgressBar progressBar(String label) {
    return new ProgressBar(isTerminal ? err : new PrintWriter(Writer.nullWriter()), label);
  }

  private static PrintWriter writer(FileDescriptor descriptor, Charset charset) {
    return new PrintWriter(new FileOutputStream(descriptor), true, charset);
  }

  /** From JDK 22 there may be a console without a terminal, and a new method tells. */
  private static boolean isTerminal(@Nullable Console console) {
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
