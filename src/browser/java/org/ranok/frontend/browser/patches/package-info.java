/** Each public method of XPatch becomes a method of the JDK's class X in a site's engine. */
@NullMarked
package org.ranok.frontend.browser.patches;

import org.jspecify.annotations.NullMarked;
