package org.ranok.numerics.region;

import org.ranok.geometry.Point;

/**
 * Bounds left so many cells unresolved that a line through them would matter.
 *
 * @param near a point among those cells
 * @param thickness their size: a part thinner than this may have been missed there
 */
public record Doubt(Point near, double thickness) {}
