package org.ranok.jobs.notebook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ranok.language.compile.CompileResult;
import org.ranok.language.compile.Symbol;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Statement;
import org.ranok.support.text.Numbers;

/**
 * The script that the REPL has built so far. It is immutable, which makes undoing simple.
 *
 * @param text the script, which stays exactly as it was loaded until it is first edited
 * @param bare the definitions that were typed without a keyword, and get one to suit their value
 * @param values the values set from outside the text: the slice, and constants of included files
 */
public record Notebook(String text, Set<String> bare, Map<String, Double> values) {
  public static final Notebook EMPTY = of("");

  public static Notebook of(String text) {
    return new Notebook(text, Set.of(), Map.of());
  }

  Notebook withText(String other) {
    return new Notebook(other, bare, values);
  }

  Notebook withValues(Map<String, Double> others) {
    return new Notebook(text, bare, others);
  }

  public Notebook withValue(String name, double value) {
    Map<String, Double> more = new LinkedHashMap<>(values);
    more.put(name, value);
    return withValues(more);
  }

  /** Gives each bare definition the keyword that suits its value in this compiled notebook. */
  Notebook withKeywords(CompileResult compiled) {
    List<Diagnostic.Fix> edits = new ArrayList<>();
    for (Symbol symbol : compiled.symbols().symbols()) {
      Statement.Definition definition = symbol.definition().orElse(null);
      if (definition != null
          && definition.keyword() != null
          && symbol.isIn(compiled.source())
          && symbol.kindOfValue() != symbol.kind()
          && bare.contains(definition.span().text())) {
        edits.add(new Diagnostic.Fix(definition.keyword(), symbol.kindOfValue().name()));
      }
    }
    return edited(edits);
  }

  /** Writes the values of its own constants into the text, so that they are listed and saved. */
  Notebook withValuesWritten(CompileResult compiled) {
    List<Diagnostic.Fix> edits = new ArrayList<>();
    Map<String, Double> outside = new LinkedHashMap<>();
    for (Symbol symbol : compiled.symbols().symbols()) {
      Double value = compiled.values().get(symbol.name());
      Statement.Definition definition = symbol.definition().orElse(null);
      if (value != null && (definition == null || !symbol.isIn(compiled.source()))) {
        outside.put(symbol.name(), value);
      } else if (value != null
          && definition != null
          && symbol.kind() == Symbol.Kind.CONSTANT
          && !symbol.hasParameters()
          && !compiled.symbols().buildsOnItself(definition)) {
        edits.add(new Diagnostic.Fix(definition.body().span(), Numbers.exact(value)));
      }
    }
    return edited(edits).withValues(outside);
  }

  private Notebook edited(List<Diagnostic.Fix> inOrder) {
    StringBuilder changed = new StringBuilder();
    int done = 0;
    for (Diagnostic.Fix edit : inOrder) {
      changed.append(text, done, edit.span().start()).append(edit.replacement());
      done = edit.span().end();
    }
    return withText(changed + text.substring(done));
  }
}
