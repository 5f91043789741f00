package org.ranok.language.compile;

import org.ranok.support.concurrent.Cache;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.io.FileAccess;

/**
 * What the compiler and the built-ins need from outside.
 *
 * @param solutions keeps solved problems from one compilation to the next, because an editor
 *     compiles much the same script after every change
 */
public record Host(
    Library library, FileAccess files, Workers workers, Progress progress, Cache solutions) {}
