package org.ranok.graphics.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ranok.engine.eval.EnclosureEvaluator;
import org.ranok.engine.eval.Pruner;
import org.ranok.engine.eval.Sampler;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.eval.Tape;
import org.ranok.geometry.Vector;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;

/**
 * Finds where rays first meet a body. Each thread needs its own.
 *
 * <p>Cubes of picture space are visited front to back and split into eight, with the tape pruned
 * for the sign in each. An empty cube, or one behind finished rays, is skipped. The smallest go to
 * a {@link CubeTracer}.
 */
final class Tracer {
  private static final int MIN_CUBE = 4;

  /** Bounds from slopes are tried only up to this size of cube, as above it they seldom help. */
  private static final int MAX_ENCLOSED_CUBE = 16;

  /** A cube is widened by this factor, to allow for rounding. */
  private static final double SLACK = 1.0002;

  private final Body body;
  private final Projection projection;
  private final Pruner pruner;
  private final EnclosureEvaluator enclosures = new EnclosureEvaluator();
  private final CubeTracer cubeTracer = new CubeTracer();
  private final Sampler slopes;

  /** This is absent if the function is defined throughout the box. */
  private final Optional<Sampler> slopesOfDomain;

  private final double[] box = new double[6];

  Tracer(Body body, Optional<Tape> domain, Projection projection) {
    slopesOfDomain = domain.map(Sampler::new);
    this.body = body;
    this.projection = projection;
    pruner = body.pruner();
    slopes = new Sampler(body.function().pointTape(3, Slopes.WITH));
  }

  /** Sets the hit and the normal of rays that lie in one square, whose side is a power of two. */
  void trace(List<Ray> rays, int u, int v, int side) {
    RayPacket packet = RayPacket.of(rays, u, v, side);
    Tape tape = body.function().pointTape(3, Slopes.WITHOUT);
    for (int w = 0; w < projection.depth(); w += side) {
      cube(tape, packet, w);
    }
    List<Ray> hits = rays.stream().filter(Ray::hasHit).toList();
    // Exactly on a face that two parts share, both are 0 and have no slope; just before it they do.
    findNormals(findNormals(hits, 0), EntrySearch.TOLERANCE);
    slopesOfDomain.ifPresent(domain -> findNormalsOfDomain(hits, domain));
  }

  private void cube(Tape wider, RayPacket packet, int w) {
    int side = packet.side;
    if (!packet.isOpenWithin(w, w + side)) {
      return;
    }
    Vector centre =
        projection.toWorld(packet.u + side / 2.0, packet.v + side / 2.0, w + side / 2.0);
    for (int axis = 0; axis < 3; axis++) {
      double reach = SLACK / 2 * side * projection.spread(axis);
      box[2 * axis] = body.box().clamped(centre.get(axis) - reach, axis);
      box[2 * axis + 1] = body.box().clamped(centre.get(axis) + reach, axis);
    }
    Tape tape = pruner.forSign(wider, box);
    if (pruner.foundAllOutside()) {
      return;
    }
    Bounds slope = Bounds.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    if (side <= MAX_ENCLOSED_CUBE) {
      Enclosure found = enclosures.over(tape, centre, projection.edges(SLACK * side));
      if (found.isContinuous()) {
        slope.set(found.slopeZ.lo / (SLACK * side), found.slopeZ.hi / (SLACK * side));
      }
      if (enclosures.overPieces(tape).hi < 0) {
        return;
      }
    }
    if (side == MIN_CUBE) {
      cubeTracer.trace(new CubeTracer.Cube(tape, w, side, slope), packet.rays);
      return;
    }
    for (RayPacket quarter : packet.quarters()) {
      cube(tape, quarter, w);
      cube(tape, quarter, w + side / 2);
    }
  }

  /** Sets normals from the slopes at a distance before each hit. Returns the rays that get none. */
  private List<Ray> findNormals(List<Ray> hits, double before) {
    double[][] found = slopes.at(pointsBefore(hits, before), hits.size());
    List<Ray> withoutSlope = new ArrayList<>();
    for (int i = 0; i < hits.size(); i++) {
      Ray ray = hits.get(i);
      Vector slope = new Vector(found[1][i], found[2][i], found[3][i]);
      if (!setNormal(ray, ray.isCut() ? Vector.along(ray.face, 1) : slope)) {
        withoutSlope.add(ray);
      }
    }
    return withoutSlope;
  }

  /** Where a ray comes from an undefined place, the surface is the edge of the domain. */
  private void findNormalsOfDomain(List<Ray> hits, Sampler domain) {
    double[][] found = domain.at(pointsBefore(hits, 2 * EntrySearch.TOLERANCE), hits.size());
    for (int i = 0; i < hits.size(); i++) {
      if (found[0][i] < 0 && !hits.get(i).isCut()) {
        setNormal(hits.get(i), new Vector(found[1][i], found[2][i], found[3][i]));
      }
    }
  }

  /** Returns false, and leaves the ray as it is, if the slope has no direction. */
  private boolean setNormal(Ray ray, Vector slope) {
    Vector normal = projection.seen(slope);
    if (normal.length() > 0) {
      // What is seen faces the viewer, whichever way the function rises.
      ray.normal = normal.plus(normal, normal.z() < 0 ? -2 : 0);
    }
    return normal.length() > 0;
  }

  private static double[][] pointsBefore(List<Ray> hits, double before) {
    double[][] points = new double[3][hits.size()];
    for (int i = 0; i < hits.size(); i++) {
      hits.get(i).place(hits.get(i).hit - before, points, i);
    }
    return points;
  }
}
