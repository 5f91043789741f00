package org.ranok.engine.graph;

import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Vector;
import org.ranok.geometry.mesh.MeshDistance;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.math.Bounds;

/** The signed distance to a mesh, or one of its slopes, at the point (a, b, c). */
public final class MeshOp extends Op.Total {
  /** A central difference takes steps of this fraction of the mesh's diagonal. */
  private static final double FINE_STEP = 1e-5;

  /** Rounding widens bounds by these fractions of the value and of the mesh's coordinates. */
  private static final double RELATIVE_SLACK = 1e-9;

  private static final double ABSOLUTE_SLACK = 1e-12;

  /** Beyond this a squared distance may overflow. */
  private static final double MAX_COORDINATE = 1e150;

  private final MeshDistance mesh;

  /** This is the axis of the slope, or {@link #NONE} for the distance itself. */
  private final int axis;

  public MeshOp(MeshDistance mesh) {
    this(mesh, NONE);
  }

  private MeshOp(MeshDistance mesh, int axis) {
    super(3);
    this.mesh = mesh;
    this.axis = axis;
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return valueBy(mesh.new Search(), a, b, c);
  }

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public void block(Lanes lanes) {
    Cancelled.check();
    MeshDistance.Search search = mesh.new Search();
    for (int i = 0; i < lanes.count; i++) {
      lanes.out[i] = valueBy(search, lanes.a[i], lanes.b[i], lanes.c[i]);
    }
  }

  /** A distance changes no faster than its point moves. */
  @Override
  public void bound(Bounds out, Bounds a, Bounds b, Bounds c, Bounds d) {
    if (a.isEmpty() || b.isEmpty() || c.isEmpty()) {
      out.setEmpty();
      return;
    }
    double centre = axis == NONE ? value(a.middle(), b.middle(), c.middle(), 0) : 0;
    double reach = axis == NONE ? new Vector(a.width(), b.width(), c.width()).length() / 2 : 1;
    out.set(centre - reach, centre + reach);
    // That is loose for a long, thin box, which may still lie clear of the mesh's own box.
    double[] own = mesh.box().ranges();
    double gap =
        Math.max(gap(a, own[0], own[1]), Math.max(gap(b, own[2], own[3]), gap(c, own[4], own[5])));
    if (axis == NONE && gap > 0) {
      out.narrow(Double.NEGATIVE_INFINITY, -gap);
    }
    out.widen(RELATIVE_SLACK, ABSOLUTE_SLACK * (mesh.diagonal() + mesh.box().centre().length()));
    out.mayBeUndefined =
        a.mayBeUndefined
            || b.mayBeUndefined
            || c.mayBeUndefined
            || !(a.within(MAX_COORDINATE) && b.within(MAX_COORDINATE) && c.within(MAX_COORDINATE));
  }

  @Override
  void boundPartials(Partials partials) {
    partials.setAllUnknown();
    if (axis == NONE) {
      for (int k = 0; k < 3; k++) {
        partials.by[k].set(-1, 1);
      }
    }
  }

  /** There is a kink wherever two triangles are equally near, which is too often to list. */
  @Override
  public @Nullable Pieces pieces(Bounds a, Bounds b) {
    return null;
  }

  @Override
  public int cost() {
    return 200;
  }

  @Override
  protected int partial(Graph graph, int self, int which) {
    double step = FINE_STEP * mesh.diagonal();
    return axis == NONE
        ? at(graph, new MeshOp(mesh, which), self, which, 0)
        : graph.scale(
            graph.subtract(at(graph, this, self, which, step), at(graph, this, self, which, -step)),
            0.5 / step);
  }

  private static double gap(Bounds coordinate, double from, double to) {
    return Math.max(from - coordinate.hi, coordinate.lo - to);
  }

  private static int at(Graph graph, Op op, int node, int shifted, double step) {
    int[] in = {graph.operand(node, 0), graph.operand(node, 1), graph.operand(node, 2)};
    if (step != 0) {
      in[shifted] = graph.add(in[shifted], graph.constant(step));
    }
    return graph.apply(op, in[0], in[1], in[2], in[0]);
  }

  private double valueBy(MeshDistance.Search search, double x, double y, double z) {
    double distance = search.at(x, y, z);
    return axis == NONE || Double.isNaN(distance) ? distance : search.gradient().get(axis);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MeshOp op && op.mesh.equals(mesh) && op.axis == axis;
  }

  @Override
  public int hashCode() {
    return 31 * mesh.hashCode() + axis;
  }
}
