package org.ranok.repl;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.ranok.compile.Axis;
import org.ranok.compile.Program;
import org.ranok.concurrent.Cancelled;
import org.ranok.concurrent.ProgressBar;
import org.ranok.graph.Formula;
import org.ranok.math.Rect;
import org.ranok.render.View;
import org.ranok.syntax.ScriptException;
import org.ranok.syntax.Statement;
import org.ranok.text.Failures;
import org.ranok.text.Numbers;
import org.ranok.text.Spelling;

/** Answers what is typed, whether it comes from a terminal or a pipe. */
final class Repl {
  final Workspace workspace = new Workspace();
  final PrintWriter out;
  final Screen screen;
  View view = View.SHADE;
  boolean finished;

  /** Only a terminal can draw a bar over itself. */
  boolean showsProgress;

  private final PrintWriter err;
  private final boolean interactive;
  private final Commands commands = new Commands(this);
  private final Set<String> warned = new HashSet<>();

  Repl(Screen screen, PrintWriter out, PrintWriter err, boolean interactive) {
    this.screen = screen;
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  /** Returns whether it went well. */
  boolean begin(Start start) {
    return guarded(
        () -> {
          if (start.file() != null) {
            commands.open(start.file());
          }
          start.values().forEach(this::set);
          if (start.function() != null) {
            workspace.keep(
                workspace.attempt("RETURN " + workspace.program().find(start.function()).name()));
          }
          redraw();
        });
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

  /** A remark for a person, which a pipe does not get. */
  void note(String text) {
    if (interactive) {
      out.println(text);
    }
  }

  /** A bar for a person, which appears only if the work takes a while. */
  ProgressBar progressBar(String label) {
    return new ProgressBar(showsProgress ? out : new PrintWriter(Writer.nullWriter()), label);
  }

  /** What a beginner types first, unless the script has given the word a meaning. */
  private boolean isBareCommand(String word) {
    return List.of("help", "exit", "quit").contains(word)
        && workspace.program().named().stream().noneMatch(named -> named.name().equals(word));
  }

  /** After a change, shows a person its effect. */
  void redraw() {
    if (interactive && workspace.notebook().hasResult()) {
      draw(workspace.program());
    }
  }

  private void enter(String typed) {
    List<Statement> statements = Workspace.parse(typed);
    Statement last = statements.isEmpty() ? null : statements.get(statements.size() - 1);
    Workspace.Trial trial = workspace.attemptEntry(typed, statements);
    Program program = trial.program();
    program.warnings().stream()
        .filter(warning -> warned.add(warning.message()))
        .forEach(warning -> note(warning.render()));
    if (!(last instanceof Statement.Result)) {
      boolean replaces =
          trial.notebook().entries().size()
              < workspace.notebook().entries().size() + statements.size();
      String composed =
          last instanceof Statement.Definition definition
                  && definition.body().names().contains(definition.name().text())
              ? definition.name().text()
              : "";
      workspace.keep(trial);
      if (replaces || last instanceof Statement.Setting || !composed.isEmpty()) {
        redraw();
      }
      List<String> behind = trial.notebook().readersOfOld(composed);
      if (!behind.isEmpty()) {
        note(
            "Added after "
                + String.join(", ", behind)
                + ", which will keep the old "
                + composed
                + ".");
      }
    } else if (program.graph().dependencies(program.result()) == 0) {
      out.println(Numbers.exact(new Formula(program.graph(), program.result()).valueAt()));
      if (statements.size() > 1) {
        workspace.keep(
            workspace.attempt(
                workspace.notebook().with(statements.subList(0, statements.size() - 1))));
      }
    } else {
      draw(program);
      workspace.keep(trial);
    }
  }

  void draw(Program program) {
    screen.draw(program, view, this::note);
    if (view == View.SOLID) {
      return;
    }
    Rect rect = program.rect();
    note(
        program.axes().get(0).name()
            + " from "
            + Numbers.rounded(rect.x0(), 6)
            + " to "
            + Numbers.rounded(rect.x1(), 6)
            + ", "
            + program.axes().get(1).name()
            + " from "
            + Numbers.rounded(rect.y0(), 6)
            + " to "
            + Numbers.rounded(rect.y1(), 6));
  }

  /** Rewrites a constant, or widens a later argument's range until the slice is its middle. */
  void set(String name, double value) {
    Program program = workspace.program();
    List<Axis> axes = program.axes();
    if (axes.stream().skip(2).noneMatch(axis -> axis.name().equals(name))) {
      List<String> constants =
          program.latest().stream()
              .filter(Program.Named::isConstant)
              .map(Program.Named::name)
              .toList();
      String constant =
          Spelling.inAnyCase(name, constants)
              .orElseThrow(() -> Spelling.notAmong(name, constants, "constant or third argument"));
      workspace.keep(workspace.attempt("CONSTANT " + constant + " = " + Numbers.exact(value)));
      return;
    }
    StringJoiner ranges = new StringJoiner(", ", "ARGUMENT ", "");
    for (Axis axis : axes) {
      double reach = Math.max(value - axis.from(), axis.to() - value);
      ranges.add(
          axis.name()
              + (axis.name().equals(name)
                  ? Numbers.point(15, value - reach, value + reach)
                  : Numbers.point(15, axis.from(), axis.to())));
    }
    workspace.keep(workspace.attempt(ranges.toString()));
  }

  private boolean guarded(Runnable work) {
    try {
      work.run();
      return true;
    } catch (RuntimeException | VirtualMachineError e) {
      err.println(
          e instanceof Cancelled
              ? "Stopped."
              : (e instanceof ScriptException ? "" : "error: ") + Failures.explain(e));
      return false;
    } finally {
      out.flush();
      err.flush();
    }
  }
}
