/**
 * Each public method of XPatch becomes a method of the JDK's class X, in the engine of published
 * sites.
 */
@NullMarked
package org.ranok.frontend.browser.patches;

import org.jspecify.annotations.NullMarked;
