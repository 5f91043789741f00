package org.ranok.frontend.repl;

import org.ranok.jobs.notebook.Workspace;
import org.ranok.language.syntax.Lexeme;

/** Tells whether what is typed must go on in the next line. */
final class Continuation {
  private Continuation() {}

  /** While a bracket, a comment or an operator is open; an empty line ends it regardless. */
  static boolean isUnfinished(String typed) {
    if (typed.stripLeading().startsWith(":")
        || typed.substring(typed.lastIndexOf('\n') + 1).isBlank()) {
      return false;
    }
    int depth = 0;
    Lexeme.Kind last = Lexeme.Kind.OTHER;
    for (Lexeme lexeme : Lexeme.allOf(Workspace.source(typed))) {
      depth += lexeme.kind() == Lexeme.Kind.OPEN ? 1 : lexeme.kind() == Lexeme.Kind.CLOSE ? -1 : 0;
      last = lexeme.kind() == Lexeme.Kind.COMMENT ? last : lexeme.kind();
    }
    return depth > 0 || last == Lexeme.Kind.OPERATOR || last == Lexeme.Kind.UNCLOSED_COMMENT;
  }
}
