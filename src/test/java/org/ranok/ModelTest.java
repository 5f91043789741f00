package org.ranok;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public API. */
class ModelTest {
  @TempDir Path folder;

  @Test
  void theWorkedLocalFunction() {
    Model disc = Model.compile("RETURN 1 - x^2 - y^2");
    LocalFunction n = disc.localFunctionAt(0.5, 0.25);
    assertThat(disc.valueAt(0.5, 0.25)).isEqualTo(0.6875);
    assertThat(new double[] {n.n1(), n.n2(), n.n3(), n.n4()})
        .containsExactly(new double[] {0.5017178, 0.2508589, 0.5017178, -0.6585046}, within(1e-7));
    Model voxel = disc.withRectangle(0, 0, 1, 0.5).withSize(1, 1);
    assertThat(
            Stream.of(View.N1, View.N2, View.N3, View.N4)
                .map(view -> voxel.render(view).getRGB(0, 0) & 0xFF))
        .containsExactly(191, 159, 191, 44);
  }

  @Test
  void rowZeroIsTheTop() {
    BufferedImage mask = Model.compile("RETURN SQRT(x)*y").withSize(2, 2).render(View.MASK);
    assertThat(Arrays.stream(mask.getRGB(0, 0, 2, 2, null, 0, 2)).map(rgb -> rgb & 0xFF))
        .containsExactly(128, 255, 128, 0);
  }

  @Test
  void savesLoadsAndNeverOverwritesItsInput() {
    Path file = folder.resolve("disc.fvm");
    Model.compile("CONSTANT r = 1 RETURN r - x", Map.of("r", 3.0))
        .withSize(4, 4)
        .save(file, View.MODEL);
    Model stored = Model.load(file);
    assertThat(stored.valueAt(1, 1)).isCloseTo(2, within(1e-12));
    assertThatThrownBy(() -> stored.save(file, View.MODEL))
        .isInstanceOf(RanokException.class)
        .hasMessageContaining("it is an input");
  }

  @Test
  void faultsAndWarningsAreReadyToShow() {
    assertThatThrownBy(() -> Model.compile("RETURN 2x"))
        .isInstanceOf(RanokException.class)
        .hasMessageContaining("script:1:9: error: a * is missing");
    assertThatThrownBy(() -> Model.compile("RETURN x").withSize(0, 1))
        .isInstanceOf(RanokException.class);
    assertThat(Model.compile("RETURN X").warnings())
        .singleElement()
        .asString()
        .contains("'X' is taken as 'x'");
  }
}
