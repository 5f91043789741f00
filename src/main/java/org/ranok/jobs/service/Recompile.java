package org.ranok.jobs.service;

import java.util.function.UnaryOperator;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.Library;
import org.ranok.language.compile.Program;
import org.ranok.language.compile.Recipe;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Compiles a program's script again, with changed options. Data files are not read again. */
public record Recompile(Program program, UnaryOperator<CompileOptions> change, Library library) {
  public Program run(Environment environment) {
    Message stored = Message.of("service.recompile.stored-model", program.name());
    Recipe recipe = program.recipe().orElseThrow(() -> new InputException(stored));
    return recipe.compile(change.apply(recipe.options()), environment.host(library));
  }
}
