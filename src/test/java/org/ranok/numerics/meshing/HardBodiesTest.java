package org.ranok.numerics.meshing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.fixtures.Scripts;
import org.ranok.formats.mesh.MeshFormat;
import org.ranok.geometry.Box;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.MakeMesh;
import org.ranok.language.compile.Program;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;

/** Bodies with far tails, twists and domains come out whole in their automatic boxes. */
class HardBodiesTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 5})
  void aRodWithGaussianBeadsIsOnePart(int radius) {
    MakeMesh.Result rod =
        mesh(
            "HYPOT(y, z) < " + radius + " + SUM(EXP(-(x - 3*i)^2) FOR i = 1 TO 6) & 0 < x < 60",
            128);

    // Each bead adds 2r√π + √(π/2) to the integral of the squared radius, and two neighbours
    // overlap.
    double beads =
        12 * radius * Math.sqrt(Math.PI) + Math.sqrt(Math.PI / 2) * (6 + 10 * Math.exp(-4.5));
    assertThat(rod.mesh().shellVolumes()).hasSize(1);
    assertThat(rod.mesh().volume())
        .isCloseTo(Math.PI * (60 * radius * radius + beads), withinPercentage(1.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "AT(CUBOID(-10,-10,0, 10,10,40), x*COS(z/20) + y*SIN(z/20), y*COS(z/20) - x*SIN(z/20), z); 16000",
        "TORUS(0, 0, 0, 3, 1); 6*PI^2",
        "36*(x^2 + y^2) - (x^2 + y^2 + z^2 + 8)^2; 6*PI^2",
        "CYLINDER(0, 0, 1, 0, 2) & -SINH(x); PI",
        "1 + ABS(SQRT(4 - x^2 - y^2 - z^2)); 32*PI/3",
        "(LN(z)^2 + 1) & SPHERE(0, 0, 0, 3); 18*PI"
      })
  void theAutomaticBoxHoldsTheBodyWithoutAWarning(String formula, String volume) {
    MakeMesh.Result found = mesh(formula, 64);

    assertThat(found.warnings()).isEmpty();
    assertThat(found.mesh().volume()).isCloseTo(Scripts.value(volume, 0, 0), withinPercentage(0.5));
  }

  @Test
  void theEdgeOfADomainIsAsSharpAsAFace() {
    MakeMesh.Result cut = mesh("CUBOID(0, 0, 0, 2, 2, 2) + 0*SQRT(5 - x - y - z)", 32);

    assertThat(cut.mesh().volume()).isCloseTo(8 - 1 / 6.0, withinPercentage(1e-4));
  }

  @Test
  void aBranchThatIsNotTakenHasNoDomain() {
    MakeMesh.Result cube = mesh("CUBOID(-1, -1, -1, 1, 1, 1) & IF(x > 0, 1 + SQRT(x), 1)", 32);

    assertThat(cube.mesh().volume()).isCloseTo(8, withinPercentage(1e-4));
  }

  @Test
  void anUndefinedCavityThatIsLostIsReported() {
    MakeMesh.Result cube =
        mesh("CUBOID(-3, -3, -3, 3, 3, 3) + 0*SQRT(-SPHERE(1.1, 0.3, 0.7, 0.01))", 32);

    assertThat(Scripts.texts(cube.warnings())).singleElement().asString().contains("was lost near");
  }

  @Test
  void theFragmentsOfAThinRodDoNotSettleTheVolume() {
    String body = "CYLINDER(0, 0, 2, -2, -1) | CYLINDER(0, 0, 0.05, 0, 4)";
    String turned = "MOVE3(ROTATE_X(ROTATE_Z(" + body + ", 0.7), 0.4), 0.3, -0.2, 0.1)";

    SolidMeasures found =
        SolidMeasures.of(
            Scripts.function("ARGUMENT x, y, z RETURN " + turned),
            Box.ofCorners(-5, -5, -5, 5, 5, 5),
            Workers.of(2),
            Progress.NONE);

    assertThat(found.volume()).isCloseTo(4.01 * Math.PI, within(found.volumeError()));
  }

  private static MakeMesh.Result mesh(String formula, int cells) {
    Program program = Scripts.compile("ARGUMENT x, y, z\nRETURN " + formula);
    return new MakeMesh(
            program.function(),
            program.sampling(),
            BoxChoice.AUTO,
            cells,
            OptionalDouble.empty(),
            MeshFormat.OBJ)
        .run(Environment.local());
  }
}
