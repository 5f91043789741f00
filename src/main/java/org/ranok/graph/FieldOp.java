package org.ranok.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ranok.base.Bounds;
import org.ranok.base.Rect;
import org.ranok.geometry.Field;
import org.ranok.geometry.FieldBlock;

/** A {@link Field}, or one of its slopes, at the point (a, b). */
public final class FieldOp extends Op {
  private enum Part {
    VALUE,
    SLOPE_X,
    SLOPE_Y
  }

  private final Field field;
  private final Part part;

  public FieldOp(Field field) {
    this(field, Part.VALUE);
  }

  private FieldOp(Field field, Part part) {
    super(2);
    this.field = field;
    this.part = part;
  }

  public Field field() {
    return field;
  }

  /** The same part of another field. */
  FieldOp of(Field other) {
    return new FieldOp(other, part);
  }

  public boolean isSlope() {
    return part != Part.VALUE;
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return rowOf(FieldBlock.at(field, a, b))[0];
  }

  @Override
  public void block(Lanes lanes) {
    FieldBlock block = lanes.fieldMemo.evaluate(field, lanes, isSlope());
    System.arraycopy(rowOf(block), 0, lanes.out, 0, lanes.count);
  }

  @Override
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    if (isSlope() || !a.within(1e60) || !b.within(1e60)) {
      out.setUnknown();
    } else {
      field.bound(new Rect(a.lo, b.lo, a.hi, b.hi), out);
    }
  }

  @Override
  int partial(Graph graph, int self, int which) {
    int x = graph.operand(self, 0);
    int y = graph.operand(self, 1);
    if (!isSlope()) {
      return graph.apply(new FieldOp(field, which == 0 ? Part.SLOPE_X : Part.SLOPE_Y), x, y);
    }
    double step = field.fineStep();
    int ahead = shifted(graph, x, y, which, step);
    int behind = shifted(graph, x, y, which, -step);
    return graph.scale(graph.subtract(ahead, behind), 0.5 / step);
  }

  private int shifted(Graph graph, int x, int y, int axis, double step) {
    int by = graph.constant(step);
    return graph.apply(this, axis == 0 ? graph.add(x, by) : x, axis == 1 ? graph.add(y, by) : y);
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
    return other instanceof FieldOp op && op.field.equals(field) && op.part == part;
  }

  @Override
  public int hashCode() {
    return 31 * field.hashCode() + part.hashCode();
  }

  /** The last evaluation: a value and its two slopes are three nodes, but one piece of work. */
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
