package org.ranok.numerics.region;

import org.ranok.geometry.Point;

/**
 * A warning that the cells which bounds left unresolved could hide a line of some length.
 *
 * @param near a point among those cells
 * @param thickness their size: a part thinner than this may have been missed there
 */
public record Doubt(Point near, double thickness) {}
