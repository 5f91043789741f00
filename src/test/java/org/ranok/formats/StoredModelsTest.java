package org.ranok.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.Plane;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;
import org.ranok.graphics.picture.MImage;
import org.ranok.language.compile.Program;
import org.ranok.support.math.Rect;

/** Stored models, their arithmetic, and the samples of each released format. */
class StoredModelsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/format-1");
  private static final String GRID = "RECTANGLE(-2, -1, 3, 2) RECTBMP(40, 30) ";

  @TempDir Path folder;

  /** The samples hold 1 − x² − y² on 8 × 6 voxels over −4..4 by −3..3. */
  @ParameterizedTest
  @CsvSource({
    "sample.fvm, 1e-12",
    "grey8.n1.png, 0.06",
    "grey16.n3.png, 3e-4",
    "colour24.n4.png, 1e-6"
  })
  void theSamplesOfFormatOneStillOpen(String name, double tolerance) {
    Program program = Scripts.load(SAMPLES.resolve(name));
    assertThat(program.sampling().grid()).isEqualTo(new Grid(new Rect(-4, -3, 4, 3), 8, 6));
    Plane plane = program.function().model().planeAt(0.7, -0.4);
    assertThat(new double[] {plane.value(), plane.slopeX(), plane.slopeY()})
        .containsExactly(new double[] {0.5 - 0.2 + 0.1, -1, 1}, within(tolerance));
    assertThat(program.function().model().planeAt(4.1, 0).isDefined()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a + b",
        "a - b",
        "a*b",
        "a/(9 + b)",
        "ABS(a)^1.5",
        "SQRT(b)",
        "a & b",
        "-a | b",
        "SIN(a) & MAX(a, b)",
        "BLEND_OR(a, b, 1, 1, 1)"
      })
  void storedArithmeticEqualsTheComposedFormula(String formula) {
    String a = "2 - x^2 - 3*y^2";
    String b = "SIN(2*x)*y + CONTOUR(0, 0, 2, 0, 1, 1.5)";
    store(GRID + "RETURN " + a, "a.fvm");
    store(GRID + "RETURN " + b, "b.fvm");
    double[][] composed =
        model(GRID + "FUNCTION a = MODEL(\"a.fvm\"), b = MODEL(\"b.fvm\") RETURN " + formula);
    double[][] direct = model(GRID + "FUNCTION a = " + a + ", b = " + b + " RETURN " + formula);
    for (int k = 0; k < 4; k++) {
      assertSame(composed[k], direct[k], 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 24})
  void mImagesComeBackWithinHalfATone(int bits) {
    String script = GRID + "RETURN SQRT(x + 1)/4 + y^2/9";
    Run.withInput(
            script,
            "render",
            "-",
            "--view",
            "m-images",
            "--bits",
            bits,
            "-o",
            folder.resolve("m.png"))
        .succeeded();
    double[][] back = model(GRID + "RETURN MODEL(\"m.n2.png\")");
    double[][] direct = model(script);
    for (int k = 0; k < 4; k++) {
      assertSame(back[k], direct[k], 2.0 / MImage.palette(bits));
    }
  }

  @Test
  void theFileIsAZipOfJsonAndAnArray() throws IOException {
    try (ZipFile zip =
        new ZipFile(
            store("RECTANGLE(0, 0, 1, 0.5) RECTBMP(1, 1) RETURN 1 - x^2 - y^2 // дом", "a.fvm")
                .toFile())) {
      assertThat(new String(zip.getInputStream(zip.getEntry("model.json")).readAllBytes(), UTF_8))
          .contains("\"version\":1", "\"rectangle\":[0,0,1,0.5]", "\"size\":[1,1]", "// дом");
      byte[] npy = zip.getInputStream(zip.getEntry("n.npy")).readAllBytes();
      assertThat(npy).hasSize(128 + 32);
      assertThat(new String(npy, 0, 128, ISO_8859_1))
          .startsWith(
              "\u0093NUMPY\1\0v\0{'descr': '<f8', 'fortran_order': False, 'shape': (4, 1, 1), }")
          .endsWith(" \n");
      assertThat(ByteBuffer.wrap(npy).order(ByteOrder.LITTLE_ENDIAN).getDouble(128 + 24))
          .isCloseTo(-0.6585046, within(1e-7));
    }
  }

  @Test
  void theExampleStepsAreStoredAsTheirScriptsSay() {
    for (String[] step : new String[][] {{"1-body", "body"}, {"2-dressed", "dressed"}}) {
      Path scripts = Path.of("scripts/stored");
      double[][] made =
          Scripts.localFunctions(
              Scripts.voxelizer(Scripts.load(scripts.resolve(step[0] + ".ranok"))));
      assertSame(
          Scripts.localFunctions(
              Scripts.voxelizer(Scripts.load(scripts.resolve(step[1] + ".fvm"))))[3],
          made[3],
          1e-9);
    }
  }

  @Test
  void badFilesAreNamed() throws IOException {
    byte[] good = Files.readAllBytes(SAMPLES.resolve("sample.fvm"));
    refused(Arrays.copyOf(good, good.length / 2), "cut short");
    refused("RETURN x".getBytes(UTF_8), "not a RANOK model");
    refused(zip("word/document.xml", ""), "an archive without model.json");
    refused(zip("model.json", "{\"format\": \"ranok-fvm\", \"version\": 2}"), "a newer RANOK");
    refused(
        zip(
            "model.json",
            "{\"format\": \"ranok-fvm\", \"version\": 1, \"rectangle\": [0,0,1,1], \"size\": [30000, 30000]}"),
        "limited to");
    good[good.length / 2] ^= 1;
    refused(good, "damaged");
    Files.copy(SAMPLES.resolve("grey8.n1.png"), folder.resolve("lone.n1.png"));
    Run.of("check", folder.resolve("lone.n1.png")).failed(1, "lone.n2.png: there is no such file");
  }

  private void refused(byte[] bytes, String cause) throws IOException {
    Run.of("eval", Files.write(folder.resolve("bad.fvm"), bytes), "--at", "0,0").failed(1, cause);
  }

  private static byte[] zip(String name, String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private Path store(String script, String name) {
    Run.withInput(script, "render", "-", "-o", folder.resolve(name)).succeeded();
    return folder.resolve(name);
  }

  private double[][] model(String script) {
    return Scripts.localFunctions(Scripts.voxelizer(Scripts.compile(script, folder)));
  }

  private static void assertSame(double[] found, double[] wanted, double tolerance) {
    DoubleUnaryOperator undefinedAsNine = n -> Double.isNaN(n) ? 9 : n;
    assertThat(Arrays.stream(found).map(undefinedAsNine).toArray())
        .containsExactly(Arrays.stream(wanted).map(undefinedAsNine).toArray(), within(tolerance));
  }
}
