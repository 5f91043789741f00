/**
 * Internal. The command line: one small class for each command. Results go to standard output and
 * messages to standard error; the status is 0, 1 for an error in the input, or 2 for a usage error.
 */
@NullMarked
package org.ranok.cli;

import org.jspecify.annotations.NullMarked;
