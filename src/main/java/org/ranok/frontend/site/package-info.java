/**
 * Internal. Publishes the studio as a folder of static files.
 *
 * <p>The page is the served one. Its questions go to Web Workers, which run {@link
 * org.ranok.frontend.studio.Routes} as TeaVM compiled it. Everything comes as plain scripts, the
 * only thing that a page on disk may load.
 *
 * <p>A site holds the scripts that it lists and the files that they read when they are compiled. Of
 * a key it holds the outline, the rectangle and the expectations, and it is refused if a script
 * reads a key.
 *
 * <p>It cannot read the formats whose readers are marked {@link org.ranok.support.io.NotInBrowser}.
 */
@NullMarked
package org.ranok.frontend.site;

import org.jspecify.annotations.NullMarked;
