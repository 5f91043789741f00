package org.ranok.language.compile;

import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.io.FileAccess;

/**
 * What a compilation needs of the machine: files to read and, for the problems that a script poses,
 * threads and a listener.
 */
public record Host(FileAccess files, Workers workers, Progress progress) {}
