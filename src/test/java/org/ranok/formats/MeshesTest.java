package org.ranok.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Slopes;
import org.ranok.fixtures.Read;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Samples;
import org.ranok.fixtures.Scripts;
import org.ranok.fixtures.TestMeshes;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.mesh.Mesh;
import org.ranok.geometry.mesh.MeshHeightMaps;
import org.ranok.support.concurrent.Cancelled;

/** Meshes in, solids out. */
class MeshesTest {
  private static final int SIZE = 64;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"sphere; z", "sphere; x", "sphere; y", "torus; z"})
  void aMeshComesBackWithinOneCell(String shape, String axis) throws IOException {
    boolean sphere = shape.equals("sphere");
    Run run =
        convert(
            TestMeshes.binaryStl(sphere ? TestMeshes.sphere(3, 60) : TestMeshes.torus(2, 1, 60)),
            axis);
    assertThat(run.out()).contains("overhangs  0%");
    PointEvaluator solid = solid();
    Random random = new Random(61);
    for (int trial = 0; trial < 20_000; trial++) {
      double[] p = random.doubles(3, -3.6, 3.6).toArray();
      double distance =
          sphere
              ? 3 - Math.sqrt(p[0] * p[0] + p[1] * p[1] + p[2] * p[2])
              : 1 - Math.hypot(Math.hypot(p[0], p[1]) - 2, p[2]);
      double value = solid.at(p)[0];
      assertThat(value).isNotNaN();
      if (Math.abs(distance) > 6.0 / SIZE) {
        assertThat(value > 0).as(Arrays.toString(p)).isEqualTo(distance > 0);
      }
    }
  }

  @Test
  void raysAlongEdgesAndThroughVerticesFindNoHoles() throws IOException {
    Run run = convert(TestMeshes.asciiStl(TestMeshes.cube(8, 16)).getBytes(UTF_8), "z", 8);
    assertThat(run.out()).contains("overhangs  0%");
    assertThat(run.err()).doesNotContain("warning");
    assertThat(PngInput.read(folder.resolve("m.upper.png"), 64).values()).containsOnly(65535);
    assertThat(PngInput.read(folder.resolve("m.lower.png"), 64).values()).containsOnly(0);
    assertThat(solid().at(0.01, 7.99, 7.99)[0]).isPositive();
  }

  @Test
  void anOverhangIsReportedWithABetterAxis() throws IOException {
    assertThat(convert(TestMeshes.binaryStl(TestMeshes.torus(2, 1, 30)), "x").err())
        .contains("two maps cannot hold", "--axis z is better");
  }

  @Test
  void aConcaveFaceKeepsItsNotch() throws IOException {
    Mesh mesh =
        Samples.mesh(
            Files.writeString(
                folder.resolve("a.obj"),
                "v 0 0 0\nv 2 1 0\nv 4 0 0\nv 2 4 0\nv 0 0 1\nf -5/1/1 -4//1 \\\n -3 -2"));
    double area =
        IntStream.range(0, mesh.triangles())
            .mapToDouble(
                t ->
                    Math.abs(
                        Polyline.through(
                                IntStream.range(0, 3)
                                    .mapToObj(
                                        k ->
                                            new Point(
                                                mesh.coordinate(t, k, 0), mesh.coordinate(t, k, 1)))
                                    .toList())
                            .signedArea()))
            .sum();
    assertThat(area).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({
    "HalfDonut_ascii.stl, 288",
    "HalfDonut_binary.stl, 288",
    "angle_block.STL, 704",
    "20mm-xyz-cube.stl, 260",
    "multibody.stl, 32",
    "negative_indices.obj, 12",
    "quadknot.obj, 2880"
  })
  void publicMeshesAreReadAndClosed(String name, int triangles) {
    Mesh mesh = Samples.mesh(Scripts.publicData(name));
    assertThat(mesh.triangles()).isEqualTo(triangles);
    assertThat(new MeshHeightMaps(mesh, 2, 100).singleHitFraction()).isLessThan(0.01);
  }

  @Test
  void faultsAreNamed() throws IOException {
    byte[] cube = TestMeshes.binaryStl(TestMeshes.cube(1, 1));
    String text = TestMeshes.asciiStl(TestMeshes.cube(1, 1));
    refused(Arrays.copyOf(cube, 400), "claims 12 triangles, but it holds 6");
    ByteBuffer.wrap(cube).putInt(80, -1);
    refused(cube, "claims 4,294,967,295 triangles");
    refused(text.substring(0, text.length() / 2).getBytes(UTF_8), "cut short");
    refused(
        "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 4".getBytes(UTF_8),
        "line 4: the index 4 is out of range");
    refused("v 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3".getBytes(UTF_8), "is flat");
    refused(new byte[0], "no triangles");
    assertThat(folder.resolve("m.ranok")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"1e60, a coordinate is too large", "nan, a coordinate is not a number"})
  void aBadCoordinateInPlyIsNamed(String x, String cause) throws IOException {
    Path file = plyTriangle(x);
    assertThatThrownBy(() -> Samples.mesh(file)).hasMessageContaining(cause);
  }

  @Test
  void readingPlyCanBeCancelled() throws IOException {
    Path file = plyTriangle("0");
    assertThat(Samples.mesh(file).triangles()).isEqualTo(1);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Samples.mesh(file)).isInstanceOf(Cancelled.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private Path plyTriangle(String firstX) throws IOException {
    return Read.written(
        folder,
        "a.ply",
        "ply⏎format ascii 1.0⏎element vertex 3⏎property double x⏎property double y⏎property double z⏎"
            + "element face 1⏎property list uchar int vertex_indices⏎end_header⏎"
            + firstX
            + " 0 0⏎1 0 0⏎0 1 0⏎3 0 1 2");
  }

  private void refused(byte[] bytes, String cause) throws IOException {
    Run.of("heightmap", Files.write(folder.resolve("bad.stl"), bytes), "-o", folder.resolve("m"))
        .failed(1, cause);
  }

  private Run convert(byte[] mesh, String axis) throws IOException {
    return convert(mesh, axis, SIZE);
  }

  private Run convert(byte[] mesh, String axis, int size) throws IOException {
    return Run.of(
            "heightmap",
            Files.write(folder.resolve("m.stl"), mesh),
            "--size",
            size,
            "--axis",
            axis,
            "-o",
            folder.resolve("m"))
        .succeeded();
  }

  private PointEvaluator solid() {
    return new PointEvaluator(
        Scripts.load(folder.resolve("m.ranok")).function().model().pointTape(3, Slopes.WITHOUT));
  }

  @ParameterizedTest
  @CsvSource({
    "cont.obj, ''",
    "end-solid.stl, ''",
    "padded.stl, 340 bytes",
    "zero-count.stl, but it holds 12"
  })
  void aCubeFromACarelessWriterIsRead(String name, String warning) {
    Run run =
        Run.of("heightmap", Read.RESOURCES.resolve("cases/meshes/" + name), "--info").succeeded();
    assertThat(run.out()).contains("triangles  12", "1 x 1 x 1");
    assertThat(run.err()).contains(warning).hasLineCount(warning.isEmpty() ? 0 : 1);
  }

  @Test
  void whatIsNoFaceIsNamed() throws IOException {
    Path file =
        Read.written(
            folder,
            "a.obj",
            "v 0 0 0⏎v 1 0 0⏎v 0 1 0⏎v 0 0 1⏎vn 0 0 1⏎f 1 2 3⏎f 1 2 4⏎l 1 2⏎surf 0 1");
    assertThat(Run.of("heightmap", file, "--info").succeeded().err())
        .contains("left out: lines (1), 'surf' (1)");
  }
}
