/**
 * Internal. Tests of users' scripts, and the marking of answers.
 *
 * <p><b>Method.</b> A script is held to the expectations in its comments, and its picture to the
 * approved one beside it. An answer is marked by the area in which its shape differs from that of a
 * {@link org.ranok.jobs.testing.Key}.
 *
 * <p><b>Guarantees.</b> A picture is never approved while an expectation fails, and an expectation
 * that cannot be read fails.
 *
 * <p><b>Limits.</b> Expectations test single points. Both pictures are held in memory.
 */
@NullMarked
package org.ranok.jobs.testing;

import org.jspecify.annotations.NullMarked;
