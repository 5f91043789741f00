package org.ranok.syntax;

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

  /** file:line:column */
  public String place() {
    return source.name() + ":" + line() + ":" + column();
  }
}
