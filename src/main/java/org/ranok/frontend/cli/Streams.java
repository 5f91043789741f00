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
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ranok.jobs.service.Environment;
import org.ranok.language.syntax.ScriptException;
import org.ranok.support.concurrent.ProgressBar;
import org.ranok.support.text.Failures;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remark;

/**
 * Where a command reads and writes, and whether a person is at the other end.
 *
 * @param inputCodePage what to prefer if the input is not Unicode
 * @param home the folder of the user, if there is one
 */
public record Streams(
    InputStream in,
    String inputCodePage,
    PrintWriter out,
    PrintWriter err,
    boolean isTerminal,
    Optional<Path> home) {
  /** For a run inside another program, which keeps nothing between runs. */
  public Streams(
      InputStream in, String inputCodePage, PrintWriter out, PrintWriter err, boolean isTerminal) {
    this(in, inputCodePage, out, err, isTerminal, Optional.empty());
  }

  @SuppressWarnings("SystemConsoleNull") // isTerminal allows for that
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
      return Optional.of(
              Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home"))))
          .filter(Files::isDirectory);
    } catch (InvalidPathException unusable) {
      return Optional.empty();
    }
  }

  /** Whether results were lost. A pipe whose reader has seen enough, as head does, is no fault. */
  boolean hasLostOutput() {
    return out.checkError() && !(out instanceof StandardOutput standard && standard.isPipe());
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
    remark(Remark.warning(message));
  }

  void remark(Remark remark) {
    err.println(
        remark.level() == Remark.Level.NOTE
            ? Message.of("cli.note", remark.message())
            : Message.of("cli.warning", remark.message()));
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
