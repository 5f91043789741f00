package org.ranok.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.fixtures.Run;

/** A file that lost a part is said to be damaged, and is not taken for a file of another kind. */
class DamagedFilesTest {
  private static final String DISC = "RECTBMP(40, 40) RETURN CIRCLE(0, 0, 3)";
  private static final String DAMAGED = "cut short or damaged";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"svg", "dxf", "geojson", "csv"})
  void linesWithZerosInPlaceOfAPart(String extension) throws IOException {
    Path file = folder.resolve("a." + extension);
    Run.withInput(DISC, "contour", "-", "-o", file).succeeded();
    byte[] whole = Files.readAllBytes(file);
    int half = whole.length / 2;
    for (int[] part : new int[][] {{half, whole.length}, {half, half + 64}, {200, whole.length}}) {
      Files.write(file, filled(whole, part[0], part[1], 0));
      read("FLOB(CURVES(\"a." + extension + "\"))").failed(1, DAMAGED);
      Run.of("offset", file, "--distance", 1, "-o", folder.resolve("b.csv")).failed(1, DAMAGED);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"svg", "dxf"})
  void aDrawingThatIsHalvedOrEndsInOtherBytes(String extension) throws IOException {
    Path file = folder.resolve("a." + extension);
    Run.withInput(DISC, "contour", "-", "-o", file).succeeded();
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, filled(whole, whole.length / 2, whole.length, 1));
    read("FLOB(CURVES(\"a." + extension + "\"))").failed(1, DAMAGED);
    Files.write(file, Arrays.copyOf(whole, whole.length / 2));
    read("FLOB(CURVES(\"a." + extension + "\"))").failed(1, "cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.n1.png", "m.n3.png"})
  void anMImage(String name) throws IOException {
    Run.withInput(DISC, "render", "-", "--view", "m-images", "-o", folder.resolve("m.png"))
        .succeeded();
    byte[] whole = Files.readAllBytes(folder.resolve(name));
    int half = whole.length / 2;
    for (byte[] damaged :
        new byte[][] {Arrays.copyOf(whole, half), filled(whole, half, whole.length, 0)}) {
      Files.write(folder.resolve(name), damaged);
      read("MODEL(\"m.n1.png\")").failed(1, name + " is not a PNG picture, or is " + DAMAGED);
      Run.of("measure", folder.resolve("m.n1.png")).failed(1, DAMAGED);
    }
  }

  private Run read(String formula) throws IOException {
    return Run.of("check", Files.writeString(folder.resolve("a.ranok"), "RETURN " + formula));
  }

  private static byte[] filled(byte[] whole, int from, int to, int value) {
    byte[] bytes = whole.clone();
    Arrays.fill(bytes, from, to, (byte) value);
    return bytes;
  }
}
