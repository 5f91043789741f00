/**
 * Internal. Free-form surfaces: tables of heights as functions, and triangle meshes as such tables.
 */
@NullMarked
package org.ranok.geometry.height;

import org.jspecify.annotations.NullMarked;
