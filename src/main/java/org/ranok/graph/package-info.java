/**
 * Internal. A model as a graph of shared operations with folded constants. Each {@link
 * org.ranok.graph.Op} is defined in one place: value, block loop, derivative and bounds. Slopes are
 * more nodes of the same graph, so evaluators only ever compute values.
 */
@NullMarked
package org.ranok.graph;

import org.jspecify.annotations.NullMarked;
