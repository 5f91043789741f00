package org.ranok.language.syntax;

import java.util.List;
import java.util.stream.Collectors;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Thrown when a script has errors. The message is all its diagnostics, ready to show. */
public final class ScriptException extends InputException {
  private final transient List<Diagnostic> diagnostics;

  /** This is the number of errors at which the search gave up, or 0 if it was complete. */
  private final int stoppedAfter;

  ScriptException(List<Diagnostic> diagnostics, int stoppedAfter) {
    super(Diagnostic.firstError(diagnostics).message());
    this.diagnostics = diagnostics;
    this.stoppedAfter = stoppedAfter;
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  @Override
  public String getMessage() {
    String all = diagnostics.stream().map(Diagnostic::render).collect(Collectors.joining("\n"));
    return stoppedAfter == 0 ? all : all + "\n" + Message.of("syntax.stopped-after", stoppedAfter);
  }
}
