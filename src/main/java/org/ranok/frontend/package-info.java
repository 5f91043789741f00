/**
 * The ways in which people reach the jobs. A front end collects what was typed or clicked, runs a
 * job and shows its result. It computes nothing itself.
 *
 * <p>{@code cli} is the command line, and {@link org.ranok.frontend.cli.Cli} is the place to start
 * reading. {@code repl} is the interactive prompt. {@code studio} answers the editor in the
 * browser, whose page is in {@code src/main/resources}. {@code site} publishes that page with no
 * server, and {@code browser}, in {@code src/browser}, is the entry point of the engine that runs
 * inside such a site.
 */
@NullMarked
package org.ranok.frontend;

import org.jspecify.annotations.NullMarked;
