/**
 * Holds a formula as a graph of shared operations with folded constants. Start at {@link
 * org.ranok.engine.graph.Op}, which defines an operation's value, slope and bounds in one place.
 * Slopes are further nodes of the graph, so evaluators only ever compute values.
 *
 * <p>An R-operation has exactly the sign of the minimum or maximum, and a chain is never regrouped.
 * Second derivatives of a field are central differences. A graph has a limit on its size.
 */
@NullMarked
package org.ranok.engine.graph;

import org.jspecify.annotations.NullMarked;
