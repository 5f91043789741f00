/**
 * Tests users' scripts, and marks students' answers.
 *
 * <p>{@link org.ranok.jobs.testing.ScriptTester} checks the expectations in a script's comments,
 * each at a single point, and compares its picture with the approved one beside it. An expectation
 * that cannot be read fails, and no picture is approved while one fails. {@link
 * org.ranok.jobs.testing.Key} marks an answer by the area in which its shape is wrong.
 */
@NullMarked
package org.ranok.jobs.testing;

import org.jspecify.annotations.NullMarked;
