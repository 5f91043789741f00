package org.ranok.frontend.repl;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ranok.jobs.notebook.Notebook;
import org.ranok.jobs.notebook.Workspace;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.View;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Probe;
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

  /** The view last chosen, with its camera and its box. */
  RenderOptions shown = RenderOptions.of(View.SHADE);

  boolean finished;

  /** Only a terminal can draw a bar over itself. */
  boolean showsProgress;

  private final PrintWriter err;
  private final boolean interactive;
  private final Commands commands = new Commands(this);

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

  /** Returns whether it went well. */
  boolean begin(Start start) {
    return guarded(
        () -> {
          start
              .file()
              .ifPresentOrElse(
                  file -> commands.open(file, start.options()),
                  () ->
                      workspace.keep(workspace.attempt(Notebook.EMPTY, start.options().values())));
          start
              .options()
              .function()
              .ifPresent(
                  name ->
                      workspace.keep(
                          workspace.returning(
                              Program.find(workspace.program().symbols(), name).name())));
          markStored();
          redraw();
        });
  }

  /** Notes that the script, as it now is, can be had again from a file or a lesson. */
  void markStored() {
    storedText = workspace.notebook().text();
  }

  /** The script if it has changes that no file holds, and otherwise nothing. */
  String unsaved() {
    String text = workspace.notebook().text();
    return text.equals(storedText) || text.isBlank() ? "" : text;
  }

  /** Returns whether it went well; if not, the notebook is as it was. */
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

  Commands commands() {
    return commands;
  }

  /** What a pipe gets is read by programs, so it is in English. */
  void printResults(Runnable printing) {
    Language earlier = (interactive ? Language.current() : Language.ENGLISH).choose();
    try {
      printing.run();
    } finally {
      earlier.choose();
    }
  }

  /** A remark for a person, which a pipe does not get. */
  void note(Object text) {
    if (interactive) {
      out.println(text);
    }
  }

  void warn(Message warning) {
    err.println(warning);
  }

  /** Shows each warning once. A pipe gets only those that bear on the meaning. */
  void warn(List<Diagnostic> warnings) {
    for (Diagnostic warning : warnings) {
      if (warned.add(warning.message())
          && (interactive || warning.severity() != Diagnostic.Severity.STYLE)) {
        err.println(warning.render());
      }
    }
  }

  /** Does the work under a bar, which appears only if it takes a while. */
  <T> T withProgress(String label, Function<Environment, T> work) {
    return new ProgressBar(showsProgress ? out : new PrintWriter(Writer.nullWriter()), label)
        .during(progress -> work.apply(workspace.environment.withProgress(progress)));
  }

  /** What a beginner types first, unless the script has given the word a meaning. */
  private boolean isBareCommand(String word) {
    return List.of("help", "exit", "quit").contains(word) && !isOwnName(word);
  }

  boolean isOwnName(String word) {
    return workspace.program().symbols().values().stream()
        .anyMatch(symbol -> symbol.name().equals(word));
  }

  /** After a change, shows a person its effect. */
  void redraw() {
    // A drawing may take long, and the change must outlive a kill meanwhile.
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
      extended.ifPresent(symbol -> noteReadersOfOld(symbol, trial.compiled()));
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

  /** The symbol of a typed definition, if it builds on an earlier one of its name. */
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

  private void noteReadersOfOld(Symbol added, CompileResult compiled) {
    List<String> readers =
        compiled.symbols().references().stream()
            .filter(
                use ->
                    use.symbol() != null
                        && added.previous().filter(use.symbol()::equals).isPresent())
            .map(use -> compiled.statements().get(use.statementIndex()))
            .flatMap(
                reader ->
                    reader instanceof Statement.Definition definition
                        ? Stream.of(definition.name().text())
                        : Stream.empty())
            .filter(name -> !name.equals(added.name()))
            .distinct()
            .toList();
    if (!readers.isEmpty()) {
      note(Message.of("repl.repl.added-after-will-keep", String.join(", ", readers), added.name()));
    }
  }

  void draw(Program program) {
    draw(
        program,
        shown.view() == View.SOLID && program.axes().size() < 3
            ? RenderOptions.of(View.SHADE)
            : shown);
  }

  /** The view stays chosen if it could be drawn. */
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
    } catch (RuntimeException | VirtualMachineError e) {
      err.println(
          e instanceof Cancelled
              ? Message.of("repl.repl.stopped")
              : e instanceof ScriptException
                  ? Failures.explain(e)
                  : Message.of("repl.error", Failures.explain(e)));
      return false;
    } finally {
      // A Ctrl-C that stopped the work must not stop the copy too.
      Thread.interrupted();
      recovery.keep(unsaved());
      out.flush();
      err.flush();
    }
  }
}
