package org.ranok.language.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ranok.language.syntax.Diagnostic.Severity;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remark;

/** Collects a script's diagnostics. A place is reported once, however often it is expanded. */
public final class Diagnostics {
  private static final int MAX_COUNT = 100;

  private record Place(Source source, int start, boolean isError) {}

  private final List<Diagnostic> found = new ArrayList<>();
  private final Set<Place> places = new HashSet<>();
  private final Set<Remark> remarksSeen = new HashSet<>();
  private final List<Source> sources = new ArrayList<>();
  private int errors;
  private boolean isMuted;

  public void error(Span span, Message message, Message hint) {
    add(Diagnostic.error(span, message, hint));
  }

  /** Adds what the reader of a data file said, once however often the script reads that file. */
  public void addRemarks(Span span, List<Remark> remarks) {
    for (Remark remark : remarks) {
      if (!remarksSeen.add(remark)) {
        continue;
      }
      places.remove(new Place(span.source(), span.start(), false));
      Severity severity = remark.level() == Remark.Level.NOTE ? Severity.NOTE : Severity.WARNING;
      add(new Diagnostic(severity, span, remark.message(), null, null));
    }
  }

  /** Drops all later diagnostics, which would only follow from an error already reported. */
  public void mute() {
    isMuted = true;
  }

  /** Adds a diagnostic, and throws {@link ScriptException} when the errors reach the limit. */
  public void add(Diagnostic diagnostic) {
    if (isMuted) {
      if (diagnostic.isError() && ++errors >= MAX_COUNT) {
        throwIfErrors();
      }
      return;
    }
    Span span = diagnostic.span();
    boolean wanted = diagnostic.isError() || found.size() - errors < MAX_COUNT;
    if (wanted && places.add(new Place(span.source(), span.start(), diagnostic.isError()))) {
      found.add(diagnostic.isError() ? diagnostic.withEncodingDoubt() : diagnostic);
      if (!sources.contains(span.source())) {
        sources.add(span.source());
      }
      if (diagnostic.isError() && ++errors == MAX_COUNT) {
        throw new ScriptException(inOrder(), MAX_COUNT);
      }
    }
  }

  public void throwIfErrors() {
    if (errors > 0) {
      throw new ScriptException(inOrder(), 0);
    }
  }

  /** Returns the diagnostics file by file, and from top to bottom within each file. */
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
