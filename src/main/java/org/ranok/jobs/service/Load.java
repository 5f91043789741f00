package org.ranok.jobs.service;

import java.nio.file.Path;
import org.ranok.formats.ModelFiles;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.Program;
import org.ranok.language.syntax.Source;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Reads a script, or a stored model, from a file. */
public record Load(Path file, CompileOptions options) {
  public Program run(Environment environment) {
    environment.files().register(file);
    if (!ModelFiles.isModel(file)) {
      return new Compile(Source.read(file), options).run(environment).program();
    }
    if (options.function().isPresent() || !options.values().isEmpty()) {
      throw new InputException(Message.of("service.load.stored-model-no-constants", file));
    }
    ModelFiles.Loaded loaded = ModelFiles.read(file, environment.files());
    return Program.of(file.toString(), loaded.script(), loaded.model());
  }
}
