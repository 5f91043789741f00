package org.ranok.frontend.repl;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.ranok.language.syntax.Source;
import org.ranok.support.io.InputFile;
import org.ranok.support.io.TextLines;

/** The REPL without a terminal: results only, with no prompts, escapes or remarks. */
public final class Piped {
  /**
   * Input that goes on for this many lines with no reader and no command is taken to be endless.
   */
  private static final int MAX_WAITING = 100_000;

  private Piped() {}

  /** Answers each line as it comes; returns 1 if any had an error. */
  public static int run(
      Start start, InputStream in, String codePage, PrintWriter out, PrintWriter err) {
    Repl repl =
        new Repl(
            new Screen(
                out, Screen.Kind.ASCII, () -> Screen.DEFAULT_COLUMNS, () -> Screen.DEFAULT_ROWS),
            out,
            err,
            /* interactive= */ false,
            start.home());
    boolean succeeded = repl.begin(start);
    TextLines lines = new TextLines(in, "stdin", InputFile.SCRIPT, Source.MAX_MEGABYTES, codePage);
    StringBuilder typed = new StringBuilder();
    List<String> waiting = new ArrayList<>();
    for (String line = lines.next();
        line != null;
        line = repl.finished || waiting.size() == MAX_WAITING ? null : lines.next()) {
      waiting.add(line);
      // Once nobody reads the results, only a command, such as :save, can still matter.
      if (!out.checkError() || line.stripLeading().startsWith(":")) {
        succeeded &= answerAll(waiting, typed, repl);
      }
    }
    if (waiting.size() < MAX_WAITING) {
      succeeded &= answerAll(waiting, typed, repl);
    }
    return repl.answer(typed.toString()) && succeeded ? 0 : 1;
  }

  /**
   * Takes the lines out of their list. {@code typed} holds a statement that is not finished yet.
   */
  private static boolean answerAll(List<String> lines, StringBuilder typed, Repl repl) {
    boolean succeeded = true;
    for (String line : lines) {
      typed.append(typed.isEmpty() ? "" : "\n").append(line);
      if (!Continuation.isUnfinished(typed.toString())) {
        succeeded &= repl.answer(typed.toString());
        typed.setLength(0);
      }
    }
    lines.clear();
    return succeeded;
  }
}
