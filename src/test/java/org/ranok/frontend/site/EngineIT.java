package org.ranok.frontend.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ranok.fixtures.Browser;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;
import org.ranok.fixtures.TestMeshes;
import org.ranok.formats.PngInput;
import org.ranok.frontend.studio.Request;
import org.ranok.frontend.studio.Routes;
import org.ranok.frontend.studio.ScriptDirectory;
import org.ranok.graphics.picture.Comparison;
import org.ranok.graphics.picture.Raster;
import org.ranok.jobs.service.Environment;
import org.ranok.language.syntax.Source;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.FileAccess;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.ScriptFinder;
import org.ranok.support.text.Language;

/** The engine in a browser's workers gives the answers that Java gives. */
class EngineIT {
  private static final Path SCRIPTS = Path.of("scripts");
  private static final Path GOLDEN = Path.of("tests-golden");

  /** Two workers share the questions. Each answer is its body in Base64. */
  private static final String ASK =
      """
      const [questions, done] = arguments;
      const answers = [];
      const engine = URL.createObjectURL(new Blob([`(${ranokEngine})()`]));
      let next = 0;
      const work = async (worker) => {
        for (const [name, text] of Object.entries(ranokFiles))
          worker.postMessage({name, bytes: Int8Array.from(atob(text), (c) => c.charCodeAt(0))});
        for (let k = next++; k < questions.length; k = next++) {
          const body = await new Promise((answer) => {
            worker.onmessage = ({data}) => data.status && answer(data.body);
            worker.postMessage(questions[k]);
          });
          answers[k] = btoa(Array.from(body, (byte) => String.fromCharCode(byte & 255)).join(''));
        }
        worker.terminate();
      };
      Promise.all([work(new Worker(engine)), work(new Worker(engine))]).then(() => done(answers));
      """;

  @TempDir static Path downloads;
  private static Browser browser;

  @TempDir Path folder;
  @TempDir Path site;

