/**
 * Tests a job's answer at some points before it is given. An audit uses {@link
 * org.ranok.engine.graph.PlainEvaluator}, which shares no rewriting, bounds, pruning or caches with
 * the job. Samples catch gross faults but prove no digits, so they do not replace error bounds.
 */
@NullMarked
package org.ranok.engine.audit;

import org.jspecify.annotations.NullMarked;
