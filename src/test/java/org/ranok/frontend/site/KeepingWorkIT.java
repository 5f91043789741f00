package org.ranok.frontend.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ranok.fixtures.Browser;
import org.ranok.fixtures.KeepingWorkInPage;
import org.ranok.fixtures.Run;

/** A site that is opened from disk loses no work, even when it is published again or moves. */
@Tag("slow")
class KeepingWorkIT implements KeepingWorkInPage {
  @TempDir static Path downloads;
  private static Browser browser;

  @TempDir Path folder;
  private Path site;

  @BeforeAll
  static void openBrowser() {
    Browser.assumeInstalled();
    browser = new Browser(1280, 720, downloads);
  }

  @BeforeEach
  void openSite() {
    site = folder.resolve("1");
    Run.of("publish", "-o", site).succeeded();
    browser.open(address());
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

  @Override
  public Browser browser() {
    return browser;
  }

  @Override
  public String address() {
    return site.resolve("index.html").toUri().toString();
  }

  @Override
  public Path downloads() {
    return downloads;
  }

  @Override
  public String place() {
    return "(/an/earlier/address/)";
  }

  @Test
  void aCorrectedStarterReachesAStudentWhoOnlyLooked() throws IOException {
    forget();
    publishAndOpen(exercise("w1", "RETURN x // wrong"));

    publishAndOpen(exercise("w1", "RETURN x // corrected"));

    assertThat(browser.script()).contains("corrected");
  }

  @Test
  void twoTasksOfOneNameAndShapeAreTwoExercises() throws IOException {
    forget();
    publishAndOpen(exercise("w1", "RETURN 1"));
    typeAndPause("RETURN x // the first answer");

    publishAndOpen(exercise("w1", "RETURN 1"), exercise("w2", "RETURN 2"));

    assertThat(browser.script()).contains("the first answer");
    browser.find("#next").click();
    browser.awaitText("#prose", "Task w2");
    assertThat(browser.script()).isEqualTo("RETURN 2\n");
  }

  @Test
  void draftsAreOfferedAtTheSitesNewAddress() throws IOException {
    browser.find("#open").click();
    browser.press("New script");
    browser.awaitText("#file-name", "untitled");
    typeAndPause("RETURN y // mine");

    site = Files.move(site, folder.resolve("2"));
    browser.open(address());
    browser.find("#open").click();
    browser.find("#files h3 + button").click();

    browser.await("the draft", () -> browser.script().endsWith("mine"));
  }

  private String exercise(String week, String starter) throws IOException {
    Path place = Files.createDirectories(folder.resolve(week));
    Path task =
        Files.writeString(
            place.resolve("task.ranok"), "// Task " + week + "\n//\n// Draw a disc.\n" + starter);
    return "--exercise=" + task + "=" + Files.writeString(place.resolve("key.ranok"), SOLUTION);
  }

  private void publishAndOpen(String... exercises) {
    Run.of(Stream.concat(Stream.of("publish", "-o", site), Arrays.stream(exercises)).toArray())
        .succeeded();
    browser.open(address());
  }
}
