/**
 * Tests a job's answer at some points before it is given.
 *
 * <p>An audit evaluates the formula as it was written, with {@link
 * org.ranok.engine.graph.PlainEvaluator}. It shares no rewriting, bounds, pruning or caches with
 * the route that made the answer. Samples catch gross faults and prove no digits, so an audit does
 * not replace the error bounds.
 */
@NullMarked
package org.ranok.engine.audit;

import org.jspecify.annotations.NullMarked;
