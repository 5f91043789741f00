package org.ranok.frontend.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ranok.jobs.service.Environment;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.ScriptException;
import org.ranok.support.concurrent.ProgressBar;
import org.ranok.support.text.Failures;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remark;

/**
 * The streams that a command reads and writes, and whether they lead to a terminal.
 *
 * @param inputCodePage the code page to try first if the input is not Unicode
 * @param home the user's home folder, if there is one
 */
public record Streams(
    InputStream in,
    String inputCodePage,
    PrintWriter out,
    PrintWriter err,
    boolean isTerminal,
    Optional<Path> home) {
  /** Makes streams with no home folder, so that nothing is kept between runs. */
  public Streams(
      InputStream in, String inputCodePage, PrintWriter out, PrintWriter err, boolean isTerminal) {
    this(in, inputCodePage, out, err, isTerminal, Optional.empty());
  }

  @SuppressWarnings("SystemConsoleNull") // isTerminal handles a console that is no terminal.
  static Streams ofProcess() {
    boolean terminal = isTerminal(System.console());
    ConsoleCodePages pages = new ConsoleCodePages(System.getProperties(), terminal);
    return new Streams(
        System.in,
        pages.ofInput(),
        new StandardOutput(new FileOutputStream(FileDescriptor.out), pages.of("stdout")),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, pages.of("stderr")),
        terminal,
        homeOfUser());
  }

  private static Optional<Path> homeOfUser() {
    try {
      String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
      return Optional.of(Path.of(home)).filter(Files::isDirectory);
    } catch (InvalidPathException unusable) {
      return Optional.empty();
    }
  }

  /** Tells whether writing failed. A pipe that its reader closed, as head does, is no failure. */
  boolean hasLostOutput() {
    return out.checkError() && !(out instanceof StandardOutput standard && standard.isPipe());
  }

  /** Shows a failure, and returns the exit status for it. */
  int report(Throwable failure) {
    String message = Failures.explain(failure);
    err.println(failure instanceof ScriptException ? message : Message.of("cli.error", message));
    return 1;
  }

  void print(List<String> lines) {
    lines.forEach(out::println);
  }

  void show(List<Diagnostic> warnings) {
    warnings.forEach(warning -> err.println(warning.render()));
  }

  void note(Message message) {
    err.println(Message.of("cli.note", message));
  }

  void warn(Message message) {
    err.println(Message.of("cli.warning", message));
  }

  void remark(Remark remark) {
    if (remark.level() == Remark.Level.NOTE) {
      note(remark.message());
    } else {
      warn(remark.message());
    }
  }

  void wrote(Path file) {
    err.println(Message.of("cli.wrote", file));
  }

  void wrote(Path file, int lines) {
    err.println(Message.of("cli.wrote-lines", file, lines));
  }

  /** Runs a job under a progress bar, which appears on a terminal if the work takes a while. */
  <T> T withProgress(String label, Environment environment, Function<Environment, T> job) {
    return new ProgressBar(isTerminal ? err : new PrintWriter(Writer.nullWriter()), label)
        .during(progress -> job.apply(environment.withProgress(progress)));
  }

  /** Asks Console.isTerminal where it exists, since from JDK 22 a console may be no terminal. */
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
