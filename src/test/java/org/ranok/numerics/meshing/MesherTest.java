package org.ranok.numerics.meshing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.Model;
import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Samples;
import org.ranok.fixtures.Scripts;
import org.ranok.fixtures.StlFile;
import org.ranok.geometry.Point;
import org.ranok.geometry.Vector;
import org.ranok.language.compile.Program;
import org.ranok.support.math.Rect;
import org.w3c.dom.Document;

/** The STL files of bodies. */
class MesherTest {
  private static final String SPACE = "ARGUMENT x(2), y(2), z(2) RETURN ";
  private static final int TRIALS = Integer.getInteger("ranok.trials", 300) / 25;
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "SPHERE(0, 0, 0, 1.5); 4.5*PI; 2",
        "TORUS(0, 0, 0, 1.25, 0.5); 0.625*PI^2; 0",
        "CYLINDER(0, 0, 1, -1, 2); 3*PI; 2",
        "1; 64; 2",
        "z < 0; 32; 2",
        "CUBOID(-1, -1, -1, 0, 1, 1) | CUBOID(0, -1, -1, 1, 1, 1); 8; 2",
        "SPHERE(0, 0, 0, 1.5) & -SPHERE(0, 0, 0, 1); 19/6*PI; 4",
        "ROTATE_X(ROTATE_Z(CUBOID(-1, -1, -1, 1, 1, 1) & -CYLINDER(0, 0, 0.5, -2, 2), 0.4), 1); 8 - PI/2; 0",
        "SQRT(2.25 - x^2 - y^2 - z^2); 4.5*PI; 2",
        "SPHERE(0, 0, 0, 1.5) + 0*SQRT(x); 2.25*PI; 2",
        "REVOLVE(CONTOUR(-1.5, -1, 1.5, -1, 0, 1.5)); 1.875*PI; 2",
        "SPHERE(0, 0, 0, 1.5) & SPHERE(2, 0, 0, 1.5); 2/3*PI; 2"
      })
  void aBodyHasItsVolumeAndItsGenus(String body, String volume, int characteristic)
      throws IOException {
    StlFile mesh = mesh(body, 64);
    assertThat(mesh.volume()).isCloseTo(Scripts.value(volume, 0, 0), withinPercentage(1));
    assertThat(mesh.characteristic()).isEqualTo(characteristic);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "CUBOID(-1, -1, 0, 0, 0, 1) | CUBOID(0, 0, 0, 1, 1, 1); 2",
        "CUBOID(-1, -1, -1, 0, 0, 0) | CUBOID(0, 0, 0, 1, 1, 1); 2",
        "SPHERE(-1, 0, 0, 1) | SPHERE(1, 0, 0, 1); 8/3*PI",
        "x*y*z; 32",
        "z^2 - x^2 - y^2; 16/3*PI"
      })
  void partsThatTouchAreValid(String body, String volume) throws IOException {
    assertThat(mesh(body, 64).volume()).isCloseTo(Scripts.value(volume, 0, 0), withinPercentage(1));
  }

  @Test
  void aTurnedBoxHasItsCornersAndFewTriangles() throws IOException {
    Random random = new Random(19);
    for (int trial = 0; trial < TRIALS; trial++) {
      double a = random.nextInt(12) * (trial % 2 == 0 ? Math.PI / 12 : 0.1);
      double b = random.nextInt(12) * (trial % 3 == 0 ? Math.PI / 12 : 0.1);
      String body = "ROTATE_X(ROTATE_Z(CUBOID(-1, -1, -1, 1, 1, 1), " + a + "), " + b + ")";
      StlFile mesh = mesh(body, 24 + random.nextInt(40));
      for (int k = 0; k < 8; k++) {
        Point flat = new Point(2 * (k & 1) - 1, (k & 2) - 1).turned(a);
        Point side = new Point(flat.y(), k < 4 ? -1 : 1).turned(b);
        assertThat(mesh.distanceToAVertex(new Vector(flat.x(), side.x(), side.y())))
            .as(body)
            .isLessThan(2e-3);
      }
      assertThat(mesh.characteristic()).as(body).isEqualTo(2);
      assertThat(mesh.triangles.size()).as(body).isLessThan(400);
    }
  }

  @Test
  @Tag("slow")
  void randomCompositionsAreValidAndHaveTheSampledVolume() throws IOException {
    Random random = new Random(20);
    for (int trial = 0; trial < TRIALS; trial++) {
      String body = "SPHERE(0, 0, 0, 1) | " + part(random);
      for (int k = 0; k < 3; k++) {
        body = "(" + body + ")" + (k == 1 ? " & -" : " | ") + part(random);
      }
      Program program = Scripts.compile(SPACE + body);
      int slices = 400;
      double volume =
          IntStream.range(0, slices)
              .mapToDouble(
                  k -> {
                    Voxelizer voxels =
                        Scripts.voxelizer(program)
                            .of(program.function().slicedAt(-2 + 4 * (k + 0.5) / slices).model())
                            .on(new Grid(new Rect(-2, -2, 2, 2), 160, 160));
                    byte[] tones = new byte[160 * 160];
                    voxels.mask(new Band(0, 160), tones);
                    return IntStream.range(0, tones.length)
                            .filter(i -> tones[i] == (byte) Voxelizer.INSIDE)
                            .count()
                        * 64.0
                        / tones.length
                        / slices;
                  })
              .sum();
      assertThat(mesh(body, 72).volume()).as(body).isCloseTo(volume, withinPercentage(1));
    }
  }

  @Test
  void evenNoiseIsValid() throws IOException {
    for (int size = 5; size < 20; size += 4) {
      mesh("SIN(91*x*y + 3)*COS(77*y*z) + SIN(63*z*x + y)", size);
    }
  }

  @Test
  void aPrismStandsOnItsShape() throws IOException {
    assertThat(
            Run.withInput(
                    "RETURN BOX(0, 0, 20, 10) & -CIRCLE(5, 5, 2)",
                    "mesh",
                    "-",
                    "--extrude",
                    "0.01",
                    "-o",
                    folder.resolve("a.stl"))
                .succeeded()
                .out())
        .contains("parts      1");
    StlFile mesh = new StlFile(folder.resolve("a.stl")).checkValid("a prism");
    assertThat(mesh.volume()).isCloseTo(2 - 0.04 * Math.PI, withinPercentage(0.1));
    assertThat(mesh.characteristic()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CUBOID(-1, -1, 1.5, 1, 1, 1.501)",
        "SPHERE(1.5, 1.5, 1.5, 0.005)",
        "ROTATE_X(ROTATE_Y(CUBOID(-1.5, -1.5, 0, 1.5, 1.5, 0.02), 0.5), 0.7)"
      })
  void whatIsThinnerThanACellIsSaidToBeLost(String thin) {
    assertThat(
            Run.withInput(
                    SPACE + "SPHERE(0, 0, 0, 1) | " + thin,
                    "mesh",
                    "-",
                    "--size",
                    "64",
                    "-o",
                    folder.resolve("a.stl"))
                .succeeded()
                .err())
        .contains("thinner than a cell");
  }

  @Test
  void whatCannotBeMeshedSaysWhy() {
    Path out = folder.resolve("a.stl");
    Run.withInput("RETURN CIRCLE(0, 0, 1)", "mesh", "-", "-o", out).failed(1, "--extrude");
    Run.withInput(SPACE + "-1 - z^2", "mesh", "-", "-o", out).failed(1, "no body");
    Run.withInput("ARGUMENT x, y, z RETURN SPHERE(5e5, 6.2e6, 0, 1)", "mesh", "-", "-o", out)
        .failed(1, "too far from the origin");
    Run.withInput(SPACE + "z", "mesh", "-", "-o", folder.resolve("a.png"))
        .failed(2, ".stl, .obj or .3mf");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theOtherFormatsHoldTheSameBody() throws Exception {
    Model cube = Model.compile("ARGUMENT x, y, z RETURN CUBOID(0, 0, 0, 1, 2, 3)");
    assertThat(cube.saveMesh(folder.resolve("a.obj"), 16)).isEmpty();
    cube.saveMesh(folder.resolve("a.3mf"), 16);
    assertThat(Samples.mesh(folder.resolve("a.obj")).box().corners())
        .containsExactly(new double[] {0, 0, 0, 1, 2, 3}, within(1e-6));
    try (ZipFile zip = new ZipFile(folder.resolve("a.3mf").toFile())) {
      Document model =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(zip.getInputStream(zip.getEntry("3D/3dmodel.model")));
      assertThat(
              List.of(
                  model.getElementsByTagName("vertex").getLength(),
                  model.getElementsByTagName("triangle").getLength(),
                  zip.size()))
          .containsExactly(8, 12, 3);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "SPHERE(0, 0, 0, 20) & HYPOT(x, y) > 17; 4898.6124; 4898.6124; 0",
        "CUBOID(-15, -15, -15, 15, 15, 15) & -SPHERE(0, 0, 0, 20); 2129.0582; 3357.965; 0",
        "TORUS(7, 0, 0, 3, 1); 59.21762641; 118.4352528; 7",
        "ROTATE_X(CUBOID(0, 0, 0, 1, 2, 3), 1); 6; 22; 0.5"
      })
  void aVolumeIsWithinItsError(String body, double volume, double surface, double centre) {
    JsonObject found =
        Run.withInput("ARGUMENT x, y, z RETURN " + body, "measure", "-", "--solid", "--json")
            .json();
    assertThat(found.get("volume_error").getAsDouble()).isLessThan(1e-4 * volume);
    assertThat(found.get("volume").getAsDouble())
        .isCloseTo(volume, within(found.get("volume_error").getAsDouble() + 1e-7 * volume));
    assertThat(found.get("surface").getAsDouble()).isCloseTo(surface, withinPercentage(0.1));
    assertThat(found.getAsJsonArray("centroid").get(0).getAsDouble())
        .isCloseTo(centre, within(1e-3));
  }

  private static String part(Random random) {
    DoubleSupplier place = () -> (random.nextInt(9) - 4) / 4.0;
    String body =
        switch (random.nextInt(4)) {
          case 0 -> "SPHERE(0, 0, 0, 0.75)";
          case 1 -> "CUBOID(-1, -0.5, -0.5, 1, 0.5, 1)";
          case 2 -> "CYLINDER(0, 0, 0.5, -1, 1)";
          default -> "TORUS(0, 0, 0, 1, 0.5)";
        };
    return "MOVE3(ROTATE_X(ROTATE_Y("
        + body
        + ", "
        + random.nextInt(3) * 0.4
        + "), "
        + random.nextInt(3)
        + "*PI/4), "
        + Scripts.list(place.getAsDouble(), place.getAsDouble(), place.getAsDouble())
        + ")";
  }

  private StlFile mesh(String body, int cells) throws IOException {
    Run.withInput(SPACE + body, "mesh", "-", "--size", cells, "-o", folder.resolve("a.stl"))
        .succeeded();
    return new StlFile(folder.resolve("a.stl")).checkValid(body + " at " + cells);
  }
}
