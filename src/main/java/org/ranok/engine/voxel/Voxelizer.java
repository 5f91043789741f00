package org.ranok.engine.voxel;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.eval.LoopCompiler;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.eval.Tape;
import org.ranok.support.concurrent.Workers;

/**
 * Computes a slice over a grid, a band at a time, into arrays that run along the rows. An undefined
 * voxel is NaN.
 */
public final class Voxelizer {
  private static final long CHECKSUM_MIXER = 0x9E3779B97F4A7C15L;

  public static final int INSIDE = 255;
  public static final int OUTSIDE = 0;
  public static final int UNDEFINED = 128;

  /** How the plane of a voxel is found. */
  public enum Approximation {
    /** The tangent plane, from exact derivatives. */
    EXACT,
    /** The plane through the voxel and its neighbours at x + dx and y + dy. */
    GRID
  }

  private static final int MIN_SIGN_SPEEDUP = 3;

  private final ModelFunction function;
  private final Grid grid;
  private final Approximation approximation;
  private @Nullable String checksum;
  private final Workers workers;
  private final LoopCompiler loops;
  private final AtomicBoolean metUndefined;

  public Voxelizer(
      ModelFunction function,
      Grid grid,
      Approximation approximation,
      Workers workers,
      LoopCompiler loops) {
    this(function, grid, approximation, workers, loops, new AtomicBoolean());
  }

  private Voxelizer(
      ModelFunction function,
      Grid grid,
      Approximation approximation,
      Workers workers,
      LoopCompiler loops,
      AtomicBoolean metUndefined) {
    this.metUndefined = metUndefined;
    this.loops = loops;
    this.function = function;
    this.grid = grid;
    this.approximation = approximation;
    this.workers = workers;
  }

  public ModelFunction function() {
    return function;
  }

  public Grid grid() {
    return grid;
  }

  public Workers workers() {
    return workers;
  }

  /** Whether any voxel computed so far was undefined. */
  public boolean metUndefined() {
    return metUndefined.get();
  }

  public Voxelizer on(Grid other) {
    return new Voxelizer(function, other, approximation, workers, loops);
  }

  public Voxelizer of(ModelFunction other) {
    return new Voxelizer(other, grid, approximation, workers, loops);
  }

  /**
   * Of a function with the same sign, if that is much cheaper, as a distance is than a long
   * contour.
   */
  public Voxelizer forSigns() {
    return MIN_SIGN_SPEEDUP * function.signTape().cost()
            < function.pointTape(2, Slopes.WITHOUT).cost()
        ? new Voxelizer(function.forSigns(), grid, approximation, workers, loops, metUndefined)
        : this;
  }

  public void values(Band band, double[] out) {
    planes(function.tileTape(Slopes.WITHOUT), band, new double[][] {out});
  }

  /** The value and the two slopes; a slope is finite wherever the value is. */
  public void valuesAndSlopes(Band band, double[][] out) {
    planes(slopeTape(), band, out);
  }

  /** n1..n4. */
  public void localFunctions(Band band, double[][] out) {
    run(slopeTape(), band, /* signOnly= */ false, () -> new LocalFunctionSink(out, grid.width()));
  }

  /** {@link #INSIDE} where f ≥ 0, {@link #OUTSIDE} where f &lt; 0, else {@link #UNDEFINED}. */
  public void mask(Band band, byte[] out) {
    Tiles.Sink sink =
        new Tiles.Sink() {
          @Override
          public void store(Tiles.Tile tile) {
            double[] values = tile.outputs[0];
            for (int row = 0; row < tile.rows; row++) {
              int from = row * tile.x.length;
              int to = tile.offset + row * grid.width();
              for (int i = 0; i < tile.columns; i++) {
                out[to + i] = tone(values[from + i]);
              }
            }
          }

          @Override
          public boolean fill(int offset, int length, double value) {
            Arrays.fill(out, offset, offset + length, tone(value));
            return true;
          }
        };
    run(function.tileTape(Slopes.WITHOUT), band, /* signOnly= */ true, () -> sink);
  }

  private Tape slopeTape() {
    return approximation == Approximation.EXACT
        ? function.tileTape(Slopes.WITH)
        : function.threePointTape(grid.dx(), grid.dy());
  }

  private static byte tone(double value) {
    return (byte) (!Double.isFinite(value) ? UNDEFINED : value >= 0 ? INSIDE : OUTSIDE);
  }

  private void planes(Tape tape, Band band, double[][] out) {
    Tiles.Sink sink =
        tile -> {
          for (int k = 0; k < out.length; k++) {
            tile.copy(tile.outputs[k], out[k], grid.width());
          }
        };
    run(tape, band, /* signOnly= */ false, () -> sink);
  }

  private void run(Tape tape, Band band, boolean signOnly, Supplier<Tiles.Sink> sinks) {
    if (Tiles.run(tape, grid, band, signOnly, workers, loops, sinks)) {
      metUndefined.set(true);
    }
  }

  /**
   * A short text that is the same for equal values at every voxel, and otherwise almost surely
   * differs.
   */
  public synchronized String checksum() {
    if (checksum == null) {
      long sum = approximation == Approximation.EXACT ? 0 : 1;
      for (Band band : Band.covering(grid.width(), grid.height())) {
        double[] values = new double[band.rows() * grid.width()];
        values(band, values);
        for (double value : values) {
          // Single precision hides the last digits, in which machines may differ.
          sum =
              (Long.rotateLeft(sum, 5) ^ Float.floatToIntBits((float) value + 0f)) * CHECKSUM_MIXER;
        }
      }
      checksum = Long.toHexString(sum);
    }
    return checksum;
  }
}
