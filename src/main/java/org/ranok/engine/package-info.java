/**
 * Evaluates a real function quickly, and bounds it over boxes. It knows nothing of scripts.
 *
 * <p>A function is a graph of operations ({@code graph}). That is written as a tape, which interval
 * arithmetic shortens for each box ({@code eval}), and the tape is run over a grid ({@code voxel}).
 * A slow, independent evaluator checks the answers of jobs ({@code audit}). Start reading at {@link
 * org.ranok.engine.voxel.ModelFunction}, and then read {@code Op} and {@code Tape}.
 */
@NullMarked
package org.ranok.engine;

import org.jspecify.annotations.NullMarked;
