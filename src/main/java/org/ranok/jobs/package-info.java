/**
 * Everything that a front end can ask for. Each capability is written here once.
 *
 * <p>{@code service} has a record for each job, such as {@link org.ranok.jobs.service.Measure},
 * whose {@code run} returns a typed result. Start reading there. {@code options} declares the
 * options from which the front ends build those records. {@code render} turns a function and a view
 * into a picture or a file. {@code notebook} holds a script that is built up line by line, {@code
 * testing} checks and marks scripts, and {@code help} has the lessons and the reference.
 */
@NullMarked
package org.ranok.jobs;

import org.jspecify.annotations.NullMarked;
