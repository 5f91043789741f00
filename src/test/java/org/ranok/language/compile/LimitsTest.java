package org.ranok.language.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ranok.engine.voxel.Band;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;

/** What lies below a limit works, and what lies above is refused by name. */
class LimitsTest {
  private static final int LONG = 100_000;

  @Test
  void longChainsOfTermsWork() {
    assertThat(Scripts.value("x" + " + y".repeat(LONG), 3, 4)).isEqualTo(3 + 4.0 * LONG);
    assertThat(Scripts.value("x" + "^1".repeat(LONG) + " + " + "-".repeat(LONG) + "y", 3, 4))
        .isEqualTo(7);
  }

  @Test
  @Tag("slow")
  void longChainsOfDefinitionsWorkWithTheirSlopes() {
    String chain =
        IntStream.range(0, LONG)
            .mapToObj(i -> "VAR w" + (i + 1) + " = w" + i + " + x*y\n")
            .collect(Collectors.joining());
    double[][] planes = new double[3][1];
    Scripts.voxelizer(
            "RECTANGLE(2, 3, 4, 5) RECTBMP(1, 1) VAR w0 = 0\n" + chain + "RETURN w" + LONG)
        .valuesAndSlopes(new Band(0, 1), planes);
    assertThat(planes).isDeepEqualTo(new double[][] {{12.0 * LONG}, {4.0 * LONG}, {3.0 * LONG}});
  }

  @Test
  @Tag("slow")
  void longChainsOfCallsWorkAndRepeatedCallsAreShared() {
    String chain =
        IntStream.range(0, LONG)
            .mapToObj(i -> "VAR f" + (i + 1) + "(a) = MAX(f" + i + "(a), f" + i + "(a)) + 1\n")
            .collect(Collectors.joining());
    assertThat(Scripts.value("VAR f0(a) = a\n" + chain + "RETURN f" + LONG + "(x)", 3, 4))
        .isEqualTo(3 + LONG);
  }

  @Test
  void manyResultsCanWaitAtOnce() {
    double[] values = new double[1];
    Scripts.voxelizer(
            "RECTANGLE(2, 3, 4, 5) RECTBMP(1, 1) RETURN SUM(x*y + i FOR i = 1 TO 20000) - SUM(x*y + (20001 - i) FOR i = 1 TO 19999)")
        .values(new Band(0, 1), values);
    assertThat(values[0]).isEqualTo(13);
  }

  @Test
  void bracketsGoAThousandDeep() {
    assertThat(Scripts.value("ABS(".repeat(1000) + "-x" + ")".repeat(1000), 3, 4)).isEqualTo(3);
    refused("RETURN " + "(".repeat(1001) + "x" + ")".repeat(1001), "the limit is 1,000");
  }

  @Test
  void filesThatIncludeEachOtherTwiceAreRefused(@TempDir Path folder) throws IOException {
    for (int k = 0; k <= 40; k++) {
      Files.writeString(
          folder.resolve(k + ".ranok"),
          ("INCLUDE \"" + (k + 1) + ".ranok\"\n").repeat(k < 40 ? 2 : 0) + " ".repeat(1000));
    }
    Run.of("check", folder.resolve("0.ranok")).failed(1, "the limit for a script is 16 MB");
  }

  @Test
  void whatIsTooLargeIsRefused() {
    refused(" ".repeat((16 << 20) + 1), "the limit for a script is 16 MB");
    refused("RETURN SUM(SIN(COS(SIN(x + i))) FOR i = 1 TO 1e6)", "5,000,000 operations");
    refused("RETURN SUM(SUM(1 FOR j = 1 TO 3e6) FOR i = 1 TO 3e6)", "5,000,000 operations");
    refused("RETURN FLOB(PARAMETRIC(t, 0, 1, t, t, 5e6))", "the limit is 5,000,000");
    refused("RETURN FLOB(ARC(0, 0, 1, 0, 1e300))", "the limit is 5,000,000");
    refused("RECTBMP(32769, 1) RETURN x", "32,768");
    refused("RETURN q\n".repeat(500), "Stopped after 100 errors");
  }

  private static void refused(String script, String cause) {
    Run.withInput(script, "check", "-").failed(1, cause);
  }
}
