package org.ranok.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;

/**
 * The ways to lose work that the studio and a published site have in common, tried in a real
 * browser.
 */
public interface KeepingWorkInPage {
  String SOLUTION = "RETURN CIRCLE(2, 1, 1.5)";

  /** It has the page open, with nothing stored. */
  Browser browser();

  String address();

  Path downloads();

  /** The part of a stored key by which version 1.1 told this folder or site from others. */
  String place();

  @Test
  default void anOlderTabDoesNotReplaceASolution() {
    Browser browser = browser();
    typeAndPause("RETURN x // older");
    String older = browser.driver.getWindowHandle();
    browser.driver.switchTo().newWindow(WindowType.TAB);
    browser.open(address());
    typeAndPause(SOLUTION);
    browser.awaitText("#lesson-title", "✓");
    browser.driver.close();
    browser.driver.switchTo().window(older);

    goToNextLessonAndBack();
    assertThat(browser.script()).isEqualTo(SOLUTION);
    browser.open(address());
    assertThat(browser.script()).isEqualTo(SOLUTION);
    assertThat(previews()).containsExactly(SOLUTION, "RETURN x // older");
  }

  @Test
  default void aSolutionIsRestoredAfterStartingAgain() {
    Browser browser = browser();
    String starter = browser.script();
    typeAndPause(SOLUTION);
    browser.find("#restart").click();
    goToNextLessonAndBack();
    assertThat(browser.script()).isEqualTo(starter);

    assertThat(previews()).containsExactly(starter.strip(), SOLUTION);
    browser.press("Restore this version");

    browser.await("the solution", () -> browser.script().equals(SOLUTION));
    assertThat(previews()).containsExactly(SOLUTION, starter.strip(), SOLUTION);
  }

  @Test
  default void aFixAppliesOnlyToTheTextThatItWasMadeFor() {
    Browser browser = browser();
    browser.setScript("RETURN 4 - 2x^2 - 3y^2");
    browser.find("#problems .fix");

    browser.driver.executeAsyncScript(
        """
        const fix = () => document.querySelector('#problems .fix')?.click();
        fix();
        setTimeout(() => { ace.edit('editor').navigateLeft(1); fix(); arguments[0](); }, 120);
        """);

    assertThat(browser.script()).isEqualTo("RETURN 4 - 2*x^2 - 3y^2");
  }

  @Test
  default void allWorkIsSavedAsOneFileAndReadBack() throws IOException {
    Browser browser = browser();
    Path file = downloads().resolve("my-work.ranok-work");
    typeAndPause("RETURN x // first");
    typeAndPause(SOLUTION);
    browser.awaitText("#lesson-title", "✓");
    browser.find("#show-history").click();
    browser.press("Save all my work");
    browser.await("the file", () -> Files.exists(file));
    reopenWith("{}");
    assertThat(browser.script()).isNotEqualTo(SOLUTION);

    browser.find("#chooser").sendKeys(file.toString());
    browser.awaitText("#question-text", "new to this browser: 2");
    browser.press("Cancel");

    assertThat(browser.script()).isEqualTo(SOLUTION);
    assertThat(previews()).containsExactly(SOLUTION, "RETURN x // first");
    Path key = Files.writeString(downloads().resolve("key.ranok"), SOLUTION);
    assertThat(Run.of("mark", key, file).succeeded().out()).startsWith("right");
    Files.delete(file);
  }

  @Test
  default void aFullStorageIsAnnounced() {
    Browser browser = browser();
    typeAndPause("RETURN x // " + "old ".repeat(200));
    typeAndPause("RETURN y");
    browser.driver.executeScript(
        "for (let n = 1 << 22, k = 0; n > 0; k++) try { localStorage.setItem('f' + k, 'x'.repeat(n)) } catch { n >>= 1 }");

    typeAndPause("RETURN -y");
    browser.awaitText("#storage", "oldest versions were removed");
    assertThat(browser.find("#file-state").getText()).contains("kept");
    typeAndPause("RETURN x // " + "new ".repeat(2000));

    browser.awaitText("#storage", "cannot keep your typing");
    assertThat(browser.find("#file-state").getText()).isEqualTo("not saved");
    typeAndPause("RETURN 1");
  }

  @Test
  default void whatTheReleasesStoredOpensWhole() throws IOException {
    Browser browser = browser();
    reopenWith(
        Files.readString(Read.RESOURCES.resolve("format-2/storage.json"))
            .replace("PLACE", place()));
    assertThat(browser.script()).isEqualTo("// Кронштейн\nRETURN BOX(0, 0, 2, 1)\n");

    browser.open(
        address().replaceAll("\\?.*", "")
            + Files.readString(Read.RESOURCES.resolve("format-1/link.txt")).strip());
    browser.await(
        "the link's script", () -> browser.script().equals("// Круг\nRETURN 4 - x^2 - y^2\n"));
    browser.find("#open").click();
    browser.awaitText("#files", "bracket.ranok");
    browser.press("Lesson 1. The sign is the shape ✓");

    browser.await("the answer", () -> browser.script().equals(SOLUTION + " // решено\n"));
    assertThat(previews())
        .containsExactly(SOLUTION + " // решено", "RETURN CIRCLE(2, 1, 1) // an older try");
  }

  default void typeAndPause(String text) {
    browser().setScript(text);
    LockSupport.parkNanos(1_100_000_000);
  }

  /** Opens the History panel, and leaves its oldest version chosen. */
  default List<String> previews() {
    browser().find("#show-history").click();
    browser().find("#history-dialog[open]");
    List<WebElement> rows = browser().driver.findElements(By.cssSelector("#versions button"));
    return rows.stream()
        .map(
            row -> {
              row.click();
              return browser().find("#preview").getText();
            })
        .toList();
  }

  private void goToNextLessonAndBack() {
    browser().find("#next").click();
    browser().awaitText("#prose", "Lesson 2");
    browser().find("#previous").click();
    browser().awaitText("#prose", "Lesson 1");
  }

  private void reopenWith(String items) {
    browser()
        .driver
        .executeScript(
            "localStorage.clear(); sessionStorage.clear(); for (const [key, value] of Object.entries(JSON.parse(arguments[0]))) localStorage.setItem(key, JSON.stringify(value))",
            JsonParser.parseString(items).toString());
    browser().open(address());
  }
}
