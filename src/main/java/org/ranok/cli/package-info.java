/**
 * Internal. The command line: one small class for each command. Results go to standard output and
 * messages to standard error; the status is 0, 1 for a fault in the input, or 2 for a wrong call.
 */
@NullMarked
package org.ranok.cli;

import org.jspecify.annotations.NullMarked;
