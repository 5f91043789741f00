/** What TeaVM lacks of {@code java.text}. */
@NullMarked
package org.ranok.frontend.browser.jdk.text;

import org.jspecify.annotations.NullMarked;
