package org.ranok.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.fixtures.Read;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Samples;
import org.ranok.fixtures.Scripts;
import org.ranok.fixtures.TestMeshes;
import org.ranok.geometry.mesh.Mesh;
import org.ranok.geometry.mesh.MeshHeightMaps;
import org.ranok.support.text.Failures;
import org.ranok.support.text.InputException;

/**
 * Damaged input gives a result or a diagnostic: never another exception, and never a hang.
 * -Dranok.trials=N runs it for longer.
 */
class FuzzTest {
  private static final int TRIALS = Integer.getInteger("ranok.trials", 400) / 2;
  private static final Duration TIME_LIMIT = Duration.ofSeconds(60);
  private static final List<String> PIECES =
      List.of(
          "(",
          ")",
          ",",
          ";",
          "\n",
          " ",
          "-",
          "=",
          "\"",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "/*",
          "//",
          "#",
          ".",
          "0",
          "-1",
          "1e308",
          "1e-320",
          "99999999999",
          "NaN",
          "null",
          "\\",
          "²",
          "𝑥",
          "х",
          "FOR",
          "TO",
          "RETURN",
          "FUNCTION",
          "x",
          "^",
          "&",
          "\u0000",
          "EMPTY",
          "f",
          "endloop");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void text(Samples sample) throws IOException {
    Path file = folder.resolve(sample.fileName);
    fuzz(sample.text.getBytes(UTF_8), file, () -> sample.read(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sample.fvm", "grey16.n1.png"})
  void model(String name) throws IOException {
    Path samples = Path.of("src/test/resources/format-1");
    for (int k = 2; k <= 4; k++) {
      Files.copy(samples.resolve("grey16.n" + k + ".png"), folder.resolve("grey16.n" + k + ".png"));
    }
    fuzz(
        Files.readAllBytes(samples.resolve(name)),
        folder.resolve(name),
        () -> Scripts.load(folder.resolve(name)));
  }

  @Test
  void binaryStl() throws IOException {
    Path file = folder.resolve("a.stl");
    fuzz(
        TestMeshes.binaryStl(TestMeshes.cube(1, 1)),
        file,
        () -> {
          Mesh mesh = Samples.mesh(file);
          mesh.checkNotFlat("a.stl");
          new MeshHeightMaps(mesh, 2, 8).silhouette();
        });
  }

  @Test
  void tgaAndBinaryGrid() throws IOException {
    byte[] tga = {0, 0, 11, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 2, 0, 8, 32, -125, 7, 3, 1, 2, 3, 4};
    fuzz(tga, folder.resolve("a.tga"), () -> Samples.heights(folder.resolve("a.tga")));
    Files.write(folder.resolve("a.bil"), new byte[12]);
    fuzz(
        "BYTEORDER M\nNROWS 2\nNCOLS 3\nSKIPBYTES 0\nTOTALROWBYTES 6\nULXMAP 1\nULYMAP 4\nXDIM 1\nYDIM 2"
            .getBytes(UTF_8),
        folder.resolve("a.hdr"),
        () -> Samples.heights(folder.resolve("a.bil")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "float-predictor.tif",
        "big-tiled.tif",
        "scaled.tif",
        "south-up.tif",
        "by-rows.npy",
        "grey.bmp",
        "turned.jpg",
        "grid.xyz"
      })
  @Tag("slow")
  void grid(String name) throws IOException {
    Path file = folder.resolve(name);
    fuzz(
        Files.readAllBytes(Read.RESOURCES.resolve("gdal/" + name)),
        file,
        () -> Samples.heights(file));
  }

  @Test
  void headersBesideAGrid() throws IOException {
    for (List<String> pair :
        List.of(List.of("float.flt", "float.hdr"), List.of("world.tif", "world.tfw"))) {
      Path grid =
          Files.copy(Read.RESOURCES.resolve("gdal/" + pair.get(0)), folder.resolve(pair.get(0)));
      fuzz(
          Files.readAllBytes(Read.RESOURCES.resolve("gdal/" + pair.get(1))),
          folder.resolve(pair.get(1)),
          () -> Samples.heights(grid));
    }
  }

  @Test
  void srtmTile() throws IOException {
    Path file = folder.resolve("N55E037.hgt");
    fuzz(new byte[2 * 1201 * 1201], file, () -> Samples.heights(file), TRIALS / 20);
  }

  @Test
  void replInput() {
    byte[] typed =
        "r = 2\nd(a) = r - a\nRSYSTEM(0.5)\nw = d(x) &\n y\n:at 1 2\n:explain w | -x\nr = 3 // expect (0, 1) = 1\n:undo\n:help SIN\n:list\n:check\n"
            .getBytes(UTF_8);
    Random random = new Random(71);
    for (int trial = 0; trial < TRIALS / 4; trial++) {
      String text = new String(mutated(typed, random), UTF_8);
      assertThat(Run.withInput(text, "repl").err()).as(text).doesNotContain("internal error");
    }
  }

  private static void fuzz(byte[] clean, Path file, Runnable read) throws IOException {
    fuzz(clean, file, read, TRIALS);
  }

  private static void fuzz(byte[] clean, Path file, Runnable read, int trials) throws IOException {
    Files.write(file, clean);
    read.run();
    Random random = new Random(clean.length);
    int refused = 0;
    for (int trial = 0; trial < trials; trial++) {
      byte[] bytes = mutated(clean, random);
      Files.write(file, bytes);
      try {
        assertTimeoutPreemptively(TIME_LIMIT, read::run);
      } catch (InputException diagnostic) {
        assertThat(diagnostic.getMessage()).isNotBlank();
        refused++;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(
            "trial " + trial + ", " + Failures.explain(e) + ": " + new String(bytes, UTF_8), e);
      }
    }
    assertThat(refused).isPositive();
  }

  private static byte[] mutated(byte[] clean, Random random) {
    byte[] bytes = clean;
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
      int at = random.nextInt(bytes.length);
      int kind = random.nextInt(12);
      int from = random.nextInt(bytes.length);
      byte[] inserted =
          kind < 4
              ? new byte[] {(byte) random.nextInt(256)}
              : kind < 8
                  ? PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8)
                  : kind < 9
                      ? Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + 20))
                      : new byte[0];
      int removed = kind < 4 ? 1 : kind == 11 ? bytes.length : random.nextInt(4);
      int rest = Math.min(bytes.length, at + removed);
      bytes =
          ByteBuffer.allocate(at + inserted.length + bytes.length - rest)
              .put(bytes, 0, at)
              .put(inserted)
              .put(bytes, rest, bytes.length - rest)
              .array();
    }
    return bytes;
  }
}
