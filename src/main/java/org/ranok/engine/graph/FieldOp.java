package org.ranok.engine.graph;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Field;
import org.ranok.geometry.FieldBlock;
import org.ranok.geometry.Line;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;

/** A {@link Field}, or one of its slopes, at the point (a, b). */
public final class FieldOp extends Op {
  private enum Part {
    VALUE,
    SLOPE_X,
    SLOPE_Y
  }

  /** A field is not asked for bounds farther out, where its arithmetic could overflow. */
  private static final double MAX_COORDINATE = 1e60;

  private final Field field;
  private final Part part;

  /** This counts the nested central differences that the node is part of. */
  final int differences;

  public FieldOp(Field field) {
    this(field, Part.VALUE, 0);
  }

  private FieldOp(Field field, Part part, int differences) {
    super(2);
    this.field = field;
    this.part = part;
    this.differences = differences;
  }

  public Field field() {
    return field;
  }

  /** Returns the operation for the same value or slope of another field. */
  FieldOp withField(Field other) {
    return new FieldOp(other, part, differences);
  }

  public boolean isSlope() {
    return part != Part.VALUE;
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return rowOf(FieldBlock.at(field, a, b))[0];
  }

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public void block(Lanes lanes) {
    FieldBlock block = lanes.fieldMemo.evaluate(field, lanes, isSlope());
    System.arraycopy(rowOf(block), 0, lanes.out, 0, lanes.count);
  }

  @Override
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    if (isSlope() || !isInRange(a, b)) {
      out.setUnknown();
    } else {
      field.bound(box(a, b), out);
    }
  }

  @Override
  public void enclose(Partials partials) {
    partials.setAllUnknown();
    if (!isInRange(partials.a, partials.b)) {
      bound(partials.self, partials.a, partials.b, partials.c, partials.d);
      return;
    }
    Enclosure found = partials.fieldEnclosure;
    found.clear();
    field.enclose(box(partials.a, partials.b), found);
    partials.self.copy(
        !isSlope() || found.value.isEmpty()
            ? found.value
            : found.slope(part == Part.SLOPE_X ? 0 : 1));
    partials.self.mayBeUndefined =
        found.value.mayBeUndefined || partials.a.mayBeUndefined || partials.b.mayBeUndefined;
    if (!isSlope()) {
      partials.by[0].copy(found.slopeX);
      partials.by[1].copy(found.slopeY);
    }
  }

  @Override
  public @Nullable Pieces pieces(Bounds a, Bounds b) {
    Field.Seam seam = isInRange(a, b) ? field.seam(box(a, b)) : null;
    return seam == null ? null : Pieces.around(this, seam.axis(), seam.at(), seam.margin());
  }

  /** No formula describes a field's domain. Its bounds and its seams show where it ends. */
  @Override
  protected int domain(Graph graph, int self, Bounds a) {
    return NONE;
  }

  @Override
  public @Nullable List<Op> levelLines(double level, Bounds a, Bounds b) {
    List<Line> lines = !isSlope() && isInRange(a, b) ? field.levelLines(box(a, b), level) : null;
    return lines == null ? null : lines.stream().<Op>map(LineDistance::new).toList();
  }

  @Override
  public Op withoutSignJumps() {
    return isSlope() ? this : withField(field.withoutSignJumps());
  }

  @Override
  public int cost() {
    return field.cost();
  }

  private static boolean isInRange(Bounds x, Bounds y) {
    return x.within(MAX_COORDINATE) && y.within(MAX_COORDINATE) && !x.isEmpty() && !y.isEmpty();
  }

  private static Rect box(Bounds x, Bounds y) {
    return new Rect(x.lo, y.lo, x.hi, y.hi);
  }

  @Override
  protected int partial(Graph graph, int self, int which) {
    int x = graph.operand(self, 0);
    int y = graph.operand(self, 1);
    Field exact = isSlope() ? null : field.derivative(which);
    if (exact != null) {
      return graph.apply(new FieldOp(exact), x, y);
    }
    if (!isSlope()) {
      return graph.apply(new FieldOp(field, which == 0 ? Part.SLOPE_X : Part.SLOPE_Y, 0), x, y);
    }
    double step = field.fineStep();
    int ahead = shifted(graph, x, y, which, step);
    int behind = shifted(graph, x, y, which, -step);
    return graph.scale(graph.subtract(ahead, behind), 0.5 / step);
  }

  private int shifted(Graph graph, int x, int y, int axis, double step) {
    int by = graph.constant(step);
    return graph.apply(
        new FieldOp(field, part, differences + 1),
        axis == 0 ? graph.add(x, by) : x,
        axis == 1 ? graph.add(y, by) : y);
  }

  private double[] rowOf(FieldBlock block) {
    return switch (part) {
      case VALUE -> block.value;
      case SLOPE_X -> block.slopeX;
      case SLOPE_Y -> block.slopeY;
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FieldOp op
        && op.field.equals(field)
        && op.part == part
        && op.differences == differences;
  }

  @Override
  public int hashCode() {
    return 31 * field.hashCode() + part.hashCode();
  }

  /** A cache of the last block. A value and its two slopes are three nodes but one evaluation. */
  static final class Memo {
    boolean expectSlopes;
    private final int capacity;
    private @Nullable FieldBlock last;
    private @Nullable Field lastField;

    Memo(int capacity) {
      this.capacity = capacity;
    }

    FieldBlock evaluate(Field field, Lanes lanes, boolean needsSlopes) {
      FieldBlock block = last == null ? new FieldBlock(capacity) : last;
      last = block;
      int n = lanes.count;
      boolean known =
          field.equals(lastField)
              && (block.wantsSlopes || !needsSlopes)
              && Arrays.equals(block.x, 0, block.count, lanes.a, 0, n)
              && Arrays.equals(block.y, 0, block.count, lanes.b, 0, n);
      if (!known) {
        System.arraycopy(lanes.a, 0, block.x, 0, n);
        System.arraycopy(lanes.b, 0, block.y, 0, n);
        block.count = n;
        block.wantsSlopes = needsSlopes || expectSlopes;
        field.evaluate(block);
        lastField = field;
      }
      return block;
    }
  }
}
