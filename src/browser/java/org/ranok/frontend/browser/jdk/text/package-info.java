/** The classes of {@code java.text} that TeaVM lacks. */
@NullMarked
package org.ranok.frontend.browser.jdk.text;

import org.jspecify.annotations.NullMarked;
