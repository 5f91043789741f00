package org.ranok.geometry;

/** A line along which something has one value: a function's level, or a distance. */
public record LevelLine(double level, Polyline line) {}
