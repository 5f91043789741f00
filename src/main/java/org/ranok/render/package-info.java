/**
 * Internal. A program over a grid becomes pictures, arrays and files. The API, the command line,
 * the REPL and the studio all draw through this package.
 */
@NullMarked
package org.ranok.render;

import org.jspecify.annotations.NullMarked;
