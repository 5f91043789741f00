package org.ranok;

/**
 * The plane n1·x + n2·y + n3·z + n4 = 0 that touches the surface z = f(x, y) at one point. The four
 * numbers form a unit vector, and are NaN where the function is undefined.
 *
 * @param n1 the coefficient of x
 * @param n2 the coefficient of y
 * @param n3 the coefficient of z, which is positive
 * @param n4 the constant term
 */
public record LocalFunction(double n1, double n2, double n3, double n4) {}
