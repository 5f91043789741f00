package org.ranok.frontend.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.fixtures.Run;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.TextEncoding;

/** Checks the commands' options, exit statuses and files. */
class CommandLineTest {
  @TempDir Path folder;

  @Test
  void evalPrintsFullPrecisionAndTakesNegativePoints() {
    Run run =
        Run.withInput("RETURN SQRT(y)/x", "eval", "--at", "-3,1", "-2,4", "-", "--at", "1,-1")
            .succeeded();
    assertThat(run.out()).isEqualTo("-0.3333333333333333\n-1\nundefined\n");
    assertThat(run.err()).contains("stdin:1:8: warning: the value at (1, -1) is undefined");
  }

  @Test
  void evalTakesSettingsFunctionsAndSlices() {
    String script =
        "ARGUMENT x, y, Z CONSTANT a = 1, b = 2*a CONSTANT a = a + 1 FUNCTION w = b*x + a*Z";
    assertThat(
            Run.withInput(
                    script,
                    "eval",
                    "-",
                    "--function",
                    "w",
                    "--set",
                    "a=5",
                    "--set",
                    "z=-1",
                    "--at",
                    "1,0",
                    "1,0,2")
                .succeeded()
                .out())
        .isEqualTo("4\n22\n");
    JsonObject json =
        Run.withInput("RETURN 1 - x^2 - y^2", "eval", "-", "--at", "0.5,0.25", "--json").json();
    assertThat(json.get("slopes")).hasToString("[-1,-0.5]");
    assertThat(json.get("n4").getAsDouble()).isCloseTo(-0.6585046, within(1e-7));
  }

  @Test
  void picturesAndArraysHoldTheSameMask() throws IOException {
    for (String name : List.of("a.png", "a.bmp", "a.npy")) {
      Run.withInput(
              "RETURN SQRT(x)*y",
              "render",
              "-",
              "--view",
              "mask",
              "--size",
              "3x2",
              "--rect",
              "-1,-1,2,1",
              "-o",
              folder.resolve(name))
          .succeeded();
    }
    int[] wanted = {128, 255, 255, 128, 0, 0};
    for (String name : List.of("a.png", "a.bmp")) {
      assertThat(
              ImageIO.read(folder.resolve(name).toFile())
                  .getRaster()
                  .getSamples(0, 0, 3, 2, 0, (int[]) null))
          .isEqualTo(wanted);
    }
    byte[] npy = Files.readAllBytes(folder.resolve("a.npy"));
    assertThat(new String(npy, ISO_8859_1)).contains("'|u1'", "(2, 3)");
    assertThat(IntStream.range(128, npy.length).map(i -> npy[i] & 0xFF).toArray())
        .isEqualTo(wanted);
  }

