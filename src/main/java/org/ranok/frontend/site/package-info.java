/**
 * Publishes the studio as a folder of static files, starting from {@link
 * org.ranok.frontend.site.Publish}. The page sends its requests to Web Workers, which run {@link
 * org.ranok.frontend.studio.Routes} as TeaVM compiled it to JavaScript.
 *
 * <p>A site holds the listed scripts and the files that they read. It holds only the outline,
 * rectangle and expectations of a key, and publishing fails if a script reads a key. A site cannot
 * read the formats whose readers are marked {@link org.ranok.support.io.NotInBrowser}.
 */
@NullMarked
package org.ranok.frontend.site;

import org.jspecify.annotations.NullMarked;
