/**
 * Internal. What every stage needs and none owns: the user-facing error, reading text and writing
 * files safely, spelling numbers, and sharing work among threads.
 */
@NullMarked
package org.ranok.base;

import org.jspecify.annotations.NullMarked;
