/**
 * Internal. The solid view: rays are followed through a body by interval subdivision, which asks
 * nothing of the function but its sign, and the hits are lit by exact normals.
 */
@NullMarked
package org.ranok.solid;

import org.jspecify.annotations.NullMarked;
