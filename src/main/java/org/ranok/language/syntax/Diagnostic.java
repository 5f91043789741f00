package org.ranok.language.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.support.text.Message;

/**
 * An error, a warning or a note about a place in a script.
 *
 * @param hint tells the author what to do
 * @param fix is the edit that does it, if only one edit makes sense
 */
public record Diagnostic(
    Severity severity, Span span, Message message, @Nullable Message hint, @Nullable Fix fix) {
  /** A long line is cut to this number of characters on either side of the marked place. */
  private static final int MARGIN = 60;

  /** How serious a diagnostic is. Only an error stops a script from running. */
  public enum Severity {
    ERROR,
    /** The script probably does not mean what its author thinks. */
    WARNING,
    /** The reader of a data file left something out, or had to make a choice. */
    NOTE,
    /** The meaning is not in doubt. The diagnostic is still shown as a warning. */
    STYLE
  }

  /** An edit that replaces a span with other text. An empty span makes it an insertion. */
  public record Fix(Span span, String replacement) {}

  public static Diagnostic error(Span span, Message message) {
    return error(span, message, null);
  }

  public static Diagnostic error(Span span, Message message, @Nullable Message hint) {
    return new Diagnostic(Severity.ERROR, span, message, hint, null);
  }

  public static Diagnostic warning(Span span, Message message, Message hint) {
    return new Diagnostic(Severity.WARNING, span, message, hint, null);
  }

  public static Diagnostic style(Span span, Message message, @Nullable Message hint) {
    return new Diagnostic(Severity.STYLE, span, message, hint, null);
  }

  /** Returns this diagnostic with a fix that replaces its own span. */
  public Diagnostic fixedBy(String replacement) {
    return fixedBy(span, replacement);
  }

  public Diagnostic fixedBy(Span replaced, String replacement) {
    return new Diagnostic(severity, span, message, hint, new Fix(replaced, replacement));
  }

  /** Adds a hint if the line has letters that may have been decoded with the wrong code page. */
  Diagnostic withEncodingDoubt() {
    Message doubt = span.source().encodingDoubt(span.line());
    if (doubt == null) {
      return this;
    }
    Message both = hint == null ? doubt : Message.of("syntax.diagnostic.two-hints", hint, doubt);
    return new Diagnostic(severity, span, message, both, fix);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Returns the place, the message, the source line with the place marked, and the hint. */
  public String render() {
    Source source = span.source();
    int lineStart = source.startOfLine(span.line());
    int lineEnd = source.endOfLine(span.line());
    int from = Math.max(lineStart, span.start() - MARGIN);
    int markEnd = Math.min(Math.min(span.end(), lineEnd), span.start() + MARGIN);
    int to = Math.min(lineEnd, markEnd + MARGIN);
    String before = (from > lineStart ? "..." : "") + source.text().substring(from, span.start());
    String rest = source.text().substring(span.start(), to) + (to < lineEnd ? "..." : "");
    String line = (before + rest).replaceAll("\\p{Cntrl}", " ").stripTrailing();
    String mark = " ".repeat(before.length()) + "^".repeat(Math.max(1, markEnd - span.start()));
    Message heading =
        switch (severity) {
          case ERROR -> Message.of("syntax.diagnostic.error", span.place(), message);
          case NOTE -> Message.of("syntax.diagnostic.note", span.place(), message);
          case WARNING, STYLE -> warningAt(span.place(), message);
        };
    return heading + "\n    " + line + "\n    " + mark + (hint == null ? "" : "\n  " + hint);
  }

  /** Returns the heading of a warning at the named place. */
  public static Message warningAt(String place, Message message) {
    return Message.of("syntax.diagnostic.warning", place, message);
  }

  /** Returns the first error. The list must hold one. */
  public static Diagnostic firstError(List<Diagnostic> diagnostics) {
    return diagnostics.stream().filter(Diagnostic::isError).findFirst().orElseThrow();
  }
}
