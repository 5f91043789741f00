package org.ranok.frontend.repl;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ranok.jobs.notebook.Notebook;
import org.ranok.jobs.notebook.Workspace;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.View;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Probe;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.CompileResult;
import org.ranok.language.compile.Program;
import org.ranok.language.compile.Symbol;
import org.ranok.language.compile.SymbolTable;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.ScriptException;
import org.ranok.language.syntax.Statement;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.concurrent.ProgressBar;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Failures;
import org.ranok.support.text.Language;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Answers what is typed, whether it comes from a terminal or a pipe. */
final class Repl {
  static final int DIGITS = 6;

  final Workspace workspace = new Workspace();
  final PrintWriter out;
  final Screen screen;
  final Recovery recovery;
  final Commands commands = new Commands(this);

  /** The view that was last chosen, with its camera and its box. */
  RenderOptions shown = RenderOptions.of(View.SHADE);

  boolean finished;

  /** Only a terminal can redraw a progress bar in place. */
  boolean showsProgress;

  private final PrintWriter err;
  private final boolean interactive;

  /** The text as it was last loaded or saved, which needs no copy. */
  private String storedText = "";

  private final Set<Message> warned = new HashSet<>();

  Repl(Screen screen, PrintWriter out, PrintWriter err, boolean interactive, Optional<Path> home) {
    recovery = new Recovery(home, interactive, interactive ? err::println : warning -> {});
    this.screen = screen;
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  /** Loads and draws the first script, and returns whether that succeeded. */
  boolean begin(Start start) {
    return guarded(
        () -> {
          CompileOptions options = start.options();
          if (start.file().isPresent()) {
            commands.open(start.file().get(), options);
          } else {
            workspace.keep(workspace.attempt(Notebook.EMPTY, options.values()));
          }
          if (options.function().isPresent()) {
            Symbol chosen = Program.find(workspace.program().symbols(), options.function().get());
            workspace.keep(workspace.returning(chosen.name()));
          }
          markStored();
          redraw();
        });
  }

  /** Records that a file or a lesson holds the script as it now is. */
  void markStored() {
    storedText = workspace.notebook().text();
  }

  /** Returns the script if it has unsaved changes, or else an empty string. */
  String unsaved() {
    String text = workspace.notebook().text();
    return text.equals(storedText) || text.isBlank() ? "" : text;
  }

  /** Runs a command or a statement, and returns whether it succeeded. Failure changes nothing. */
  boolean answer(String typed) {
    return guarded(
        () -> {
          if (typed.stripLeading().startsWith(":")) {
            commands.run(typed.strip());
          } else if (isBareCommand(typed.strip())) {
            commands.run(typed.strip().equals("help") ? ":help" : ":quit");
          } else {
            enter(typed);
          }
        });
  }

  /** Prints in English if the output is a pipe, because programs read it. */
  void printResults(Runnable printing) {
    Language earlier = (interactive ? Language.current() : Language.ENGLISH).choose();
    try {
      printing.run();
    } finally {
      earlier.choose();
    }
  }

  /** Prints a remark that is meant for a person, so a pipe does not get it. */
  void note(Object text) {
    if (interactive) {
      out.println(text);
    }
  }

  void warn(Message warning) {
    err.println(warning);
  }

  /** Shows each warning once. A pipe gets no warnings about style. */
  void warn(List<Diagnostic> warnings) {
    for (Diagnostic warning : warnings) {
      if (warned.add(warning.message())
          && (interactive || warning.severity() != Diagnostic.Severity.STYLE)) {
        err.println(warning.render());
      }
    }
  }

  /** Runs the work with a progress bar, which appears only if it takes a while. */
  <T> T withProgress(String label, Function<Environment, T> work) {
    return new ProgressBar(showsProgress ? out : new PrintWriter(Writer.nullWriter()), label)
        .during(progress -> work.apply(workspace.environment.withProgress(progress)));
  }

  /** Accepts help, exit and quit without a colon, unless the script defines the word. */
  private boolean isBareCommand(String word) {
    return List.of("help", "exit", "quit").contains(word) && !isOwnName(word);
  }

  boolean isOwnName(String word) {
    return workspace.program().symbols().values().stream()
        .anyMatch(symbol -> symbol.name().equals(word));
  }

  /** Updates the recovery copy after a change and, on a terminal, draws the script. */
  void redraw() {
    // The copy is written first, as the process may be killed during a long drawing.
    recovery.keep(unsaved());
    if (interactive && workspace.program().hasResult()) {
      draw(workspace.program());
    }
  }

  private void enter(String typed) {
    List<Statement> statements = workspace.parse(typed);
    Statement last = statements.isEmpty() ? null : statements.get(statements.size() - 1);
    int before = workspace.current().compiled().statements().size();
    Workspace.Trial trial = workspace.attempt(statements);
    Program program = trial.program();
    warn(program.warnings());
    if (!(last instanceof Statement.Result)) {
      workspace.keep(trial);
      Optional<Symbol> extended =
          last instanceof Statement.Definition definition
              ? extended(definition, trial)
              : Optional.empty();
      if (trial.compiled().statements().size() != before + statements.size()
          || last instanceof Statement.Setting
          || extended.isPresent()) {
        redraw();
      }
      extended.ifPresent(symbol -> noteUsersOfOldDefinition(symbol, trial.compiled()));
    } else if (program.function().isConstant()) {
      out.println(Numbers.exact(new Probe(program.function(), new double[2]).value()));
      if (statements.size() > 1) {
        workspace.keep(workspace.attempt(statements.subList(0, statements.size() - 1)));
      }
    } else {
      draw(program);
      workspace.keep(trial);
    }
  }

  /** Returns the symbol of a definition that uses an earlier definition of the same name. */
  private static Optional<Symbol> extended(Statement.Definition typed, Workspace.Trial trial) {
    SymbolTable symbols = trial.program().symbols();
    return symbols.symbols().stream()
        .filter(
            symbol ->
                symbol.name().equals(typed.name().text())
                    && symbol.hasParameters() == !typed.parameters().isEmpty())
        .reduce((earlier, later) -> later)
        .filter(symbol -> symbol.definition().filter(symbols::buildsOnItself).isPresent());
  }

  private void noteUsersOfOldDefinition(Symbol added, CompileResult compiled) {
    Set<String> users = new LinkedHashSet<>();
    for (SymbolTable.Reference use : compiled.symbols().references()) {
      if (use.symbol() != null
          && added.previous().filter(use.symbol()::equals).isPresent()
          && compiled.statements().get(use.statementIndex()) instanceof Statement.Definition user) {
        users.add(user.name().text());
      }
    }
    users.remove(added.name());
    if (!users.isEmpty()) {
      note(Message.of("repl.old-definition-in-use", String.join(", ", users), added.name()));
    }
  }

  void draw(Program program) {
    boolean lacksDepth = shown.view() == View.SOLID && program.axes().size() < 3;
    draw(program, lacksDepth ? RenderOptions.of(View.SHADE) : shown);
  }

  /** Draws the program. If that succeeds, the view is kept for later drawings. */
  void draw(Program program, RenderOptions chosen) {
    screen.draw(program.function(), chosen, this::note);
    shown = RenderOptions.of(chosen.view()).withCamera(chosen.camera()).withBox(chosen.box());
    if (chosen.view() != View.SOLID) {
      Rect rect = program.sampling().rect();
      note(
          Message.of(
              "repl.caption",
              program.axes().get(0).name(),
              Numbers.rounded(rect.x0(), DIGITS),
              Numbers.rounded(rect.x1(), DIGITS),
              program.axes().get(1).name(),
              Numbers.rounded(rect.y0(), DIGITS),
              Numbers.rounded(rect.y1(), DIGITS)));
    }
  }

  private boolean guarded(Runnable work) {
    try {
      work.run();
      return true;
    } catch (Cancelled e) {
      err.println(Message.of("repl.interrupted"));
      return false;
    } catch (RuntimeException | VirtualMachineError e) {
      String message = Failures.explain(e);
      err.println(e instanceof ScriptException ? message : Message.of("repl.error", message));
      return false;
    } finally {
      // A Ctrl-C that stopped the work must not also stop the writing of the recovery copy.
      Thread.interrupted();
      recovery.keep(unsaved());
      out.flush();
      err.flush();
    }
  }
}
