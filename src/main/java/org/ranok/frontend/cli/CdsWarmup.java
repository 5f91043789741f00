package org.ranok.frontend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ranok.frontend.repl.Interactive;

/**
 * Runs the usual commands once on a small script. The launcher does this after a build, so that the
 * JVM can put their classes in a class data sharing (CDS) archive and start faster.
 */
public final class CdsWarmup {
  private static final String SCRIPT =
      """
      RECTBMP(64, 64)
      ARGUMENT x, y
      CONSTANT r = 2
      FUNCTION w = SQRT(x + 4) - MAX(SIN(y), r/x)
      RETURN -w & CIRCLE(0, 0, 4) | CONTOUR(0, 0, 1, 0, 0, 1)
      """;

  private CdsWarmup() {}

  public static void main(String[] arguments) throws IOException {
    Main.preloadInBackground();
    Path folder = Files.createTempDirectory("ranok");
    Path script = Files.writeString(folder.resolve("a.ranok"), SCRIPT);
    Path picture = folder.resolve("a.png");
    Streams real = Streams.ofProcess();
    Streams streams =
        new Streams(
            new ByteArrayInputStream("1 - x^2\n".getBytes(UTF_8)),
            real.inputCodePage(),
            real.out(),
            real.err(),
            false);
    for (String view : List.of("shade", "mask", "field", "model")) {
      Cli.run(
          streams, "render", script.toString(), "--view", view, "--axes", "-o", picture.toString());
    }
    Cli.run(streams, "eval", script.toString(), "--at", "1,1", "--json");
    Cli.run(streams, "check", script.toString());
    Cli.run(streams, "repl");
    Interactive.warmUp();
    for (Path made : List.of(script, picture, folder)) {
      Files.deleteIfExists(made);
    }
  }
}
