package org.ranok.engine.voxel;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.ranok.engine.eval.BlockEvaluator;
import org.ranok.engine.eval.FusedTapes;
import org.ranok.engine.eval.LoopCompiler;
import org.ranok.engine.eval.Outputs;
import org.ranok.engine.eval.Pruner;
import org.ranok.engine.eval.Tape;
import org.ranok.support.concurrent.Workers;

/**
 * Evaluates a tape over a band. Large squares are shared among the threads; each is quartered down
 * to tiles of one block, and the tape is pruned for each quarter. As pruning changes no result, the
 * output does not depend on how the work was shared.
 */
final class Tiles {
  private static final int MAX_JOB_SIDE = 256;
  private static final int JOBS_PER_THREAD = 6;

  /** One evaluated tile: {@code outputs} have rows of {@code x.length} numbers. */
  static final class Tile {
    int offset;
    int columns;
    int rows;
    final double[] x;
    final double[] y;

    /** These are the value, NaN if undefined, and any slopes, finite wherever the value is. */
    double[][] outputs = {};

    Tile(int side) {
      x = new double[side];
      y = new double[side];
    }

    /** Copies rows laid out like the outputs to their place in a band of this width. */
    void copy(double[] from, double[] band, int width) {
      for (int row = 0; row < rows; row++) {
        System.arraycopy(from, row * x.length, band, offset + row * width, columns);
      }
    }
  }

  /** Stores tiles. Each thread has its own, and offsets count voxels from the band's start. */
  interface Sink {
    void store(Tile tile);

    /** Stores a run of voxels that all have this value, if it can do so without a tile. */
    default boolean fill(int offset, int length, double value) {
      return false;
    }
  }

  private final Grid grid;
  private final Band band;
  private final boolean signOnly;
  private final Sink sink;
  private final int side;
  private final FusedTapes fusedTapes;
  private final Pruner pruner = new Pruner();
  private final BlockEvaluator evaluator;
  private final Tile tile;
  private boolean metUndefined;

  private Tiles(Grid grid, Band band, boolean signOnly, Sink sink, int side, LoopCompiler loops) {
    fusedTapes = new FusedTapes(loops);
    this.grid = grid;
    this.band = band;
    this.signOnly = signOnly;
    this.sink = sink;
    this.side = side;
    evaluator = new BlockEvaluator(side);
    tile = new Tile(side);
  }

  /** Evaluates the band, and returns whether any voxel was undefined. */
  static boolean run(
      Tape tape,
      Grid grid,
      Band band,
      boolean signOnly,
      Workers workers,
      LoopCompiler loops,
      Supplier<Sink> sinks) {
    int side = BlockEvaluator.sideFor(tape);
    int job = jobSize(grid.width(), band.rows(), side, workers.threads());
    int across = ceilingDivide(grid.width(), job);
    AtomicBoolean metUndefined = new AtomicBoolean();
    workers.forEachWithState(
        across * ceilingDivide(band.rows(), job),
        () -> {
          Tiles tiles = new Tiles(grid, band, signOnly, sinks.get(), side, loops);
          return index -> {
            tiles.square(tape, index % across * job, index / across * job, job);
            if (tiles.metUndefined) {
              metUndefined.set(true);
            }
          };
        });
    return metUndefined.get();
  }

  private static int jobSize(int width, int rows, int side, int threads) {
    int job = MAX_JOB_SIDE;
    while (job > side
        && ceilingDivide(width, job) * ceilingDivide(rows, job) < JOBS_PER_THREAD * threads) {
      job /= 2;
    }
    return job;
  }

  private static int ceilingDivide(int whole, int part) {
    return (whole + part - 1) / part;
  }

  private void square(Tape wider, int column, int row, int size) {
    int columns = Math.min(size, grid.width() - column);
    int rows = Math.min(size, band.rows() - row);
    if (columns <= 0 || rows <= 0) {
      return;
    }
    int top = band.firstRow() + row;
    double[] box = {
      grid.x(column), grid.x(column + columns - 1), grid.y(top + rows - 1), grid.y(top)
    };
    Tape tape = signOnly ? pruner.forSign(wider, box) : pruner.forValues(wider, box);
    int offset = row * grid.width() + column;
    if (tape.isConstant() && fill(offset, columns, rows, tape.constant())) {
      return;
    }
    if (size == side || (!signOnly && tape.isFullyPruned())) {
      // Where choices remain, each tile has a tape of its own, which is not worth fusing.
      Tape fused =
          signOnly || tape.hasChoices() ? tape : fusedTapes.of(tape, (long) columns * rows);
      for (int down = 0; down < rows; down += side) {
        for (int across = 0; across < columns; across += side) {
          evaluate(fused, column + across, row + down);
        }
      }
    } else {
      int half = size / 2;
      for (int quarter = 0; quarter < 4; quarter++) {
        square(tape, column + quarter % 2 * half, row + quarter / 2 * half, half);
      }
    }
  }

  private void evaluate(Tape tape, int column, int row) {
    int columns = Math.min(side, grid.width() - column);
    int rows = Math.min(side, band.rows() - row);
    int top = band.firstRow() + row;
    // A tile at the edge repeats its last voxels, which keeps it inside the box of its tape.
    for (int i = 0; i < side; i++) {
      tile.x[i] = grid.x(column + Math.min(i, columns - 1));
      tile.y[i] = grid.y(top + Math.min(i, rows - 1));
    }
    tile.offset = row * grid.width() + column;
    tile.columns = columns;
    tile.rows = rows;
    tile.outputs = evaluator.tile(tape, tile.x, tile.y);
    if (!tape.isSurelyFinite() && Outputs.sanitize(tile.outputs, side * side)) {
      metUndefined = true;
    }
    sink.store(tile);
  }

  private boolean fill(int offset, int columns, int rows, double value) {
    metUndefined |= !Double.isFinite(value);
    for (int row = 0; row < rows; row++) {
      if (!sink.fill(offset + row * grid.width(), columns, value)) {
        return false;
      }
    }
    return true;
  }
}
