/**
 * Internal. The command line: one small class for each command.
 *
 * <p><b>Method.</b> picocli reads the options into their types. A command makes a request of {@code
 * org.ranok.jobs.service} from them, and prints the result.
 *
 * <p><b>Guarantees.</b> Results go to standard output and messages to standard error. The status is
 * 0, or 1 for an error in the input, or 2 for a usage error. No option is dropped in silence.
 *
 * <p><b>Limits.</b> Only the command that is named is built, and the help texts are read only for
 * {@code --help}, to keep start-up short.
 */
@NullMarked
package org.ranok.frontend.cli;

import org.jspecify.annotations.NullMarked;
