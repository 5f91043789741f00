package org.ranok.jobs.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.ranok.Model;
import org.ranok.Style;
import org.ranok.fixtures.Approved;
import org.ranok.fixtures.Browser;
import org.ranok.fixtures.Programs;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;
import org.ranok.formats.PngInput;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.ViewOptions;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Export;
import org.ranok.jobs.service.Render;
import org.ranok.jobs.service.SceneFile;
import org.ranok.language.compile.Program;
import org.ranok.support.io.FileNames;

/** Overlays, labels, vector files and animations. */
class FiguresTest {
  private static final String DISCS =
      "RECTANGLE(-2, -2, 2, 2) RECTBMP(200, 200) CONSTANT r = 1 FUNCTION A = CIRCLE(-0.5, 0, r) FUNCTION B = CIRCLE(0.5, 0, 1) RETURN A & B";
  private static final String MARKUP = "</text><script>alert(1)</script> & \"α\" Ж ]]>";
  @TempDir Path folder;

  @Test
  void aSizeThatStretchesThePictureIsPointedOut() {
    String script = "RECTANGLE(-3, -2, 3, 2) RETURN CIRCLE(0, 0, 1)";
    Path picture = folder.resolve("a.png");
    assertThat(Run.withInput(script, "render", "-", "--size", "192x108", "-o", picture).err())
        .contains("stretched", "192x128");
    assertThat(Run.withInput(script, "render", "-", "--size", "100x67", "-o", picture).err())
        .doesNotContain("stretched");
    assertThat(
            Run.withInput(
                    "CONSTANT r = 1 RETURN CIRCLE(0, 0, r)",
                    "render",
                    "-",
                    "--size",
                    "90x30",
                    "--animate",
                    "r=1:2:3",
                    "-o",
                    folder.resolve("a.gif"))
                .err())
        .containsOnlyOnce("stretched")
        .contains("90x90");
    assertThat(
            Run.withInput(script, "render", "-", "--size", "90x30", "-o", folder.resolve("a.svg"))
                .err())
        .contains("stretched");
    assertThat(
            Run.withInput(script, "render", "-", "--size", "90x30", "-o", folder.resolve("a.npy"))
                .err())
        .doesNotContain("stretched");
  }

  static Stream<Arguments> figures() {
    return Stream.of(
        Arguments.of(
            "operations.figure",
            "render scripts/operations.ranok --view flat --overlay A,B",
            "Three R-operations"),
        Arguments.of(
            "casteljau.figure",
            "render scripts/casteljau.ranok --view flat --axes --overlay arch --construction 0.4",
            "Кривая Безье, t = 0.4"),
        Arguments.of(
            "alpha.figure",
            "render scripts/alpha.ranok --view field --axes --size 510x340 --range -2,3 --levels -1,-0.5,0,1",
            "α = 0"),
        Arguments.of(
            "waves.levels",
            "contour scripts/waves.ranok --levels -0.5,0,0.5 --axes",
            "Level lines"),
        Arguments.of("ring.flat", "render scripts/ring.ranok --view flat --axes", ""));
  }

  @ParameterizedTest
  @MethodSource("figures")
  void eachHasAGoldenAndLooksTheSameAsSvg(String name, String command, String title)
      throws Exception {
    List<Object> arguments = new ArrayList<>(List.of(command.split(" ")));
    arguments.addAll(List.of("--title", title, "-o"));
    for (String file : List.of("a.png", "a.svg")) {
      Run.of(Stream.concat(arguments.stream(), Stream.of(folder.resolve(file))).toArray())
          .succeeded();
    }
    Approved.picture(name, PngInput.read(folder.resolve("a.png"), Integer.MAX_VALUE).toRaster());
    assertThat(Files.readString(folder.resolve("a.svg")).contains("<image"))
        .as("has a raster")
        .isEqualTo(!command.contains("flat"));
    Programs.assumeWorks("rsvg-convert", "--version");
    Programs.run(folder, "rsvg-convert", "a.svg", "-o", "b.png");
    assertThat(unlikeFraction(read("a.png"), read("b.png"))).isLessThan(0.01);
  }

