package org.ranok.repl;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the REPL begins with: a script if any, values for its constants, and a function to show. */
public record Start(@Nullable Path file, Map<String, Double> values, @Nullable String function) {}
