package org.ranok.frontend.repl;

import java.nio.file.Path;
import java.util.Optional;
import org.ranok.language.compile.CompileOptions;

/**
 * The settings with which the REPL starts: a script, values for its constants, a function to show.
 *
 * @param home the folder in which the history and the copies of unsaved work are kept
 */
public record Start(Optional<Path> file, CompileOptions options, Optional<Path> home) {}
