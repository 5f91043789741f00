package org.ranok.repl;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ranok.compile.Compiler;
import org.ranok.io.FileAccess;
import org.ranok.io.FileNames;
import org.ranok.io.OutputFile;
import org.ranok.syntax.Diagnostics;
import org.ranok.syntax.Lexeme;
import org.ranok.syntax.Parser;
import org.ranok.syntax.Source;
import org.ranok.syntax.Span;
import org.ranok.text.InputException;

/** Loads and saves notebooks, keeping the names of the files that they read right. */
final class ScriptStore {
  /** What each file held when it was last loaded or saved: only that is replaced unasked. */
  private final Map<Path, String> known = new HashMap<>();

  Notebook load(Path file) {
    Source source = Source.read(file);
    // Compiling it where it lies gives errors with the file's own lines.
    Compiler.compile(source, Map.of(), FileAccess.anywhere(), false);
    known.put(file.toAbsolutePath().normalize(), source.text());
    return notebookOf(moved(source.text(), source.folder(), Path.of("")));
  }

  static Notebook notebookOf(String script) {
    Source source = Workspace.source(script);
    return Notebook.of(source, Parser.script(source, new Diagnostics()));
  }

  void save(Notebook notebook, Path file, boolean force, Set<Path> inputs) {
    OutputFile.check(file, inputs);
    Path key = file.toAbsolutePath().normalize();
    if (!force
        && Files.exists(file)
        && !(known.containsKey(key) && Source.read(file).text().equals(known.get(key)))) {
      throw new InputException(
          file
              + " already holds something else; choose another name, or type :save! "
              + file
              + " to replace it");
    }
    String text = moved(notebook.text(), Path.of(""), file.resolveSibling(""));
    OutputFile.writeText(file, text);
    known.put(key, text);
  }

  /** The script as it must be written in another folder to name the same files. */
  private static String moved(String script, Path from, Path to) {
    Path base = to.toAbsolutePath().normalize();
    StringBuilder moved = new StringBuilder();
    int done = 0;
    for (Lexeme lexeme : Lexeme.allOf(Workspace.source(script))) {
      if (lexeme.kind() == Lexeme.Kind.FILE_NAME) {
        Span span = lexeme.span();
        Path name =
            FileNames.path(script.substring(span.start() + 1, span.end() - 1).replace('\\', '/'));
        Path file = from.resolve(name).toAbsolutePath().normalize();
        Path written =
            name.isAbsolute() || !Objects.equals(file.getRoot(), base.getRoot())
                ? file
                : base.relativize(file);
        moved.append(script, done, span.start() + 1).append(written.toString().replace('\\', '/'));
        done = span.end() - 1;
      }
    }
    return moved + script.substring(done);
  }
}
