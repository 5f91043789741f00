package org.ranok.repl;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ranok.compile.Compiler;
import org.ranok.compile.Program;
import org.ranok.io.FileAccess;
import org.ranok.syntax.Diagnostics;
import org.ranok.syntax.Parser;
import org.ranok.syntax.ScriptException;
import org.ranok.syntax.Source;
import org.ranok.syntax.Statement;
import org.ranok.text.InputException;
import org.ranok.text.Text;

/**
 * The notebook, its compiled program, and the earlier notebooks. A change that fails changes
 * nothing.
 */
final class Workspace {
  private final Deque<Notebook> history = new ArrayDeque<>();
  private Notebook notebook = Notebook.EMPTY;
  private @Nullable Program program;
  private final Set<Path> inputs = new HashSet<>();

  /** A notebook and its compiled program. */
  record Trial(Notebook notebook, Program program) {}

  static Source source(String text) {
    return new Source("input", text, Path.of(""));
  }

  static List<Statement> parse(String typed) {
    Diagnostics diagnostics = new Diagnostics();
    List<Statement> statements = Parser.entry(source(typed), diagnostics);
    diagnostics.throwIfErrors();
    return statements;
  }

  /** The text as one formula and nothing else. */
  static Statement.Result formula(String typed) {
    List<Statement> statements = parse("RETURN " + typed);
    if (statements.size() != 1 || !(statements.get(0) instanceof Statement.Result result)) {
      throw new InputException(Text.quote(typed) + " is not a formula");
    }
    return result;
  }

  /** The program that has this formula as its result; the notebook stays as it is. */
  Program returning(String typed) {
    return attempt(notebook.with(List.of(formula(typed)))).program;
  }

  Notebook notebook() {
    return notebook;
  }

  Program program() {
    program = program == null ? attempt(notebook).program : program;
    return program;
  }

  /** The files that the notebook has read. */
  Set<Path> inputs() {
    return inputs;
  }

  /** The notebook with these statements, compiled but not yet kept. */
  Trial attempt(String typed) {
    return attempt(notebook.with(parse(typed)));
  }

  /**
   * As {@link #attempt(String)}, but a bare definition may be of a curve too, and new arguments do
   * away with a result in the old ones.
   */
  Trial attemptEntry(String typed, List<Statement> statements) {
    try {
      return attempt(notebook.with(statements));
    } catch (ScriptException asFunction) {
      try {
        return attempt(
            statements.stream().limit(1).anyMatch(Statement.Coordinate.class::isInstance)
                ? notebook.withoutResult().with(statements)
                : notebook.with(parse("CURVE " + typed)));
      } catch (InputException asCurve) {
        throw asFunction;
      }
    }
  }

  Trial attempt(Notebook changed) {
    return new Trial(
        changed,
        Compiler.compile(
            source(changed.text()), Map.of(), FileAccess.anywhere(inputs::add), false));
  }

  void keep(Trial trial) {
    if (!trial.notebook.equals(notebook)) {
      history.push(notebook);
    }
    notebook = trial.notebook;
    program = trial.program;
  }

  void undo() {
    if (history.isEmpty()) {
      throw new InputException("there is nothing to undo");
    }
    notebook = history.pop();
    program = null;
  }

  /** The notebook with a RETURN: its own, or else one of the function defined last. */
  Trial withResult() {
    if (notebook.hasResult()) {
      return new Trial(notebook, program());
    }
    List<Program.Named> functions =
        program().latest().stream().filter(named -> !named.isConstant()).toList();
    if (functions.isEmpty()) {
      throw new InputException(
          "there is no shape yet; type a formula first, such as 9 - x^2 - y^2");
    }
    return attempt("RETURN " + functions.get(functions.size() - 1).name());
  }
}
