package org.ranok.graphics.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The rays in one square of the picture. They are sorted into quarters when first needed. */
final class RayPacket {
  final int u;
  final int v;
  final int side;
  final List<Ray> rays = new ArrayList<>();
  private RayPacket[] quarters = {};

  private RayPacket(int u, int v, int side) {
    this.u = u;
    this.v = v;
    this.side = side;
  }

  static RayPacket of(List<Ray> rays, int u, int v, int side) {
    RayPacket packet = new RayPacket(u, v, side);
    packet.rays.addAll(rays);
    return packet;
  }

  boolean isOpenWithin(double near, double far) {
    for (int i = 0; i < rays.size(); i++) {
      if (rays.get(i).isOpenWithin(near, far)) {
        return true;
      }
    }
    return false;
  }

  RayPacket[] quarters() {
    if (quarters.length == 0) {
      int half = side / 2;
      quarters = new RayPacket[4];
      Arrays.setAll(quarters, k -> new RayPacket(u + k % 2 * half, v + k / 2 * half, half));
      for (Ray ray : rays) {
        quarters[(ray.u < u + half ? 0 : 1) + (ray.v < v + half ? 0 : 2)].rays.add(ray);
      }
    }
    return quarters;
  }
}
