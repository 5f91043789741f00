package org.ranok.language.syntax;

/** The characters of a script from {@code start} up to, but not including, {@code end}. */
public record Span(Source source, int start, int end) {
  public String text() {
    return source.text().substring(start, end);
  }

  public int line() {
    return source.lineOf(start);
  }

  /** Returns the column of the start, counted from 1. */
  public int column() {
    return start - source.startOfLine(line()) + 1;
  }

  /** Returns the span from this one's start to the other's end. */
  public Span through(Span last) {
    return new Span(source, start, last.end);
  }

  /** Returns the empty span at the start. */
  public Span before() {
    return new Span(source, start, start);
  }

  /** Returns the empty span at the end. */
  public Span after() {
    return new Span(source, end, end);
  }

  /** Returns the start as an offset in the text as it was given, before it was normalised. */
  public int originalStart() {
    return source.originalOffset(start);
  }

  /** Returns the end in the text as it was given, without any byte-order mark that follows. */
  public int originalEnd() {
    return end == start ? originalStart() : source.originalOffset(end - 1) + 1;
  }

  /** Returns the place as file:line:column. */
  public String place() {
    return source.name() + ":" + line() + ":" + column();
  }
}
