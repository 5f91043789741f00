package org.ranok.geometry;

/** The points at which one thread evaluates a {@link Field}, and arrays for the results. */
public final class FieldBlock {
  private static final int SCRATCH_ROWS = 6;

  public final double[] x;
  public final double[] y;
  public final double[] value;
  public final double[] slopeX;
  public final double[] slopeY;

  /** A field may overwrite these rows as it works. */
  public final double[][] scratch;

  /** This is the number of points in use. */
  public int count;

  public boolean wantsSlopes;

  public FieldBlock(int capacity) {
    x = new double[capacity];
    y = new double[capacity];
    value = new double[capacity];
    slopeX = new double[capacity];
    slopeY = new double[capacity];
    scratch = new double[SCRATCH_ROWS][];
    for (int row = 0; row < SCRATCH_ROWS; row++) {
      scratch[row] = new double[capacity];
    }
  }

  /** Evaluates the field and its slopes at one point, which is element 0 of the result. */
  public static FieldBlock at(Field field, double x, double y) {
    FieldBlock block = new FieldBlock(1);
    block.x[0] = x;
    block.y[0] = y;
    block.count = 1;
    block.wantsSlopes = true;
    field.evaluate(block);
    return block;
  }

  public void set(int point, double f, double fx, double fy) {
    value[point] = f;
    slopeX[point] = fx;
    slopeY[point] = fy;
  }
}