  @Test
  void chromiumShowsTheSvgAndItsTextStaysText() throws IOException {
    Browser.assumeInstalled();
    for (String file : List.of("a.png", "a.svg")) {
      render(file, "--view", "flat", "--axes", "--overlay", "A,B", "--title", MARKUP);
    }
    BufferedImage raster = read("a.png");
    try (Browser browser = new Browser(raster.getWidth(), raster.getHeight(), folder)) {
      browser.driver.get(folder.resolve("a.svg").toUri().toString());
      assertThat(browser.driver.findElements(By.tagName("script"))).isEmpty();
      assertThat(browser.driver.findElements(By.tagName("text")))
          .extracting(text -> text.getDomProperty("textContent"))
          .contains(MARKUP, "A", "B");
      Files.write(folder.resolve("b.png"), browser.driver.getScreenshotAs(OutputType.BYTES));
    }
    assertThat(unlikeFraction(raster, read("b.png"))).isLessThan(0.02);
  }

  @Test
  void theFlatViewIsAFillOnWhiteOrOnNothing() throws IOException {
    render("a.png", "--view", "flat");
    render("b.png", "--view", "flat", "--transparent");
    assertThat(read("a.png").getRGB(5, 5)).isEqualTo(0xFFFFFFFF);
    assertThat(read("b.png").getRGB(100, 100)).isEqualTo(read("a.png").getRGB(100, 80));
    // The lens, and the outer half of its outline.
    double lens = 2 * Math.PI / 3 - Math.sqrt(3) / 2 + 4 * Math.PI / 3 / 50;
    assertThat(Arrays.stream(pixels(read("b.png"))).map(pixel -> pixel >>> 24).sum() / 255.0 / 2500)
        .isCloseTo(lens, within(0.02));
  }

  @Test
  void aRangeGivesAValueOneColourInAnyPicture() throws IOException {
    for (int factor = 1; factor <= 2; factor++) {
      Run.withInput(
              "RECTANGLE(0, 0, 1, 1) RECTBMP(100, 9) RETURN " + factor + "*(x + 0.005)",
              "render",
              "-",
              "--view",
              "field",
              "--range",
              "0,3",
              "-o",
              folder.resolve(factor + ".png"))
          .succeeded();
    }
    assertThat(read("1.png").getRGB(69, 4))
        .isEqualTo(read("2.png").getRGB(34, 4))
        .isNotEqualTo(read("2.png").getRGB(64, 4));
  }

