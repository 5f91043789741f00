package org.ranok.frontend.repl;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.ranok.language.syntax.Source;
import org.ranok.support.io.InputFile;
import org.ranok.support.io.TextLines;

/** Runs the REPL without a terminal. It prints results, and no prompts, colours or notes. */
public final class Piped {
  /** Once the output is closed, this many lines with no command count as endless input. */
  private static final int MAX_WAITING = 100_000;

  private Piped() {}

  /** Answers each line as it arrives, and returns 1 if any had an error. */
  public static int run(
      Start start, InputStream in, String codePage, PrintWriter out, PrintWriter err) {
    Screen screen =
        new Screen(out, Screen.Kind.ASCII, () -> Screen.DEFAULT_COLUMNS, () -> Screen.DEFAULT_ROWS);
    Repl repl = new Repl(screen, out, err, /* interactive= */ false, start.home());
    boolean succeeded = repl.begin(start);
    TextLines lines = new TextLines(in, "stdin", InputFile.SCRIPT, Source.MAX_MEGABYTES, codePage);
    StringBuilder typed = new StringBuilder();
    List<String> waiting = new ArrayList<>();
    while (!repl.finished && waiting.size() < MAX_WAITING) {
      String line = lines.next();
      if (line == null) {
        break;
      }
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

  /** Answers and removes the lines. {@code typed} collects a statement that is unfinished. */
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
