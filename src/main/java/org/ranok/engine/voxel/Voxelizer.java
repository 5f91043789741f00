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
 * Evaluates a model's function over a grid, one band of rows at a time. The arrays are in row-major
 * order, and an undefined voxel is NaN.
 */
public final class Voxelizer {
  private static final long CHECKSUM_MIXER = 0x9E3779B97F4A7C15L;

  public static final int INSIDE = 255;
  public static final int OUTSIDE = 0;
  public static final int UNDEFINED = 128;

  /** How the plane of a voxel is found. */
  public enum Approximation {
    /** The plane is the tangent plane, from exact derivatives. */
    EXACT,
    /** The plane passes through the voxel and its neighbours at x + dx and y + dy. */
    GRID
  }

  private static final int MIN_SIGN_SPEEDUP = 3;

  private final ModelFunction function;
  private final Grid grid;
  private final Approximation approximation;
  private @Nullable String checksum;
  private final Workers workers;
  private final LoopCompiler loops;
  private AtomicBoolean metUndefined = new AtomicBoolean();

  public Voxelizer(
      ModelFunction function,
      Grid grid,
      Approximation approximation,
      Workers workers,
      LoopCompiler loops) {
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

  /** Tells whether any voxel computed so far was undefined. */
  public boolean metUndefined() {
    return metUndefined.get();
  }

  public Voxelizer on(Grid other) {
    return new Voxelizer(function, other, approximation, workers, loops);
  }

  public Voxelizer of(ModelFunction other) {
    return new Voxelizer(other, grid, approximation, workers, loops);
  }

  /** Returns a voxelizer of a much cheaper function of the same sign, or else this one. */
  public Voxelizer forSigns() {
    long fullCost = function.pointTape(2, Slopes.WITHOUT).cost();
    if (MIN_SIGN_SPEEDUP * function.signTape().cost() >= fullCost) {
      return this;
    }
    Voxelizer cheaper = of(function.forSigns());
    cheaper.metUndefined = metUndefined;
    return cheaper;
  }

  public void values(Band band, double[] out) {
    computeOutputs(function.tileTape(Slopes.WITHOUT), band, new double[][] {out});
  }

  /** Computes the value and the two slopes. A slope is finite wherever the value is. */
  public void valuesAndSlopes(Band band, double[][] out) {
    computeOutputs(slopeTape(), band, out);
  }

  /** Computes the four coefficients of {@link Plane#localFunction} for each voxel. */
  public void localFunctions(Band band, double[][] out) {
    run(slopeTape(), band, /* signOnly= */ false, () -> new LocalFunctionSink(out, grid.width()));
  }

  /** Writes {@link #INSIDE} where f ≥ 0, {@link #OUTSIDE} where f &lt; 0, or {@link #UNDEFINED}. */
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
                out[to + i] = maskValue(values[from + i]);
              }
            }
          }

          @Override
          public boolean fill(int offset, int length, double value) {
            Arrays.fill(out, offset, offset + length, maskValue(value));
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

  private static byte maskValue(double value) {
    return (byte) (!Double.isFinite(value) ? UNDEFINED : value >= 0 ? INSIDE : OUTSIDE);
  }

  private void computeOutputs(Tape tape, Band band, double[][] out) {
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

  /** Returns a hash of all voxels' values, which almost surely differs if any of them does. */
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