  @Test
  void aGifHasTheFramesOfSeparatePictures() throws IOException {
    render("a.gif", "--view", "flat", "--animate", "r=0.5:1.5:3");
    render("n.png", "--view", "flat", "--animate", "r=0.5:1.5:3");
    List<Path> numbered;
    try (Stream<Path> files = Files.list(folder)) {
      numbered = files.filter(file -> FileNames.name(file).startsWith("n")).sorted().toList();
    }
    assertThat(numbered).hasSize(3);
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(folder.resolve("a.gif").toFile())) {
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).isEqualTo(3);
      for (int k = 0; k < 3; k++) {
        render("one.png", "--view", "flat", "--set", "r=" + (0.5 + 0.5 * k));
        assertThat(pixels(ImageIO.read(numbered.get(k).toFile())))
            .isEqualTo(pixels(read("one.png")));
        assertThat(unlikeFraction(reader.read(k), read("one.png"))).isZero();
      }
    }
  }

  @Test
  void framesShareOneColourScale() throws IOException {
    Run.withInput(
            "RECTANGLE(0, 0, 1, 1) RECTBMP(100, 9) CONSTANT k = 1 RETURN k*(x + 0.005)",
            "render",
            "-",
            "--view",
            "field",
            "--animate",
            "k=1:2:2",
            "-o",
            folder.resolve("a.png"))
        .succeeded();
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> frames = files.sorted().toList();
      assertThat(ImageIO.read(frames.get(0).toFile()).getRGB(69, 4))
          .isEqualTo(ImageIO.read(frames.get(1).toFile()).getRGB(34, 4));
    }
  }

  @Test
  void aDataFileIsReadOnceForAllFrames() throws IOException {
    Path data = Files.writeString(folder.resolve("line.csv"), "x,y\n0,0\n1,1\n2,0\n");
    Program program =
        Scripts.compile(
            "RECTBMP(40, 40) CONSTANT d = 1 RETURN d - DISTANCE(CURVES(\"line.csv\"))", folder);
    Files.delete(data);
    RenderOptions options =
        RenderOptions.of(View.FLAT).withAnimation(Optional.of(new Animation("d", 1, 2, 4)));
    assertThat(
            new Export(
                    new Render(program.function(), program.sampling(), options),
                    SceneFile.of(folder.resolve("a.png")))
                .run(Environment.local())
                .files())
        .hasSize(4)
        .allMatch(Files::exists);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"z=0:0.9:2; flat", "azimuth=0:90:2; solid"})
  void aSliceOrTheCameraMoves(String animation, String view) throws IOException {
    Run.withInput(
            "ARGUMENT x(2), y(2), z(2) RECTBMP(60, 60) RETURN 1 - x^2/3 - y^2 - z^2",
            "render",
            "-",
            "--view",
            view,
            "--animate",
            animation,
            "-o",
            folder.resolve("a.png"))
        .succeeded();
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> frames = files.sorted().toList();
      assertThat(
              unlikeFraction(
                  ImageIO.read(frames.get(0).toFile()), ImageIO.read(frames.get(1).toFile())))
          .isGreaterThan(0.05);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--overlay C; no function or curve 'C'",
        "--range 1,0 --view field; --range",
        "--range 0,1; field",
        "--construction 0.5 --overlay A; Bézier",
        "--animate q=0:1:3; q",
        "--animate r=0:1; NAME=FROM:TO:FRAMES",
        "--view mask --transparent; no background"
      })
  void whatCannotBeDrawnIsRefusedByName(String options, String cause) {
    Run run =
        Run.withInput(
            DISCS,
            Stream.concat(
                    Stream.of("render", "-", "-o", folder.resolve("a.png")),
                    Arrays.stream(options.split(" ")))
                .toArray());
    assertThat(run.status()).isPositive();
    run.failed(run.status(), cause);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theReplAndTheApiDrawTheSameFigure() throws IOException {
    render("a.png", "--view", "flat", "--axes", "--overlay", "A,B", "--title", "Two discs");
    Path script = Files.writeString(folder.resolve("a.ranok"), DISCS);
    Run.withInput(
            ":render "
                + folder.resolve("b.png")
                + " flat --axes --overlay A,B --title \"Two discs\"",
            "repl",
            script)
        .succeeded();
    Model.load(script)
        .save(
            folder.resolve("c.png"),
            Style.of(org.ranok.View.FLAT).withAxes().withOverlay("A", "B").withTitle("Two discs"));
    assertThat(pixels(read("b.png")))
        .isEqualTo(pixels(read("a.png")))
        .isEqualTo(pixels(read("c.png")));
  }

  @Test
  void aFramedPictureIsTimedDownToItsLastRow() {
    // Only the lowest 5 of the 512 rows are undefined, and the frame pushes them further down.
    Scene scene =
        Scripts.scene(
            Scripts.compile("RETURN SQRT(y + 4.9)"), RenderOptions.of(View.SHADE).withAxes(true));

    Timing.of(scene, Duration.ZERO, () -> 0);

    assertThat(scene.voxelizer().metUndefined()).isTrue();
  }

  @Test
  void aFractionalDepthIsRefused() {
    assertThatThrownBy(
            () -> new GivenOptions(ViewOptions.ALL, Map.of("bits", List.of("16.5")), Option::name))
        .hasMessageContaining("not 16.5");
  }

  private void render(String file, String... options) {
    Run.withInput(
            DISCS,
            Stream.concat(
                    Stream.of("render", "-", "-o", folder.resolve(file)), Arrays.stream(options))
                .toArray())
        .succeeded();
  }

  private BufferedImage read(String file) throws IOException {
    return ImageIO.read(folder.resolve(file).toFile());
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  /**
   * Of the pixels. Edges and letters are smoothed differently, so only a large difference counts.
   */
  private static double unlikeFraction(BufferedImage one, BufferedImage other) {
    assertThat(List.of(other.getWidth(), other.getHeight()))
        .containsExactly(one.getWidth(), one.getHeight());
    int[] a = pixels(one);
    int[] b = pixels(other);
    return IntStream.range(0, a.length)
            .filter(
                i ->
                    IntStream.of(0, 8, 16)
                        .anyMatch(
                            shift ->
                                Math.abs((a[i] >> shift & 0xFF) - (b[i] >> shift & 0xFF)) > 60))
            .count()
        / (double) a.length;
  }
}