  @BeforeAll
  static void openBrowser() {
    Browser.assumeInstalled();
    browser = new Browser(800, 600, downloads);
    browser.driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(5));
  }

  @AfterAll
  static void closeBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  @Tag("slow")
  void everyExampleHasItsGoldenPicture() throws IOException {
    open(SCRIPTS);
    List<String> names =
        ScriptFinder.under(SCRIPTS, 2, FileAccess.anywhere()).stream()
            .map(file -> SCRIPTS.relativize(file).toString().replace('\\', '/'))
            .filter(name -> !name.matches("(homework|exercise|tutorial)/.*"))
            .toList();
    List<byte[]> pictures =
        ask(
            names.stream()
                .map(
                    name ->
                        question(
                            "picture",
                            name,
                            Source.read(SCRIPTS.resolve(name)).text(),
                            Language.ENGLISH))
                .toList());
    SoftAssertions all = new SoftAssertions();
    for (int k = 0; k < names.size(); k++) {
      Path golden =
          GOLDEN.resolve(
              "pictures/" + names.get(k).replace('/', '-').replace(".ranok", ".approved.png"));
      all.assertThat(
              Comparison.of(
                      PngInput.read(golden, Integer.MAX_VALUE).toRaster(),
                      raster(pictures.get(k)),
                      Comparison.DEFAULT_TOLERANCE)
                  .problem())
          .as(names.get(k))
          .isEmpty();
    }
    all.assertAll();
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  @Tag("slow")
  void everyApprovedDiagnosticHasTheSameText(Language language) {
    open(folder);
    List<Path> scripts =
        ScriptFinder.under(GOLDEN.resolve("diagnostics"), 1, FileAccess.anywhere()).stream()
            .filter(file -> FileNames.extension(file).equals("ranok"))
            .toList();
    List<Map<String, String>> questions =
        scripts.stream()
            .map(file -> question("analyse", "a.ranok", Source.read(file).text(), language))
            .toList();
    assertThat(questions).hasSizeGreaterThan(30);
    assertThat(texts(ask(questions)))
        .containsExactlyElementsOf(questions.stream().map(this::askJava).toList());
  }

  @Test
  @Tag("slow")
  void dataFilesAreReadAlikeOrRefusedByName() throws IOException {
    Path ring = SCRIPTS.resolve("ring.ranok");
    Run.of("render", ring, "--view", "m-images", "--size", "40x40", "-o", folder.resolve("m.png"))
        .succeeded();
    Run.of("render", ring, "--size", "40x40", "--view", "model", "-o", folder.resolve("m.fvm"))
        .succeeded();
    Run.of("render", ring, "--view", "field", "--size", "40x40", "-o", folder.resolve("h.npy"))
        .succeeded();
    Run.of("contour", ring, "-o", folder.resolve("c.geojson")).succeeded();
    Run.of(
            "offset",
            folder.resolve("c.geojson"),
            "--distance",
            "0.1",
            "--arcs",
            "-o",
            folder.resolve("c.dxf"))
        .succeeded();
    Run.of("contour", ring, "-o", folder.resolve("c.svg")).succeeded();
    Files.writeString(
        folder.resolve("c.csv"), "Точки\nx;y\n1,5;2,5\n3,5;4\n5;1\n", Charset.forName("IBM866"));
    Files.writeString(
        folder.resolve("c.wkt"), "POLYGON ((0 0, 2 0, 0 3, 0 0))", StandardCharsets.UTF_16);
    Files.writeString(folder.resolve("h.txt"), ("1,5 2,5 ".repeat(2000) + "\n").repeat(3));
    Files.writeString(folder.resolve("b.obj"), TestMeshes.obj(TestMeshes.cube(2, 1)));
    List<String> scripts =
        Stream.of(
                "MODEL(\"m.n1.png\")",
                "MODEL(\"m.fvm\")",
                "HEIGHT(\"h.npy\")",
                "HEIGHT(\"h.txt\")",
                "MESH(\"b.obj\")",
                "DISTANCE(CURVES(\"c.geojson\"))",
                "DISTANCE(CURVES(\"c.dxf\"))",
                "DISTANCE(CURVES(\"c.csv\"))",
                "DISTANCE(CURVES(\"c.wkt\"))",
                "DISTANCE(CURVES(\"c.svg\"))")
            .map(formula -> "ARGUMENT x, y, z RETURN " + formula)
            .toList();
    for (int k = 0; k < scripts.size(); k++) {
      Files.writeString(folder.resolve(k + ".ranok"), scripts.get(k));
    }
    assertThat(open(folder).err()).contains("c.svg: a published site cannot read SVG");
    List<String> answers =
        texts(
            ask(
                scripts.stream()
                    .map(script -> question("probe", "a.ranok", script, Language.ENGLISH))
                    .toList()));
    for (int k = 0; k < scripts.size() - 1; k++) {

      assertThat(answers.get(k)).as(scripts.get(k)).doesNotContain("error");
      assertThat(valueIn(answers.get(k)))
          .as(scripts.get(k))
          .isCloseTo(
              Scripts.function(scripts.get(k), folder).planeAt(0.3, 0.7).value(), within(1e-12));
    }
    assertThat(answers).last().asString().contains("cannot read SVG files");
  }

  /** TeaVM's own library gets each of these wrong. */
  @Test
  @Tag("slow")
  void numbersKeepTheirDigits() {
    open(folder);
    List<Map<String, String>> questions =
        Stream.of(
                "HYPOT(3e200*x/x, 4e200)",
                "HYPOT(3e-200*x/x, 4e-200)",
                "SINH(1e-20*x/x)",
                "TANH(1000*x)",
                "ROUND(0.49999999999999994*x/x)",
                "1.7976931348623157e308*x/x",
                "0.1 + 0.2*x/x",
                "8.41e21 + 0*x")
            .map(formula -> question("probe", "a.ranok", "RETURN " + formula, Language.ENGLISH))
            .toList();
    assertThat(texts(ask(questions)))
        .map(EngineIT::valueIn)
        .containsExactlyElementsOf(
            questions.stream().map(this::askJava).map(EngineIT::valueIn).toList());
  }

  private static double valueIn(String answer) {
    assertThat(answer).startsWith("{\"value\"");
    return JsonParser.parseString(answer).getAsJsonObject().get("value").getAsDouble();
  }

  private Run open(Path scripts) {
    Run run = Run.of("publish", scripts, "-o", site).succeeded();
    browser.open(site.resolve("index.html").toUri().toString());
    return run;
  }

  private static Map<String, String> question(
      String route, String name, String text, Language language) {
    return Map.of(
        "route",
        route,
        "language",
        language.code,
        "body",
        new Gson()
            .toJson(Map.of("name", name, "text", text, "view", "shade", "at", List.of(0.3, 0.7))));
  }

  private static List<byte[]> ask(List<Map<String, String>> questions) {
    return ((List<?>) browser.driver.executeAsyncScript(ASK, questions))
        .stream().map(answer -> Base64.getDecoder().decode((String) answer)).toList();
  }

  private String askJava(Map<String, String> question) {
    Routes routes =
        new Routes(new ScriptDirectory(Path.of("")), "", List.of(), Environment.local());
    return Language.find(question.get("language"))
        .orElseThrow()
        .during(
            () ->
                new String(
                    routes
                        .answer(
                            question.get("route"),
                            Request.parse(question.get("body")),
                            Progress.NONE)
                        .body(),
                    UTF_8));
  }

  private static List<String> texts(List<byte[]> answers) {
    return answers.stream().map(bytes -> new String(bytes, UTF_8)).toList();
  }

  private static Raster raster(byte[] bitmap) throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(bitmap));
    assertThat(image).as(() -> new String(bitmap, UTF_8)).isNotNull();
    Raster raster = new Raster(image.getWidth(), image.getHeight());
    Arrays.setAll(
        raster.pixels(), i -> image.getRGB(i % image.getWidth(), i / image.getWidth()) & 0xFFFFFF);
    return raster;
  }
}
