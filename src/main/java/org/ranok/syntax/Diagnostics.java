package org.ranok.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects a script's diagnostics, each place once however often a loop or a call passes it. */
public final class Diagnostics {
  private static final int MAX_COUNT = 100;

  private record Place(Source source, int start, boolean isError) {}

  private final List<Diagnostic> found = new ArrayList<>();
  private final Set<Place> places = new HashSet<>();
  private final List<Source> sources = new ArrayList<>();
  private int errors;

  public void error(Span span, String message, String hint) {
    add(Diagnostic.error(span, message, hint));
  }

  /** Throws {@link ScriptException} once there are too many errors for more to be of use. */
  public void add(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    boolean wanted = diagnostic.isError() || found.size() - errors < MAX_COUNT;
    if (wanted && places.add(new Place(span.source(), span.start(), diagnostic.isError()))) {
      found.add(diagnostic);
      if (!sources.contains(span.source())) {
        sources.add(span.source());
      }
      if (diagnostic.isError() && ++errors == MAX_COUNT) {
        throw new ScriptException(inOrder(), "\nStopped after " + MAX_COUNT + " errors.");
      }
    }
  }

  public void throwIfErrors() {
    if (errors > 0) {
      throw new ScriptException(inOrder(), "");
    }
  }

  /** File by file, from top to bottom. */
  public List<Diagnostic> inOrder() {
    List<Diagnostic> sorted = new ArrayList<>(found);
    if (sorted.size() > 1) {
      sorted.sort(
          Comparator.comparingInt((Diagnostic each) -> sources.indexOf(each.span().source()))
              .thenComparingInt(each -> each.span().start()));
    }
    return sorted;
  }
}
