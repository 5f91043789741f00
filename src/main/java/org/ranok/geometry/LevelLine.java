package org.ranok.geometry;

/** A line along which a function or a distance has one value, its level. */
public record LevelLine(double level, Polyline line) {}
