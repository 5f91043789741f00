package org.ranok.language.compile;

import java.util.List;
import java.util.Map;
import org.ranok.language.syntax.Source;
import org.ranok.language.syntax.Span;

/** What a program was compiled from, so that it can be compiled again with other options. */
public final class Recipe {
  private final Source source;
  private final CompileOptions options;
  private final Map<List<Object>, Object> reusable;
  private final List<Span> dataCalls;

  Recipe(
      Source source,
      CompileOptions options,
      Map<List<Object>, Object> reusable,
      List<Span> dataCalls) {
    this.source = source;
    this.options = options;
    this.reusable = reusable;
    this.dataCalls = dataCalls;
  }

  public Source source() {
    return source;
  }

  public CompileOptions options() {
    return options;
  }

  /** In a program for printing: the calls that were left out, since they read files. */
  public List<Span> dataCalls() {
    return dataCalls;
  }

  /** Data files are not read again. It needs a deep stack, as the compiler does. */
  public CompileResult compile(CompileOptions others, Host host) {
    return Compiler.compile(source, others, host, reusable);
  }
}
