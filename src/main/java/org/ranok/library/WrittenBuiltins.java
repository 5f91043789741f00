package org.ranok.library;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ranok.language.syntax.Diagnostics;
import org.ranok.language.syntax.Parser;
import org.ranok.language.syntax.Source;
import org.ranok.language.syntax.Statement;
import org.ranok.support.io.Resources;

/**
 * Reads the built-ins that are written in RANOK, from the .ranok files beside this class. Each is a
 * paragraph of comment lines with its help, a last comment line with its example, and a FUNCTION.
 * All those in a file that has the line {@code ARGUMENT x, y, z} need a script of three arguments.
 */
final class WrittenBuiltins {
  private static final String EXAMPLE = "\n// Example: ";
  private static final String FUNCTION = "\nFUNCTION ";
  private static final String SPACE = "ARGUMENT x, y, z";

  /** A definition is parsed at its first call, since parsing them all would slow every start. */
  private static final Map<String, Statement.Definition> PARSED = new HashMap<>();

  private WrittenBuiltins() {}

  static List<BuiltinEntry> in(String file, BuiltinEntry.Role role) {
    String text = Resources.text("/org/ranok/library/" + file).replace("\r", "");
    boolean isInSpace = text.contains("\n" + SPACE + "\n");
    List<BuiltinEntry> entries = new ArrayList<>();
    for (String paragraph : text.split("\n\n", -1)) {
      int example = paragraph.indexOf(EXAMPLE);
      int function = paragraph.indexOf(FUNCTION);
      if (function >= 0) {
        String source = paragraph.substring(function).strip();
        BuiltinEntry entry =
            new BuiltinEntry(
                paragraph.substring(
                    function + FUNCTION.length(), paragraph.indexOf(" =", function)),
                paragraph.substring(0, example).replace("// ", "").replace('\n', ' '),
                (isInSpace ? SPACE + "; " : "")
                    + paragraph.substring(example + EXAMPLE.length(), function),
                call -> call.expand(parsed(source)));
        entries.add((isInSpace ? entry.inSpace() : entry).as(role).withSource(source));
      }
    }
    return entries;
  }

  private static synchronized Statement.Definition parsed(String source) {
    return PARSED.computeIfAbsent(
        source,
        text ->
            (Statement.Definition)
                Parser.script(new Source("built-in", text, Path.of("")), new Diagnostics()).get(0));
  }
}
