package org.ranok.frontend.repl;

import org.ranok.jobs.notebook.Workspace;
import org.ranok.language.syntax.Lexeme;

/** Tells whether a typed statement continues on the next line. */
final class Continuation {
  private Continuation() {}

  /** An open bracket or comment, or a final operator, continues it. An empty line ends it. */
  static boolean isUnfinished(String typed) {
    if (typed.stripLeading().startsWith(":")
        || typed.substring(typed.lastIndexOf('\n') + 1).isBlank()) {
      return false;
    }
    int depth = 0;
    Lexeme.Kind last = Lexeme.Kind.OTHER;
    for (Lexeme lexeme : Lexeme.allOf(Workspace.source(typed))) {
      if (lexeme.kind() == Lexeme.Kind.OPEN) {
        depth++;
      } else if (lexeme.kind() == Lexeme.Kind.CLOSE) {
        depth--;
      }
      if (lexeme.kind() != Lexeme.Kind.COMMENT) {
        last = lexeme.kind();
      }
    }
    return depth > 0 || last == Lexeme.Kind.OPERATOR || last == Lexeme.Kind.UNCLOSED_COMMENT;
  }
}
