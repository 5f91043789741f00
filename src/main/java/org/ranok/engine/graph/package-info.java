/**
 * Internal. A model as a graph of shared operations with folded constants.
 *
 * <p><b>Method.</b> Each {@link org.ranok.engine.graph.Op} is defined in one place: its value, its
 * block loop, its derivative and its bounds. Slopes are more nodes of the same graph, so evaluators
 * only ever compute values.
 *
 * <p><b>Guarantees.</b> Equal operations on equal operands are one node. An R-operation has exactly
 * the sign of the minimum or the maximum, and a chain of them is never regrouped.
 *
 * <p><b>Limits.</b> Second derivatives of a {@link org.ranok.geometry.Field} are central
 * differences. A graph has a largest size, beyond which a script is refused.
 */
@NullMarked
package org.ranok.engine.graph;

import org.jspecify.annotations.NullMarked;
