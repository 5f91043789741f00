/**
 * Internal. Statements to a graph: names are looked up, calls and loops are expanded, and built-ins
 * build their operations. Each built-in is defined once, in the table that also gives the help,
 * completion and the reference page.
 */
@NullMarked
package org.ranok.compile;

import org.jspecify.annotations.NullMarked;
