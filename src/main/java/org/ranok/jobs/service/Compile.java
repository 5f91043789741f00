package org.ranok.jobs.service;

import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.CompileResult;
import org.ranok.language.compile.Compiler;
import org.ranok.language.syntax.Source;

/** Compiles a script's text. Its errors are part of the result. */
public record Compile(Source source, CompileOptions options) {
  public CompileResult run(Environment environment) {
    return environment
        .workers()
        .onDeepStack(() -> Compiler.compile(source, options, environment.host()));
  }
}
