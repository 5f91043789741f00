package org.ranok.language.compile;

import java.util.Optional;
import java.util.Set;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Expr;

/** The names that a script may use without defining them. The compiler has none of its own. */
public interface Library {
  /** Finds a built-in by its name or an alias, in any letter case. */
  Optional<Builtin> find(String name);

  /** Returns every name and alias, among which the compiler looks for what a typo meant. */
  Set<String> names();

  /** Explains how to write a function that has this name in print or in another language. */
  Optional<Diagnostic> explainForeign(Expr.Name name);
}
