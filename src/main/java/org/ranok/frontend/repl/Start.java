package org.ranok.frontend.repl;

import java.nio.file.Path;
import java.util.Optional;
import org.ranok.language.compile.CompileOptions;

/**
 * What the REPL begins with: a script if any, values for its constants, and a function to show.
 *
 * @param home where it keeps the typed lines and a copy of unsaved work
 */
public record Start(Optional<Path> file, CompileOptions options, Optional<Path> home) {}
