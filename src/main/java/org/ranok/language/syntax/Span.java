package org.ranok.language.syntax;

/** The characters of a script from {@code start} up to {@code end}. */
public record Span(Source source, int start, int end) {
  public String text() {
    return source.text().substring(start, end);
  }

  public int line() {
    return source.lineOf(start);
  }

  /** Counted from 1. */
  public int column() {
    return start - source.startOfLine(line()) + 1;
  }

  /** From this span's start to the other's end. */
  public Span through(Span last) {
    return new Span(source, start, last.end);
  }

  /** The empty span at its start. */
  public Span before() {
    return new Span(source, start, start);
  }

  /** The empty span at its end. */
  public Span after() {
    return new Span(source, end, end);
  }

  /** See {@link Source#originalOffset}. */
  public int originalStart() {
    return source.originalOffset(start);
  }

  /** A mark that follows the span's last character is no part of it. */
  public int originalEnd() {
    return end == start ? originalStart() : source.originalOffset(end - 1) + 1;
  }

  /** file:line:column */
  public String place() {
    return source.name() + ":" + line() + ":" + column();
  }
}
