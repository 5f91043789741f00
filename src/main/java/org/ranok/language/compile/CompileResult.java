package org.ranok.language.compile;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.ScriptException;
import org.ranok.language.syntax.Source;
import org.ranok.language.syntax.Statement;

/** All that the compiler knows of a text, whether or not it has errors. */
public final class CompileResult {
  private final Source source;
  private final List<Statement> statements;
  private final SymbolTable symbols;
  private final List<Diagnostic> diagnostics;
  private final Map<String, Double> values;
  private final Supplier<Program> program;

  CompileResult(
      Source source,
      List<Statement> statements,
      SymbolTable symbols,
      List<Diagnostic> diagnostics,
      Map<String, Double> values,
      Supplier<Program> program) {
    this.source = source;
    this.statements = statements;
    this.symbols = symbols;
    this.diagnostics = diagnostics;
    this.values = values;
    this.program = program;
  }

  public Source source() {
    return source;
  }

  /** The script's own, which {@link Symbol#statementIndex} counts. */
  public List<Statement> statements() {
    return statements;
  }

  public SymbolTable symbols() {
    return symbols;
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  /**
   * The values from outside that have found a use, under the script's own spelling of their names.
   */
  public Map<String, Double> values() {
    return values;
  }

  /**
   * Throws {@link ScriptException} with all the errors, and refuses a value or a function that the
   * script lacks.
   */
  public Program program() {
    return program.get();
  }
}