  @Test
  void anArrayTallerThanABandIsWrittenInOrder() throws IOException {
    Run.withInput(
            "RECTANGLE(0, 0, 2048, 1100) RECTBMP(2048, 1100) RETURN x + 10000*y",
            "render",
            "-",
            "-o",
            folder.resolve("a.npy"))
        .succeeded();
    var values =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.npy")))
            .position(128)
            .slice()
            .order(ByteOrder.LITTLE_ENDIAN)
            .asDoubleBuffer();
    assertThat(values.capacity()).isEqualTo(2048 * 1100);
    assertThat(values.get(1090 * 2048 + 7)).isEqualTo(7.5 + 10000 * 9.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      rendr a; 2; did you mean render
      a.ranok; 2; ranok render a.ranok
      render; 2; FILE
      render RING --veiw mask; 2; did you mean --view
      render RING --view nice; 2; there is no view 'nice'
      render RING --size 0x5; 2; from 1 to the limit
      render RING --size big; 2; as in 800x600
      render RING --rect 0,0,0,1; 2; no width
      render RING --threads 0; 2; --threads
      render RING --set r; 2; NAME=VALUE
      render RING --set r=0,5; 2; decimal points
      render RING -o DIR/a.jpeg; 2; must end in
      render RING -o DIR/a.npy --view shade; 2; is a picture
      render RING -o DIR/a.png --bits 16; 2; only the views
      render RING RING2 -o DIR/a.png; 2; would both be written
      render RING --camera 1,2; 2; --view solid
      eval RING --at 1; 2; a point X,Y
      eval RING --at 0,5,0,5; 2; with a point
      render RING -o DIR/no/a.png; 1; there is no folder
      render RING -o DIR/a.png --set q=1; 1; it has R, r
      render RING -o DIR/a.png --function dsic; 1; did you mean disc
      render absent.ranok -o DIR/a.png; 1; no such file
      render scripts -o DIR/a.png; 1; is a folder
      descend RING --from 9,9; 1; outside the rectangle
      offset ISLANDS --distance 1,0 -o DIR/a.svg; 2; must be positive, not '0'
      offset ISLANDS --distance -1 -o DIR/a.svg; 2; --side
      offset ISLANDS --distance 1,5km -o DIR/a.svg; 2; a unit on every number
      offset ISLANDS --distance 1yd -o DIR/a.svg; 2; m, km or nmi
      studio absent --no-open; 1; there is no folder
      """)
  void aBadCallNamesItsCauseAndWritesNothing(String command, int status, String cause) {
    Run.of(
            Arrays.stream(command.split(" "))
                .map(
                    word ->
                        word.replace("RING2", "scripts/cam.ranok")
                            .replace("RING", "scripts/ring.ranok")
                            .replace("ISLANDS", "scripts/data/islands.csv")
                            .replace("DIR", folder.toString()))
                .toArray())
        .failed(status, cause);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Path map = Files.copy(Path.of("scripts/data/craters.png"), folder.resolve("moon.png"));
    Path script = Files.writeString(folder.resolve("moon.ranok"), "RETURN HEIGHT(\"moon.png\")");
    Run.of("render", script, "-o", folder).failed(1, "it is an input");
    Path other = Files.writeString(folder.resolve("other.ranok"), "RETURN HEIGHT(\"moon.png\")");
    Run.of("render", Files.writeString(script, "RETURN x"), other, "-o", folder)
        .failed(1, "it is an input");
    assertThat(map).hasSameBinaryContentAs(Path.of("scripts/data/craters.png"));
  }

  @Test
  void aFullDiskLeavesTheEarlierFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("a.png"), "earlier");
    OutputFile.Content failing =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> OutputFile.write(file, failing))
        .hasMessageEndingWith("a.png: no space left on device");
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("a.png");
  }

  @Test
  void benchReportsItsThreeTimes() {
    JsonObject json = Run.of("bench", "scripts/ring.ranok", "--view", "field", "--json").json();
    assertThat(json.keySet()).containsExactly("compile_ms", "first_ms", "best_ms");
    assertThat(json.get("best_ms").getAsDouble())
        .isBetween(0.0, json.get("first_ms").getAsDouble());
  }

  @Test
  void watchDrawsAgainWhenAnIncludedFileChangesAndOutlivesAnError() throws Exception {
    Path part = Files.writeString(folder.resolve("part.ranok"), "CONSTANT n = 1");
    Path script =
        Files.writeString(
            folder.resolve("a.ranok"), "INCLUDE \"part.ranok\" RECTBMP(n, 1) RETURN x");
    StringWriter err = new StringWriter();
    Streams streams =
        new Streams(
            InputStream.nullInputStream(),
            TextEncoding.DEFAULT_LEGACY,
            new PrintWriter(err),
            new PrintWriter(err),
            false);
    Thread watcher =
        new Thread(
            () ->
                Cli.run(streams, "render", script.toString(), "--watch", "-o", folder.toString()));
    watcher.start();
    try {
      List<String> edits = List.of("CONSTANT n = ", "CONSTANT n = 007");
      for (int round = 0; round <= edits.size(); round++) {
        for (int waited = 0;
            waited < 3000 && err.toString().split("Watching", -1).length < round + 2;
            waited++) {
          Thread.sleep(10);
        }
        if (round < edits.size()) {
          Files.writeString(part, edits.get(round));
        }
      }
    } finally {
      watcher.interrupt();
      watcher.join();
    }
    assertThat(err.toString()).contains("ends too early");
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isEqualTo(7);
  }
}
