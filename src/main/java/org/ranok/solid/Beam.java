package org.ranok.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The rays in one square of the picture. It is sorted into quarters once, when they are first
 * needed.
 */
final class Beam {
  final int u;
  final int v;
  final int side;
  final List<Ray> rays = new ArrayList<>();
  private Beam[] quarters = {};

  private Beam(int u, int v, int side) {
    this.u = u;
    this.v = v;
    this.side = side;
  }

  static Beam of(List<Ray> rays, int u, int v, int side) {
    Beam beam = new Beam(u, v, side);
    beam.rays.addAll(rays);
    return beam;
  }

  boolean isOpenWithin(double near, double far) {
    for (int i = 0; i < rays.size(); i++) {
      if (rays.get(i).isOpenWithin(near, far)) {
        return true;
      }
    }
    return false;
  }

  Beam[] quarters() {
    if (quarters.length == 0) {
      int half = side / 2;
      quarters = new Beam[4];
      Arrays.setAll(quarters, k -> new Beam(u + k % 2 * half, v + k / 2 * half, half));
      for (Ray ray : rays) {
        quarters[(ray.u < u + half ? 0 : 1) + (ray.v < v + half ? 0 : 2)].rays.add(ray);
      }
    }
    return quarters;
  }
}
