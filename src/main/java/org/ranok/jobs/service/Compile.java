package org.ranok.jobs.service;

import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.CompileResult;
import org.ranok.language.compile.Compiler;
import org.ranok.language.syntax.Source;
import org.ranok.library.Builtins;

/** Compiles a script's text. Its errors are part of the result. */
public record Compile(Source source, CompileOptions options) {
  /** Finds the script's names and diagnostics, and solves none of its problems. */
  public CompileResult check(Environment environment) {
    return Compiler.check(source, options, environment.host(Builtins.STANDARD));
  }

  /** Checks the script and, if it has no errors, solves its problems. */
  public CompileResult run(Environment environment) {
    return check(environment).solved();
  }
}
