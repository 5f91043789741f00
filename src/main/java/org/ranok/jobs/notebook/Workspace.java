package org.ranok.jobs.notebook;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ranok.jobs.service.Compile;
import org.ranok.jobs.service.Environment;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.CompileResult;
import org.ranok.language.compile.Program;
import org.ranok.language.compile.Symbol;
import org.ranok.language.syntax.Diagnostics;
import org.ranok.language.syntax.Parser;
import org.ranok.language.syntax.ScriptException;
import org.ranok.language.syntax.Source;
import org.ranok.language.syntax.Statement;
import org.ranok.language.syntax.Statement.Keyword;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/**
 * The state of a REPL: its notebook, the compiled program, and earlier notebooks for undoing. A
 * change is first compiled as a {@link Trial}, so one that fails changes nothing.
 */
public final class Workspace {
  public final Environment environment = Environment.local();

  private final Deque<Notebook> history = new ArrayDeque<>();
  private Notebook notebook = Notebook.EMPTY;
  private @Nullable Trial current;

  /** A notebook that compiles. */
  public record Trial(Notebook notebook, CompileResult compiled, Program program) {}

  public static Source source(String text) {
    return new Source("input", text, Path.of(""));
  }

  public List<Statement> parse(String typed) {
    Diagnostics diagnostics = new Diagnostics();
    List<Statement> statements =
        environment.workers().onDeepStack(() -> Parser.entry(source(typed), diagnostics));
    diagnostics.throwIfErrors();
    return statements;
  }

  public Notebook notebook() {
    return notebook;
  }

  public Trial current() {
    if (current == null) {
      current = attempt(notebook);
    }
    return current;
  }

  public Program program() {
    return current().program;
  }

  /** Tries the notebook with this formula as its result. */
  public Trial returning(String typed) {
    List<Statement> statements = parse("RETURN " + typed);
    if (statements.size() != 1 || !(statements.get(0) instanceof Statement.Result)) {
      throw new InputException(Message.of("notebook.workspace.not-formula", Text.quote(typed)));
    }
    return attempt(statements);
  }

  /** Works as {@link #returning} does, but a curve stands for its CONTOUR. */
  public Trial returningShape(String typed) {
    try {
      return returning(typed);
    } catch (ScriptException notAFunction) {
      try {
        return returning("CONTOUR(" + typed + ")");
      } catch (ScriptException notACurve) {
        throw notAFunction;
      }
    }
  }

  /** Tries the typed statements, each of which replaces the earlier one of its name or kind. */
  public Trial attempt(List<Statement> statements) {
    try {
      return attempt(with(notebook, statements));
    } catch (ScriptException withResult) {
      if (statements.stream().noneMatch(Statement.Coordinate.class::isInstance)
          || !program().hasResult()) {
        throw withResult;
      }
      // New arguments remove a result that was written in terms of the old ones.
      Layout rest = Layout.of(current().compiled).withoutResult();
      return attempt(with(notebook.withText(rest.text()), statements));
    }
  }

  /** Compiles a notebook, and again if that changes its keywords or its values. */
  public Trial attempt(Notebook changed) {
    CompileResult compiled = check(changed).solved();
    Notebook settled =
        changed
            .withKeywords(compiled)
            .withValues(compiled.hasErrors() ? changed.values() : compiled.values());
    return settled.equals(changed)
        ? new Trial(changed, compiled, compiled.program())
        : attempt(settled);
  }

  /** Tries a notebook with values for its constants and its slice. An unknown name is an error. */
  public Trial attempt(Notebook changed, Map<String, Double> values) {
    CompileResult compiled = check(changed.withValues(values)).solved();
    Program program = compiled.program();
    return values.isEmpty()
        ? new Trial(changed, compiled, program)
        : attempt(changed.withValuesWritten(compiled));
  }

  /** Makes a trial the current notebook, and remembers the old one for undoing. */
  public void keep(Trial trial) {
    if (!trial.notebook.equals(notebook)) {
      history.push(notebook);
    }
    notebook = trial.notebook;
    current = trial;
  }

  public void undo() {
    if (history.isEmpty()) {
      throw new InputException(Message.of("notebook.workspace.empty-history"));
    }
    notebook = history.pop();
    current = null;
  }

  /** Returns the notebook with a RETURN: its own, or else one of the function defined last. */
  public Trial withResult() {
    if (program().hasResult()) {
      return current();
    }
    List<Symbol> functions = program().symbols().functions();
    if (functions.isEmpty()) {
      throw new InputException(Message.of("notebook.workspace.no-shape"));
    }
    return returning(functions.get(functions.size() - 1).name());
  }

  private CompileResult check(Notebook changed) {
    CompileOptions options =
        CompileOptions.DEFAULT.withValues(changed.values()).withReturnOptional();
    return new Compile(source(changed.text()), options).check(environment);
  }

  private Notebook with(Notebook old, List<Statement> statements) {
    Notebook changed = old;
    boolean isBare = false;
    for (List<Statement> group : Entry.grouped(statements)) {
      Layout placed = placing(changed, group);
      if (group.get(0) instanceof Statement.Definition definition) {
        // A later definition in a list has no keyword, and is bare if the first one is.
        isBare =
            definition.keyword() == null
                ? isBare || definition.span().start() == 0
                : definition.keyword().start() == definition.span().start();
        changed = withDefinition(changed, definition, placed.typed(), isBare);
      }
      changed = changed.withText(placed.text());
    }
    return changed;
  }

  /** Records whether a typed definition is bare, and drops the outside value that it replaces. */
  private static Notebook withDefinition(
      Notebook old, Statement.Definition definition, Entry entry, boolean isBare) {
    Set<String> bare = new HashSet<>(old.bare());
    bare.remove(definition.span().text());
    if (isBare) {
      bare.add(definition.span().text());
    }
    Map<String, Double> values = new LinkedHashMap<>(old.values());
    if (definition.parameters().isEmpty() && !entry.buildsOnItself()) {
      values.remove(definition.name().text());
    }
    return new Notebook(old.text(), bare, values);
  }

  /** Places a typed statement. It is first compiled at the script's end, to learn what it reads. */
  private Layout placing(Notebook old, List<Statement> typed) {
    Entry alone = Entry.of(Entry.TYPED, typed, Entry.Names.NONE, null);
    if (alone.keyword() == Keyword.RETURN) {
      return Layout.of(old.equals(notebook) ? current().compiled : check(old)).with(alone);
    }
    // A second ARGUMENT or RECTANGLE would be refused unread, so their numbers go in a formula.
    boolean standsAlone = alone.isDefinition() || alone.keyword() == Keyword.INCLUDE;
    String last =
        standsAlone
            ? alone.text()
            : Entry.formulasOf(typed).stream()
                .map(number -> " + (" + number.span().text() + ")")
                .collect(Collectors.joining("", "FUNCTION numbers = 0", ""));
    CompileResult compiled = check(old.withText(old.text() + "\n" + last));
    List<Entry.Names> names = Entry.Names.of(compiled);
    int count = names.size() - 1;
    List<Entry.Name> arguments = new ArrayList<>();
    for (Statement statement : typed) {
      if (statement instanceof Statement.Coordinate argument) {
        arguments.add(new Entry.Name(argument.name().text(), false));
      }
    }
    Entry.Names own =
        standsAlone ? names.get(count) : new Entry.Names(arguments, names.get(count).read());
    return Layout.of(compiled, names, count, old.text().length())
        .with(Entry.of(Entry.TYPED, typed, own, null));
  }
}
