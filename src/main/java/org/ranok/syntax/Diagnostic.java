package org.ranok.syntax;

/** What is wrong at a place in a script, and the likely hint, which may be empty. */
public record Diagnostic(boolean isError, Span span, String message, String hint) {
  private static final int CONTEXT = 60;

  public static Diagnostic error(Span span, String message, String hint) {
    return new Diagnostic(true, span, message, hint);
  }

  public static Diagnostic warning(Span span, String message, String hint) {
    return new Diagnostic(false, span, message, hint);
  }

  /** The place, the message, the source line with the place marked, and the hint. */
  public String render() {
    Source source = span.source();
    int lineStart = source.startOfLine(span.line());
    int lineEnd = source.endOfLine(span.line());
    int from = Math.max(lineStart, span.start() - CONTEXT);
    int markEnd = Math.min(Math.min(span.end(), lineEnd), span.start() + CONTEXT);
    int to = Math.min(lineEnd, markEnd + CONTEXT);
    String before = (from > lineStart ? "..." : "") + source.text().substring(from, span.start());
    String rest = source.text().substring(span.start(), to) + (to < lineEnd ? "..." : "");
    String line = (before + rest).replaceAll("\\p{Cntrl}", " ").stripTrailing();
    String mark = " ".repeat(before.length()) + "^".repeat(Math.max(1, markEnd - span.start()));
    return span.place()
        + (isError ? ": error: " : ": warning: ")
        + message
        + "\n    "
        + line
        + "\n    "
        + mark
        + (hint.isEmpty() ? "" : "\n  " + hint);
  }
}
