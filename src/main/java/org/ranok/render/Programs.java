package org.ranok.render;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.compile.Compiler;
import org.ranok.compile.Program;
import org.ranok.formats.ModelFiles;
import org.ranok.io.FileAccess;
import org.ranok.syntax.Source;
import org.ranok.text.InputException;

/** Gets a program from a script or a stored model. */
public final class Programs {
  private Programs() {}

  /** With a {@code function}, that one stands in place of RETURN. */
  public static Program load(
      Path file, Map<String, Double> values, @Nullable String function, FileAccess folder) {
    folder.register(file);
    if (!ModelFiles.isModel(file)) {
      return compile(Source.read(file), values, function, folder);
    }
    if (function != null || !values.isEmpty()) {
      throw new InputException(
          file + " is a stored model: it has no constants to set and no functions to choose");
    }
    ModelFiles.Loaded loaded = ModelFiles.read(file, folder);
    return Program.of(file.toString(), loaded.script(), loaded.model());
  }

  public static Program compile(
      Source source, Map<String, Double> values, @Nullable String function, FileAccess folder) {
    Program program = Compiler.compile(source, values, folder, function == null);
    return function == null ? program : program.returning(program.find(function).node());
  }
}
