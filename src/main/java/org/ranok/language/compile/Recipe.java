package org.ranok.language.compile;

import org.ranok.language.syntax.Source;
import org.ranok.support.concurrent.Cache;

/**
 * What a program was compiled from, so that it can be compiled again with other options.
 *
 * @param inputs holds the data files that were read, so that all frames of an animation share them
 */
public record Recipe(Source source, CompileOptions options, Cache inputs) {
  public Program compile(CompileOptions others, Host host) {
    return Compiler.check(source, others, host, inputs.copy()).program();
  }
}
