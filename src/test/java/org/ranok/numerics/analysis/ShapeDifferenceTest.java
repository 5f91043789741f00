package org.ranok.numerics.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.fixtures.Scripts;
import org.ranok.numerics.region.Region;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Rect;

/** Differences of shapes that are 0, infinite or undefined over an area. */
class ShapeDifferenceTest {
  private static final Rect RECT = new Rect(-5, -5, 5, 5);
  private static final Workers WORKERS = Workers.of(1);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x; MAX(x - 2, 0) + 0*SQRT(x + 4); 20; 0; 10
      x; 0*SQRT(x - 1); 40; 0; 60
      x - 3; IF(x > 4, 1/(0*x), x); 0; 30; 10
      IF(x > 4, 1/(0*x), x); x; 0; 10; 0
      """)
  void eachPartIsCountedOnce(
      String key, String answer, double missing, double extra, double undefined) {
    ModelFunction target = Scripts.function(key);
    Region.Areas own = Region.areas(target, RECT, 1e-3, WORKERS);

    ShapeDifference found =
        ShapeDifference.of(target, own, Scripts.function(answer), RECT, 1e-3, WORKERS);

    assertThat(new double[] {found.missing(), found.extra(), found.undefined()})
        .containsExactly(new double[] {missing, extra, undefined}, within(1e-3));
  }
}
