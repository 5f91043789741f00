package org.ranok.numerics.region;

import java.util.List;
import org.ranok.engine.audit.AreaAudit.Claim;
import org.ranok.engine.audit.Auditor;

/**
 * Chooses the points of a slab at which an audit tests it. Half are spread by area, and half lie
 * close to the curves. The choice depends on the slab alone, and so not on the threads.
 */
final class Claims {
  /** The points near a curve lie this fraction of the rectangle from it. */
  private static final double NEAR = 1e-6;

  /** Rounding moves a steep curve further, so they also keep this fraction of its rise from it. */
  private static final double OF_RISE = 1e-3;

  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final Frame frame;
  private final double perArea;
  private final double perLength;

  /** The length of all curves is relative to the rectangle. */
  Claims(Frame frame, int points, double lengthOfCurves) {
    this.frame = frame;
    perArea = points / 2.0;
    perLength = points / 4.0 / Math.max(lengthOfCurves, NEAR);
  }

  void add(Cell leaf, Slab slab, List<Claim> claims) {
    if (leaf.isInErrorBound) {
      return;
    }
    double chance = chanceOf(slab);
    for (int layer = 0; layer < slab.layers.size(); layer++) {
      double[] lower = slab.rows.get(layer);
      double[] upper = slab.rows.get(layer + 1);
      double height = slab.relativeHeight(upper[Gauss.COUNT / 2] - lower[Gauss.COUNT / 2]);
      int count = (int) (perArea * slab.relativeWidth() * height + chance);
      for (int k = 1; k <= count; k++) {
        // Irrational steps spread the points evenly.
        int node = 1 + (int) ((chance * 1000 + 0.7548777 * k) % 1 * (Gauss.LAST - 1));
        add(slab, layer, node, (chance * 100 + 0.5698403 * k) % 1, claims);
      }
      if (layer > 0 && perLength * slab.relativeWidth() > 1 - chance) {
        add(slab, layer - 1, Gauss.COUNT / 2, 1, claims);
        add(slab, layer, Gauss.COUNT / 2, 0, claims);
      }
    }
  }

  /** Adds a point at a node, where heights are exact, this fraction of the way up the layer. */
  private void add(Slab slab, int layer, int node, double fraction, List<Claim> claims) {
    double lower = slab.rows.get(layer)[node] + margin(slab, slab.rows.get(layer));
    double upper = slab.rows.get(layer + 1)[node] - margin(slab, slab.rows.get(layer + 1));
    if (lower < upper && slab.relativeWidth() > NEAR) {
      claims.add(
          new Claim(
              Frame.point(slab.base, slab.along(node), lower + fraction * (upper - lower)),
              switch (slab.layers.get(layer)) {
                case INSIDE -> Auditor.Side.ABOVE;
                case OUTSIDE -> Auditor.Side.BELOW;
                case UNDEFINED -> Auditor.Side.UNDEFINED;
              }));
    }
  }

  private double margin(Slab slab, double[] row) {
    return NEAR * frame.rect.side(1 - slab.base)
        + 4 * frame.resolution(1 - slab.base)
        + OF_RISE * Math.abs(row[Gauss.LAST] - row[0]);
  }

  /** Returns a pseudo-random number between 0 and 1 that depends only on the slab. */
  private static double chanceOf(Slab slab) {
    long seed =
        31 * Double.doubleToLongBits(slab.from) + Double.doubleToLongBits(slab.rows.get(0)[0]);
    long bits = (seed ^ (seed >>> 32)) * MIXER;
    bits = (bits ^ (bits >>> 29)) * MIXER;
    return (bits >>> 11) * 0x1p-53;
  }
}
