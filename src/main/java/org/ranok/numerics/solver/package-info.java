/**
 * Boundary value problems and integrals over a region Ω that is given by a function.
 *
 * <p><b>Problem.</b> {@link org.ranok.numerics.solver.Poisson} solves −Δu = f, with u = g on a part
 * D of the boundary (Dirichlet) and ∂u/∂n + h·u = q on the rest, R (Robin). The normal n points
 * outward, and an insulated edge has h = q = 0. Start reading there.
 *
 * <p><b>Weak form.</b> As in Rvachev's R-function method, no mesh follows the boundary. His
 * structure u = g + ω·Φ needs an ω that is smooth and has a slope on the boundary, which a user's
 * function need not be. So only the function's sign is used, and the symmetric form of Nitsche's
 * method imposes u = g. The Ritz–Galerkin method finds the u for which a(u, v) = L(v) for all v:
 *
 * <pre>
 * a(u, v) = ∫Ω ∇u·∇v + ∫R h·u·v + ∫D (γ·u·v − u·∂v/∂n − v·∂u/∂n)
 * L(v)    = ∫Ω f·v   + ∫R q·v   + ∫D (γ·g·v − g·∂v/∂n)
 * </pre>
 *
 * <p>{@link org.ranok.numerics.solver.Membrane} solves a(u, v) = λ·∫Ω u·v, where D is the whole
 * boundary. Both u and v are sums of B-splines of degree four on a quadtree, as {@code Basis}
 * describes. {@code Element} defines the penalty γ and the error estimator, and {@code Refinement}
 * the rule by which cells are divided.
 *
 * <p><b>Guarantees.</b> A result depends on the region alone, not on how its function is written,
 * on an image size or on the number of threads. It comes with an estimate of its error.
 *
 * <p><b>Limits.</b> The error is estimated, not proven. It leaves out the finest cells, a millionth
 * of the region wide, where boundary values may jump.
 */
@NullMarked
package org.ranok.numerics.solver;

import org.jspecify.annotations.NullMarked;
