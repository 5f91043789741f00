package org.ranok.syntax;

import java.util.List;
import java.util.stream.Collectors;
import org.ranok.text.InputException;

/** A script has errors. The message is all its diagnostics, ready to show. */
public final class ScriptException extends InputException {
  private final transient List<Diagnostic> diagnostics;

  ScriptException(List<Diagnostic> diagnostics, String closing) {
    super(diagnostics.stream().map(Diagnostic::render).collect(Collectors.joining("\n")) + closing);
    this.diagnostics = diagnostics;
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
