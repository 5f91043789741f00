/**
 * The command line, with one small class for each command. {@link org.ranok.frontend.cli.Cli} reads
 * the options that a command declares, and the command runs a job and prints its result.
 *
 * <p>Results go to standard output and messages to standard error. No option is silently ignored.
 * To keep start-up short, only the named command is built, and picocli is loaded only to write help
 * or the completion script.
 */
@NullMarked
package org.ranok.frontend.cli;

import org.jspecify.annotations.NullMarked;
