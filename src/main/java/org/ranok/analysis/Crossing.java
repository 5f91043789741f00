package org.ranok.analysis;

import org.ranok.geometry.Point;

/**
 * A point where a function passes a level.
 *
 * @param isTrue whether the function takes the level there; at a pole, a jump or the edge of an
 *     undefined region it does not
 * @param tangent of length 1, with the higher side on the left; zero if there is none
 */
record Crossing(Point point, boolean isTrue, Point tangent) {}
