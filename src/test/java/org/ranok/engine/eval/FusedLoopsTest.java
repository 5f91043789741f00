package org.ranok.engine.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.engine.graph.Arithmetic;
import org.ranok.engine.graph.LoopBody;
import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.fixtures.RandomFormulas;
import org.ranok.fixtures.Scripts;

/** Fused loops give the bits of the separate ones. */
class FusedLoopsTest {
  private static final int TRIALS = Integer.getInteger("ranok.trials", 250);
  private static final Band ALL = new Band(0, 75);
  private static final int VOXELS = 97 * 75;

  /** Compiles each shape at once, and counts the loops that it hands out. */
  private static final class EagerCompiler implements LoopCompiler {
    private final LoopCompiler compiler = new BytecodeLoops(0);
    private final Set<String> shapes = ConcurrentHashMap.newKeySet();

    @Override
    public boolean isWorthAsking(long operations) {
      return compiler.isWorthAsking(operations);
    }

    @Override
    public @Nullable Loop loopFor(String shape, long passes) {
      shapes.add(shape);
      return compiler.loopFor(shape, passes);
    }
  }

  private final EagerCompiler compiler = new EagerCompiler();

  @Test
  void randomFormulasHaveTheSameValuesAndSlopes() {
    RandomFormulas formulas = new RandomFormulas(11, true);
    for (int trial = 0; trial < TRIALS; trial++) {
      check(formulas.next(2 + trial % 3));
    }
    assertThat(compiler.shapes).hasSizeGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x + 2*y - 1 & 3 - x + y | x*y",
        "R_AND(1 - x*y, x + y, 0.6) | -x",
        "2 - HYPOT(x*y, x + y)/(1 + x^2)",
        "AT(x + y - SQRT(x*x + y*y), 1 - x*y, x - y)",
        "1e140*(x + y) & 1e-140*x*y & 1e20*(y - x)",
        "-(0*x*y) + 0*(x - y)"
      })
  void eachKindOfOperationIsFused(String formula) {
    check(formula);

    assertThat(compiler.shapes).isNotEmpty();
  }

  @Test
  void holesOfAChainShareTheirLoops() {
    check("INTERSECT((x - 3*SIN(i))^2 + (y - 3*COS(1.3*i))^2 - 0.01*(1 + i/100) FOR i = 1 TO 200)");

    assertThat(compiler.shapes).hasSizeBetween(1, 12);
  }

  @Test
  void aShapeIsCompiledOnlyAfterEnoughWork() {
    LoopBody body = new LoopBody();
    Arithmetic.MULTIPLY.write(body, body.input(0), body.input(1), 0, 0);
    LoopCompiler patient = new BytecodeLoops(1000);
    double[] out = new double[2];

    assertThat(patient.loopFor(body.shape(), 999)).isNull();
    patient
        .loopFor(body.shape(), 1)
        .run(out, new double[] {2, 3}, new double[] {5, 7}, null, null, body.numbers(), 2);

    assertThat(out).containsExactly(10, 21);
  }

  private void check(String formula) {
    double[][] plain = outputs(formula, LoopCompiler.NONE);
    double[][] fused = outputs(formula, compiler);
    for (int k = 0; k < plain.length; k++) {
      assertThat(Arrays.mismatch(fused[k], plain[k])).as("%s, output %d", formula, k).isEqualTo(-1);
    }
  }

  private static double[][] outputs(String formula, LoopCompiler loops) {
    Voxelizer usual =
        Scripts.voxelizer("RECTANGLE(-4, -4, 4, 4) RECTBMP(97, 75) RETURN " + formula);
    Voxelizer voxelizer =
        new Voxelizer(
            usual.function(), usual.grid(), Voxelizer.Approximation.EXACT, usual.workers(), loops);
    double[][] outputs = new double[4][VOXELS];
    voxelizer.valuesAndSlopes(ALL, Arrays.copyOf(outputs, 3));
    voxelizer.values(ALL, outputs[3]);
    return outputs;
  }
}
