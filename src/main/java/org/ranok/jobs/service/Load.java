package org.ranok.jobs.service;

import java.nio.file.Path;
import java.util.List;
import org.ranok.formats.ModelFiles;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.Program;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Source;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Reads a script, or a stored model, from a file. */
public record Load(Path file, CompileOptions options) {
  /** Returns the file's warnings or throws its errors, and solves none of its problems. */
  public List<Diagnostic> check(Environment environment) {
    environment.files().register(file);
    return ModelFiles.isModel(file)
        ? run(environment).warnings()
        : new Compile(Source.read(file), options).check(environment).warnings();
  }

  /** Returns the file's program with its problems solved, or throws its errors. */
  public Program run(Environment environment) {
    environment.files().register(file);
    if (!ModelFiles.isModel(file)) {
      return new Compile(Source.read(file), options).run(environment).program();
    }
    if (options.function().isPresent() || !options.values().isEmpty()) {
      throw new InputException(Message.of("service.load.settings-for-stored-model", file));
    }
    ModelFiles.Loaded loaded = ModelFiles.read(file, environment.files());
    return Program.of(file.toString(), loaded.script(), loaded.model());
  }
}
