package org.ranok;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.StudioClient;

/** An option means the same to the command line, the REPL, the studio and the API. */
class SameOptionsTest {
  private static final String BALL = "ARGUMENT x, y, z\nRETURN 1 - x^2 - y^2 - z^2";

  @TempDir Path folder;

  @Test
  void aGivenRectangleCutsABodyEverywhere() throws IOException, InterruptedException {
    double half = 2 * Math.PI / 3;
    Model cut = Model.compile(BALL).withRectangle(0, -2, 2, 2);

    assertThat(cut.measureBody().volume()).isCloseTo(half, within(1e-4));
    assertThat(volume(Run.withInput(BALL, "measure", "-", "--solid", "--rect", "0,-2,2,2")))
        .isCloseTo(half, within(1e-4));
    assertThat(volume(Run.withInput(BALL + "\n:measure solid --rect 0 -2 2 2")))
        .isCloseTo(half, within(1e-4));
    try (StudioClient studio = new StudioClient(folder)) {
      assertThat(
              studio.ask("volume", Map.of("text", BALL, "rect", List.of(0, -2, 2, 2))).toString())
          .contains("2.094");
    }

    cut.saveMesh(folder.resolve("api.obj"), 48);
    Run command =
        Run.withInput(
            BALL,
            "mesh",
            "-",
            "--rect",
            "0,-2,2,2",
            "--size",
            "48",
            "-o",
            folder.resolve("command.obj"));
    Run.withInput(BALL + "\n:mesh " + folder.resolve("repl.obj") + " 48 --rect 0,-2,2,2")
        .succeeded();
    assertThat(volume(command)).isCloseTo(half, within(0.05));
    assertSameFiles("obj");
  }

  @Test
  void aPrismStandsOnTheGivenRectangle() {
    String script = "RECTANGLE(-1, -1, 1, 1) RETURN CIRCLE(0, 0, 3)";

    Model.compile(script).withRectangle(-4, -4, 4, 4).savePrism(folder.resolve("api.obj"), 64, 2);
    Run command =
        Run.withInput(
            script,
            "mesh",
            "-",
            "--rect",
            "-4,-4,4,4",
            "--size",
            "64",
            "--extrude",
            "2",
            "-o",
            folder.resolve("command.obj"));
    Run.withInput(
            script
                + "\n:mesh "
                + folder.resolve("repl.obj")
                + " --size 64 --extrude 2 --rect -4,-4,4,4")
        .succeeded();

    assertThat(volume(command)).isCloseTo(18 * Math.PI, within(0.1));
    assertSameFiles("obj");
  }

  static Stream<Arguments> figures() {
    return Stream.of(
        Arguments.of(
            "--view|n1|--approximation|grid|--bits|16",
            Style.of(View.N1).withGridApproximation().withBits(16)),
        Arguments.of(
            "--title|a --b|--axes|--transparent",
            Style.of(View.SHADE).withTitle("a --b").withAxes().withTransparency()),
        Arguments.of(
            "--view|field|--range|-3,1|--levels|-1|--levels|0.5",
            Style.of(View.FIELD).withRange(-3, 1).withLevels(-1, 0.5)),
        Arguments.of(
            "--overlay|b|--construction|0.25",
            Style.of(View.SHADE).withOverlay("b").withConstruction(0.25)),
        Arguments.of(
            "--view|solid|--camera|10,20|--up|y|--box|0,0,0,2,2,2",
            Style.of(View.SOLID).withCamera(10, 20).withUp("y").withBox(0, 0, 0, 2, 2, 2)));
  }

  @ParameterizedTest
  @MethodSource("figures")
  void aFigureIsTheSameFile(String options, Style style) {
    String script =
        "ARGUMENT x, y, z\nCURVE b = BEZIER(0, 0, 1, 2, 2, 0)\nRETURN 1 - x^2 - y^2 - z^2\n";
    List<String> words = List.of((options + "|--size|40x40|--rect|-2,-2,2,2").split("\\|"));
    String typed =
        words.stream()
            .map(word -> word.contains(" ") ? '"' + word + '"' : word)
            .collect(Collectors.joining(" "));

    Model.compile(script)
        .withSize(40, 40)
        .withRectangle(-2, -2, 2, 2)
        .save(folder.resolve("api.png"), style);
    Run.withInput(
            script,
            Stream.concat(
                    Stream.of("render", "-", "-o", folder.resolve("command.png")), words.stream())
                .toArray())
        .succeeded();
    Run.withInput(script + ":render " + folder.resolve("repl.png") + " " + typed).succeeded();

    for (String other : List.of("command.png", "repl.png")) {
      assertThat(pixels(other)).as(other).isEqualTo(pixels("api.png"));
    }
  }

  @Test
  void aRectangleThatEqualsTheScriptsStillHoldsInAnAnimation() {
    String script = "CONSTANT r = 1 RECTANGLE(-r, -r, r, r) RETURN x - 0.5";
    Path frames = folder.resolve("a.png");

    Run.withInput(
            script,
            "render",
            "-",
            "--view",
            "mask",
            "--size",
            "12x12",
            "--rect",
            "-1,-1,1,1",
            "--animate",
            "r=1:3:2",
            "-o",
            frames)
        .succeeded();

    // From -1 to 1, a quarter of the columns have x > 0.5. From -3 to 3 it would be five of twelve.
    assertThat(Arrays.stream(pixels("a-002.png")).filter(colour -> colour == -1)).hasSize(3 * 12);
  }

  @Test
  void aCameraOnAPlaneViewIsRemarkedOn() {
    Model disc = Model.compile("RECTBMP(8, 8) RETURN 1 - x^2 - y^2");
    Path file = folder.resolve("a.png");

    assertThat(disc.save(file, Style.of(View.FIELD).withCamera(-55, 28).withAxes()))
        .singleElement()
        .asString()
        .contains("withCamera", "go with View.SOLID");
    assertThat(disc.save(file, Style.of(View.FIELD).withAxes())).isEmpty();
    Run.withInput("RETURN x", "render", "-", "--camera", "1,2").failed(2, "go with --view solid");
  }

  @Test
  void adviceNamesWhatTheFrontEndHas() throws IOException, InterruptedException {
    String slab = "ARGUMENT x(1), y(1), z(1) RETURN z";

    assertThat(Run.withInput(slab, "measure", "-", "--solid").err())
        .contains("--box gives another");
    assertThat(Model.compile(slab).measureBody().notes().toString())
        .contains("widen the ranges")
        .doesNotContain("--");
    try (StudioClient studio = new StudioClient(folder)) {
      assertThat(studio.ask("volume", Map.of("text", slab)).toString())
          .contains("widen the ranges")
          .doesNotContain("--");
      assertThat(
              studio
                  .send(
                      "picture",
                      Map.of("text", slab, "view", "field", "options", Map.of("levels", "a")))
                  .body())
          .contains("Level lines: needs")
          .doesNotContain("--");
    }
  }

  private static double volume(Run run) {
    return Double.parseDouble(run.succeeded().out().split("volume +")[1].split("\\s")[0]);
  }

  private void assertSameFiles(String extension) {
    assertThat(folder.resolve("command." + extension))
        .hasSameTextualContentAs(folder.resolve("api." + extension))
        .hasSameTextualContentAs(folder.resolve("repl." + extension));
  }

  private int[] pixels(String name) {
    try {
      BufferedImage image = ImageIO.read(folder.resolve(name).toFile());
      return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
