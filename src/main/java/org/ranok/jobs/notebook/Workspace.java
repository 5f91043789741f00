package org.ranok.jobs.notebook;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
 * The notebook, its compiled program, and the earlier notebooks. A change that fails changes
 * nothing.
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
    current = current == null ? attempt(notebook) : current;
    return current;
  }

  public Program program() {
    return current().program;
  }

  /** The notebook with this formula as its result. Like every trial, it is not yet kept. */
  public Trial returning(String typed) {
    List<Statement> statements = parse("RETURN " + typed);
    if (statements.size() != 1 || !(statements.get(0) instanceof Statement.Result)) {
      throw new InputException(Message.of("notebook.workspace.not-formula", Text.quote(typed)));
    }
    return attempt(statements);
  }

  /** The same, but a curve stands for its CONTOUR. */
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

  /**
   * The notebook with typed statements, each of which replaces the earlier one of its name or kind.
   */
  public Trial attempt(List<Statement> statements) {
    try {
      return attempt(with(notebook, statements));
    } catch (ScriptException withResult) {
      if (statements.stream().noneMatch(Statement.Coordinate.class::isInstance)
          || !program().hasResult()) {
        throw withResult;
      }
      // New arguments do away with a result in the old ones.
      Layout rest = Layout.of(current().compiled).withoutResult();
      return attempt(with(notebook.withText(rest.text()), statements));
    }
  }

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

  /** With values for its constants and its slice, all of which it must have. */
  public Trial attempt(Notebook changed, Map<String, Double> values) {
    CompileResult compiled = check(changed.withValues(values)).solved();
    Program program = compiled.program();
    return values.isEmpty()
        ? new Trial(changed, compiled, program)
        : attempt(changed.withValuesWritten(compiled));
  }

  public void keep(Trial trial) {
    if (!trial.notebook.equals(notebook)) {
      history.push(notebook);
    }
    notebook = trial.notebook;
    current = trial;
  }

  public void undo() {
    if (history.isEmpty()) {
      throw new InputException(Message.of("notebook.workspace.nothing-undo"));
    }
    notebook = history.pop();
    current = null;
  }

  /** The notebook with a RETURN: its own, or else one of the function defined last. */
  public Trial withResult() {
    if (program().hasResult()) {
      return current();
    }
    List<Symbol> functions = program().symbols().functions();
    if (functions.isEmpty()) {
      throw new InputException(Message.of("notebook.workspace.no-shape-yet-type"));
    }
    return returning(functions.get(functions.size() - 1).name());
  }

  private CompileResult check(Notebook changed) {
    return new Compile(
            source(changed.text()),
            CompileOptions.DEFAULT.withValues(changed.values()).withReturnOptional())
        .check(environment);
  }

  private Notebook with(Notebook old, List<Statement> statements) {
    Notebook changed = old;
    boolean isBare = false;
    for (List<Statement> group : Entry.grouped(statements)) {
      Layout placed = placing(changed, group);
      if (group.get(0) instanceof Statement.Definition definition) {
        // One of a list has no keyword of its own.
        isBare =
            definition.keyword() == null
                ? isBare || definition.span().start() == 0
                : definition.keyword().start() == definition.span().start();
        changed = typing(changed, definition, placed.typed(), isBare);
      }
      changed = changed.withText(placed.text());
    }
    return changed;
  }

  private static Notebook typing(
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

  /** To learn what a typed statement reads, it is first compiled at the end of the script. */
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
    List<Entry.Name> arguments =
        typed.stream()
            .flatMap(
                each ->
                    each instanceof Statement.Coordinate argument
                        ? Stream.of(new Entry.Name(argument.name().text(), false))
                        : Stream.empty())
            .toList();
    Entry.Names own =
        standsAlone ? names.get(count) : new Entry.Names(arguments, names.get(count).read());
    return Layout.of(compiled, names, count, old.text().length())
        .with(Entry.of(Entry.TYPED, typed, own, null));
  }
}
