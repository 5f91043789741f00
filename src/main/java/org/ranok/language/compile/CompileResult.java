package org.ranok.language.compile;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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

  /** This compiles the script again and does its deferred work. It is null if there is none. */
  private final @Nullable Supplier<CompileResult> solver;

  CompileResult(
      Source source,
      List<Statement> statements,
      SymbolTable symbols,
      List<Diagnostic> diagnostics,
      Map<String, Double> values,
      Supplier<Program> program,
      @Nullable Supplier<CompileResult> solver) {
    this.source = source;
    this.statements = statements;
    this.symbols = symbols;
    this.diagnostics = diagnostics;
    this.values = values;
    this.program = program;
    this.solver = solver;
  }

  public Source source() {
    return source;
  }

  /** Returns the script's own statements, which {@link Symbol#statementIndex} counts. */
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

  /** Returns the given values that the script uses, under its own spelling of their names. */
  public Map<String, Double> values() {
    return values;
  }

  /**
   * Returns the warnings, and solves nothing. It throws {@link ScriptException} with all the
   * errors, and refuses a given value or function that the script lacks.
   */
  public List<Diagnostic> warnings() {
    return program.get().warnings();
  }

  /** Solves the script's problems. The result also has the diagnostics that only solving finds. */
  public CompileResult solved() {
    return solver == null ? this : solver.get();
  }

  /** Solves the script's problems and returns its program, or throws as {@link #warnings} does. */
  public Program program() {
    return solved().program.get();
  }
}
