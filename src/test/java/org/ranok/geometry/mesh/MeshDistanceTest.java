package org.ranok.geometry.mesh;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Samples;
import org.ranok.fixtures.Scripts;
import org.ranok.fixtures.StlFile;
import org.ranok.fixtures.TestMeshes;
import org.ranok.geometry.Vector;

/** Compares MESH with the known distances of simple bodies. */
class MeshDistanceTest {
  private static final String PLY_HEADER =
      "ply\nformat %s 1.0\ncomment a pyramid\nelement vertex 5\nproperty float x\nproperty float y\nproperty uchar red\nproperty double z\nelement face 5\nproperty list uchar int vertex_indices\nend_header\n";
  private static final double[][] PYRAMID = {{0, 0, 0}, {2, 0, 0}, {2, 2, 0}, {0, 2, 0}, {1, 1, 3}};
  private static final int[][] FACES = {{0, 1, 2, 3}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}};
  @TempDir Path folder;

  @Test
  void aCubeWoundAnyWayHasItsDistanceAndItsSlopes() throws IOException {
    ModelFunction cube = of(TestMeshes.cube(2, 3));
    for (int k = 0; k < 9 * 9 * 9; k++) {
      double[] at = {k % 9 / 2.0 - 1, k / 9 % 9 / 2.0 - 1, k / 81 / 2.0 - 1};
      double[] beyond = Arrays.stream(at).map(each -> Math.abs(each - 1) - 1).toArray();
      double distance =
          -Math.sqrt(Arrays.stream(beyond).map(each -> Math.pow(Math.max(0, each), 2)).sum())
              - Math.min(0, Arrays.stream(beyond).max().orElseThrow());
      assertThat(cube.formula().valueAt(at)).isCloseTo(distance, within(1e-12));
    }
    for (double x : new double[] {-0.5, 0, 0.25}) {
      assertThat(new PointEvaluator(cube.pointTape(3, Slopes.WITH)).at(x, 0.9, 1))
          .containsExactly(new double[] {x, 1, 0, 0}, within(1e-12));
    }
  }

  /** A cylinder is convex, so one that holds the corners holds the triangle. */
  @Test
  void eachTriangleLiesInTheCylindersOfAllItsNodes() {
    Mesh loose = new Mesh();
    for (double[] triangle : TestMeshes.torus(3, 1, 21)) {
      for (int k = 0; k < 9; k += 3) {
        loose.addCorner(triangle[k], triangle[k + 1], triangle[k + 2]);
      }
    }
    IndexedMesh mesh = new Shells(loose).mesh;
    TriangleTree tree = new TriangleTree(mesh);
    BoundingCylinders cylinders = new BoundingCylinders(tree, mesh);

    for (int leaf = tree.firstLeaf; leaf < 2 * tree.firstLeaf; leaf++) {
      for (int k = 3 * tree.start(leaf); k < 3 * tree.start(leaf + 1); k++) {
        Vector corner = mesh.corner(tree.order[k / 3], k % 3);
        for (int node = leaf; node >= TriangleTree.ROOT; node /= 2) {
          assertThat(cylinders.squaredDistance(node, corner)).isZero();
        }
      }
    }
    assertThat(cylinders.squaredDistance(tree.firstLeaf, new Vector(0, 0, 0))).isGreaterThan(1);
  }

  @Test
  void aCavityIsEmptyAndAnOverlapIsNot() throws IOException {
    Formula body =
        of(Stream.of(
                    TestMeshes.cube(4, 1),
                    moved(TestMeshes.cube(1, 1), 0.5),
                    moved(TestMeshes.cube(3, 2), 3),
                    moved(TestMeshes.cube(1, 1), 9))
                .flatMap(List::stream)
                .toList())
            .formula();
    assertThat(
            DoubleStream.of(0.25, 1, 2, 3.5, 5, 8, 9.5)
                .map(at -> body.valueAt(at, at, at))
                .toArray())
        .containsExactly(
            new double[] {0.25, -0.5, Math.sqrt(0.75), 0.5, 1, -Math.sqrt(3), 0.5}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"1, true", "2, true", "2.5, false"})
  void buriedFacesAreReportedAndAreNoHoles(double shift, boolean isBuried) throws IOException {
    List<double[]> both = new ArrayList<>(TestMeshes.cube(2, 1));
    for (double[] triangle : TestMeshes.cube(2, 1)) {
      both.add(
          IntStream.range(0, 9).mapToDouble(k -> triangle[k] + (k % 3 == 0 ? shift : 0)).toArray());
    }
    Files.writeString(folder.resolve("a.obj"), TestMeshes.obj(both));
    Files.writeString(folder.resolve("a.ranok"), "ARGUMENT x, y, z RETURN MESH(\"a.obj\")");
    String said = Run.of("check", folder.resolve("a.ranok")).succeeded().err();
    assertThat(said.contains("buried")).as(said).isEqualTo(isBuried);
    assertThat(said).doesNotContain("not closed");
  }

  /** Two skew segments span space, but bound nothing. */
  @ParameterizedTest
  @ValueSource(strings = {"f 1 1 2\nf 3 3 4", "f 1 5 2\nf 3 3 4"})
  void aMeshOfCollapsedTrianglesIsRefused(String faces) throws IOException {
    Files.writeString(
        folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nv 0 1e-9 0\n" + faces + "\n");
    Files.writeString(folder.resolve("a.ranok"), "ARGUMENT x, y, z RETURN MESH(\"a.obj\")");
    Run.of("check", folder.resolve("a.ranok")).failed(1, "encloses no solid");
  }

  @Test
  void smallHolesDoNotLetTheOutsideIn() throws IOException {
    List<double[]> ball = new ArrayList<>(TestMeshes.sphere(1, 24));
    for (int k = ball.size() - 100; k > 0; k -= 301) {
      ball.remove(k);
    }
    Formula body = of(ball).formula();
    Random random = new Random(3);
    for (int k = 0; k < 2000; k++) {
      Vector at = new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      assertThat(body.valueAt(at.toArray())).isCloseTo(1 - at.length(), within(0.01));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ascii", "binary_little_endian", "binary_big_endian"})
  void plyIsReadInEachForm(String form) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(2000)
            .order(form.contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
            .put(PLY_HEADER.formatted(form).getBytes(US_ASCII));
    for (double[] at : PYRAMID) {
      if (form.equals("ascii")) {
        bytes.put((at[0] + " " + at[1] + " 200 " + at[2] + "\r\n").getBytes(US_ASCII));
      } else {
        bytes.putFloat((float) at[0]).putFloat((float) at[1]).put((byte) 200).putDouble(at[2]);
      }
    }
    for (int[] face : FACES) {
      if (form.equals("ascii")) {
        bytes.put((face.length + Arrays.toString(face).replaceAll("\\D", " ")).getBytes(US_ASCII));
      } else {
        bytes.put((byte) face.length);
        Arrays.stream(face).forEach(bytes::putInt);
      }
    }
    Path file =
        Files.write(folder.resolve("a.ply"), Arrays.copyOf(bytes.array(), bytes.position()));
    assertThat(
            Scripts.function("ARGUMENT x, y, z RETURN MESH(\"a.ply\")", folder)
                .formula()
                .valueAt(1, 1, 0.25))
        .isCloseTo(0.25, within(1e-12));
    Files.write(file, Arrays.copyOf(bytes.array(), bytes.position() - 5));
    assertThatThrownBy(() -> Samples.mesh(file)).hasMessageContaining("cut short");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "20mm-xyz-cube.stl",
        "HalfDonut_binary.stl",
        "angle_block.STL",
        "multibody.stl",
        "quadknot.obj"
      })
  @Tag("slow")
  void aPublicMeshGoesInAndOutWithItsVolume(String name) throws IOException {
    Path file = Scripts.publicData(name);
    Mesh given = Samples.mesh(file);
    // The two convex parts of multibody are wound any way; its volume is that of the cones from
    // their centres.
    double volume =
        name.equals("multibody.stl")
            ? 0.0074232
            : IntStream.range(0, given.triangles())
                .mapToDouble(
                    t ->
                        given
                                .corner(3 * t)
                                .cross(given.corner(3 * t + 1))
                                .dot(given.corner(3 * t + 2))
                            / 6)
                .sum();
    Run.withInput(
            "ARGUMENT x, y, z RETURN MESH(\"" + file.toString().replace('\\', '/') + "\")",
            "mesh",
            "-",
            "--size",
            "96",
            "-o",
            folder.resolve("out.stl"))
        .succeeded();
    assertThat(new StlFile(folder.resolve("out.stl")).volume())
        .isCloseTo(volume, withinPercentage(1));
  }

  private ModelFunction of(List<double[]> triangles) throws IOException {
    Files.writeString(folder.resolve("a.obj"), TestMeshes.obj(triangles));
    return Scripts.function("ARGUMENT x, y, z RETURN MESH(\"a.obj\")", folder);
  }

  private static List<double[]> moved(List<double[]> triangles, double by) {
    return triangles.stream()
        .map(triangle -> Arrays.stream(triangle).map(each -> each + by).toArray())
        .toList();
  }
}
