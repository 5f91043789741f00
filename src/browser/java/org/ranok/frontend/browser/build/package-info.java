/** Plug-ins that run inside TeaVM while it compiles the engine. */
@NullMarked
package org.ranok.frontend.browser.build;

import org.jspecify.annotations.NullMarked;
