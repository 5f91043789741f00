package org.ranok.language.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.support.text.Message;

/**
 * What is wrong at a place in a script.
 *
 * @param hint what to do about it
 * @param fix the edit that does so, where it is clear
 */
public record Diagnostic(
    Severity severity, Span span, Message message, @Nullable Message hint, @Nullable Fix fix) {
  /** The characters shown on either side of the place. */
  private static final int CONTEXT = 60;

  /** How much it matters. */
  public enum Severity {
    ERROR,
    /** The script probably does not mean what its author thinks. */
    WARNING,
    /** Something of a data file was left out, or had to be decided. */
    NOTE,
    /** It is shown as a warning, but the meaning is not in doubt. */
    STYLE
  }

  /** Text that takes the place of a span, which may be empty. */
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

  /** With the fix that writes this in place of its own span. */
  public Diagnostic fixedBy(String replacement) {
    return fixedBy(span, replacement);
  }

  public Diagnostic fixedBy(Span replaced, String replacement) {
    return new Diagnostic(severity, span, message, hint, new Fix(replaced, replacement));
  }

  /** The error may come from letters that were decoded wrongly. */
  Diagnostic withEncodingDoubt() {
    return span.source()
        .encodingDoubt(span.line())
        .map(
            doubt ->
                new Diagnostic(
                    severity,
                    span,
                    message,
                    hint == null ? doubt : Message.of("syntax.diagnostic.two-hints", hint, doubt),
                    fix))
        .orElse(this);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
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
    Message heading =
        isError()
            ? Message.of("syntax.diagnostic.error", span.place(), message)
            : severity == Severity.NOTE
                ? Message.of("syntax.diagnostic.note", span.place(), message)
                : warningAt(span.place(), message);
    return heading + "\n    " + line + "\n    " + mark + (hint == null ? "" : "\n  " + hint);
  }

  /** A warning under the name of its place. */
  public static Message warningAt(String place, Message message) {
    return Message.of("syntax.diagnostic.warning", place, message);
  }

  /** Of diagnostics that hold one. */
  public static Diagnostic firstError(List<Diagnostic> diagnostics) {
    return diagnostics.stream().filter(Diagnostic::isError).findFirst().orElseThrow();
  }
}
