/**
 * Internal. What serves teachers and learners: expectations in comments, golden pictures and their
 * reports, the lessons and examples in the jar, help, and R-operations written out.
 */
@NullMarked
package org.ranok.teaching;

import org.jspecify.annotations.NullMarked;
