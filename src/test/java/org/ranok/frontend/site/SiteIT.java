package org.ranok.frontend.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ranok.fixtures.Browser;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;
import org.ranok.fixtures.StlFile;
import org.ranok.jobs.help.Lesson;

/** Opens a published site from disk in a real browser. */
class SiteIT {
  private static final String DISC = "RETURN 1.5625 - (x - 0.5)^2 - y^2";
  private static final String KEY =
      "RECTANGLE(-2, -2, 2, 2) CONSTANT secret = 1.25 RETURN CIRCLE(0.5, 0, secret)";

  @TempDir static Path downloads;
  private static Browser browser;

  @TempDir Path folder;
  @TempDir Path site;

  @BeforeAll
  static void openBrowser() {
    Browser.assumeInstalled();
    browser = new Browser(1280, 720, downloads);
  }

  @AfterEach
  void forget() {
    browser.driver.executeScript("localStorage.clear(); sessionStorage.clear()");
  }

  @AfterAll
  static void closeBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void aLessonIsSolvedWithNoNetwork() throws IOException {
    browser.requests();
    publishAndOpen();
    browser.awaitText("#verdict", "not solved yet");
    browser.setScript(Lesson.all().get(0).key());
    browser.awaitText("#verdict", "Right.");
    browser.driver.navigate().refresh();
    browser.awaitText("#lesson-title", "✓");
    assertThat(browser.requests())
        .anyMatch(address -> address.endsWith("/engine.js"))
        .allMatch(address -> address.matches("(file|blob|data):.*"));
    try (Stream<Path> files = Files.walk(site)) {
      assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isLessThan(5_000_000);
    }
  }

  @Test
  @Tag("slow")
  void aTeachersExerciseIsMarkedByItsOutline() throws IOException {
    Path task =
        Files.writeString(
            folder.resolve("task.ranok"), "// A <b>disc</b>\n//\n// Match the outline.\nRETURN x");
    Path key = Files.writeString(folder.resolve("key.ranok"), KEY);
    publishAndOpen(folder, "--exercise", task + "=" + key);
    browser.awaitText("#prose", "A <b>disc</b>");
    assertThat(browser.script()).isEqualTo("RETURN x\n");
    browser.setScript(DISC);
    browser.awaitText("#verdict", "Right.");
    browser.setScript(DISC + " + 0.0005");
    browser.awaitText("#verdict", "not solved yet");
    browser.setScript("RETURN DISTANCE(CURVES(\"../exercises/0/outline.csv\"))");
    browser.awaitText("#problems", "outside the working folder");
  }

  @Test
  @Tag("slow")
  void aSlowScriptHoldsNothingUp() {
    publishAndOpen("--lang", "ru");
    browser.awaitText("#verdict", "не решено");
    browser.setScript("RETURN SUM(SIN(i*x*y + x) FOR i = 1 TO 200000)");
    browser.await(
        "work", () -> browser.find("body").getDomProperty("className").contains("awaits-picture"));
    browser.find("#open").click();
    browser.press("Закрыть");
    browser.setScript(Lesson.all().get(0).key());
    browser.awaitText("#verdict", "решено.");
  }

  @Test
  @Tag("slow")
  void workIsOpenedAndSavedAsFiles() throws IOException {
    publishAndOpen();
    String script = "// Круг\nRETURN 1 - DISTANCE(CURVES(\"line.csv\"))^2\n";
    Files.writeString(folder.resolve("mine.ranok"), script, Charset.forName("windows-1251"));
    Files.writeString(folder.resolve("line.csv"), "x,y\n0,0\n1,0\n");
    browser
        .find("#chooser")
        .sendKeys(folder.resolve("mine.ranok") + "\n" + folder.resolve("line.csv"));
    browser.awaitText("#file-name", "mine.ranok");
    browser.awaitIdle();
    assertThat(browser.script()).isEqualTo(script);
    assertThat(browser.find("#problems").getText()).isEqualTo("No problems.");

    browser.find("#save").click();
    browser.press("Save");
    browser.await("the file", () -> Files.exists(downloads.resolve("mine.ranok")));
    assertThat(downloads.resolve("mine.ranok")).usingCharset(UTF_8).hasContent(script);
  }

  @Test
  @Tag("slow")
  void theToolsAndTheDownloadsWork() throws IOException {
    Files.writeString(folder.resolve("disc.ranok"), "CONSTANT r = 1 RETURN r^2 - x^2 - y^2");
    publishAndOpen(folder);
    browser.find("#open").click();
    browser.press("disc.ranok");
    browser.awaitText("#file-name", "disc.ranok");
    browser.awaitIdle();
    browser.chooseTool("measure");
    browser.awaitText("#result-text", "3.14159");

    assertThat(ImageIO.read(download("png", "Picture (.png)").toFile()).getWidth())
        .isGreaterThan(600);
    assertThat(download("svg", "Vector picture (.svg)")).content().contains("<path");
    assertThat(ImageIO.read(download("gif", "Animation (.gif)", "Animation (.gif)").toFile()))
        .isNotNull();
    assertThat(
            new StlFile(download("stl", "Mesh to print (.stl)", "Mesh to print (.stl)")).volume())
        .isCloseTo(Math.PI, within(0.01));
    download("fvm", "Model (.fvm)");
    assertThat(Scripts.function("RETURN MODEL(\"disc.fvm\")", downloads).planeAt(0.5, 0).value())
        .isCloseTo(0.75, within(1e-3));
  }

  private static Path download(String extension, String... presses) {
    Path file = downloads.resolve("disc." + extension);
    browser.find("#download").click();
    for (String label : presses) {
      browser.press(label);
      LockSupport.parkNanos(200_000_000);
    }
    browser.await(file.toString(), () -> Files.exists(file));
    return file;
  }

  private void publishAndOpen(Object... options) {
    Run.of(Stream.concat(Stream.of("publish", "-o", site), Arrays.stream(options)).toArray())
        .succeeded();
    browser.open(site.resolve("index.html").toUri().toString());
  }
}
