/** Internal. Readers and writers of files: pictures, arrays, stored models and curves. */
@NullMarked
package org.ranok.formats;

import org.jspecify.annotations.NullMarked;
