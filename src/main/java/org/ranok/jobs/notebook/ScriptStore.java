package org.ranok.jobs.notebook;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ranok.engine.voxel.Grid;
import org.ranok.formats.ModelFiles;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Load;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.Program;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Lexeme;
import org.ranok.language.syntax.Source;
import org.ranok.language.syntax.Span;
import org.ranok.support.io.FileAccess;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Loads and saves notebooks, and adjusts relative file names in them to the new folder. */
public final class ScriptStore {
  private final Environment environment;

  /** This holds each file's text when last loaded or saved. Only that is replaced unasked. */
  private final Map<Path, String> known = new HashMap<>();

  private String loaded = "";

  public ScriptStore(Environment environment) {
    this.environment = environment;
  }

  /** The text of a script, or of one that shows a stored model, and its warnings. */
  public record Loaded(String text, List<Diagnostic> warnings) {}

  public Loaded load(Path file, CompileOptions options) {
    // Compiling the file in its own folder gives errors with its own lines. It is not registered as
    // an input, so that it may be saved over.
    Program program =
        new Load(file, options.withReturnOptional())
            .run(environment.withFiles(FileAccess.anywhere()));
    if (ModelFiles.isModel(file)) {
      Grid grid = program.sampling().grid();

      String corners =
          DoubleStream.of(grid.rect().corners())
              .mapToObj(Numbers::exact)
              .collect(Collectors.joining(", "));
      String size = "RECTBMP(" + grid.width() + ", " + grid.height() + ")\n";
      String result = "RETURN MODEL(\"" + FileNames.withSlashes(file) + "\")\n";
      return new Loaded("RECTANGLE(" + corners + ")\n" + size + result, List.of());
    }
    known.put(file.toAbsolutePath().normalize(), program.script());
    loaded = moved(program.script(), file.resolveSibling(""), Path.of(""));
    return new Loaded(loaded, program.warnings());
  }

  public boolean isAsLoaded(String text) {
    return text.equals(loaded);
  }

  /** What {@link #save} does with a file that holds something unknown. */
  public enum Existing {
    KEEP,
    REPLACE
  }

  public void save(String script, Path file, Existing existing) {
    environment.checkOutput(file);
    Path key = file.toAbsolutePath().normalize();
    Path folder = file.resolveSibling("");
    String before = known.get(key);
    boolean isKnown =
        before != null && Files.exists(file) && Source.read(file).text().equals(before);
    if (existing == Existing.KEEP && Files.exists(file) && !isKnown) {
      throw new InputException(Message.of("notebook.script-store.would-overwrite", file));
    }
    // An unchanged file is not written, so that it keeps its encoding and its line ends.
    if (before == null || !isKnown || !moved(before, folder, Path.of("")).equals(script)) {
      String text = moved(script, Path.of(""), folder);
      OutputFile.writeText(file, text);
      known.put(key, text);
    }
  }

  /** Returns the script as it must be written in another folder to name the same files. */
  public static String moved(String script, Path from, Path to) {
    Path base = to.toAbsolutePath().normalize();
    if (base.equals(from.toAbsolutePath().normalize())) {
      return script;
    }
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
        moved.append(script, done, span.start() + 1).append(FileNames.withSlashes(written));
        done = span.end() - 1;
      }
    }
    return moved + script.substring(done);
  }
}
