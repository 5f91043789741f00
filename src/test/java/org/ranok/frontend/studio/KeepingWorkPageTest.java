package org.ranok.frontend.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.ranok.fixtures.Browser;
import org.ranok.fixtures.KeepingWorkInPage;
import org.ranok.fixtures.Read;

/** The served studio loses no work, whatever happens to its files. */
@Tag("slow")
class KeepingWorkPageTest extends StudioInBrowser implements KeepingWorkInPage {
  @Override
  public Browser browser() {
    return browser;
  }

  @Override
  public String address() {
    return studio.address();
  }

  @Override
  public Path downloads() {
    return downloads;
  }

  @Override
  public String place() {
    return ((String) browser.driver.executeScript("return Object.keys(sessionStorage)[0]"))
        .replace("ranok open ", "");
  }

  @Test
  void mineIsBackAndNotSavedAfterTheFileHasChanged() throws IOException {
    Path file = openFile("a.ranok", "RETURN x");
    Files.writeString(file, "RETURN y");
    browser.awaitText("#changed", "has changed on disk");
    browser.find("#keep-mine").click();

    browser.open(address());

    assertThat(browser.script()).isEqualTo("RETURN x");
    assertThat(browser.find("#file-state").getText()).isEqualTo("not saved");
  }

  @Test
  void theTextOfADeletedFileIsKept() throws IOException {
    Files.delete(openFile("a.ranok", "RETURN x // the last copy"));

    openNewScript();
    browser.awaitText("#changed", "no longer on disk");
    browser.press("Discard them");
    browser.awaitText("#file-name", "untitled");

    openUnsaved("a.ranok");
    browser.await("the text", () -> browser.script().endsWith("the last copy"));
  }

  @Test
  void aLessonThatWasSavedAsAFileIsAskedAbout() {
    browser.find("#save-as").click();
    browser.press("Save");
    browser.await("saved", () -> browser.find("#file-state").getText().equals("saved"));
    typeAndPause("RETURN y");

    openNewScript();

    browser.awaitText("#question-text", "has changes that are not saved");
  }

  @Test
  void aSlowReplyGoesToItsOwnDocument() throws IOException {
    Path second = Files.writeString(folder.resolve("b.ranok"), "RETURN 2");
    Path first = openFile("a.ranok", "RETURN 1");
    browser.driver.executeScript(
        """
        const send = fetch;
        const held = new Promise((release) => { window.release = release; });
        window.fetch = async (address, request) => {
          const reply = await send(address, request);
          if (address.endsWith('/save')) await held;
          return reply;
        };
        """);
    browser.setScript("RETURN 11");
    browser.find("#save").click();
    browser.find("#open").click();
    browser.press("b.ranok");
    browser.press("Discard them");
    browser.await("the second file", () -> browser.script().equals("RETURN 2"));
    browser.driver.executeScript("release()");

    browser.setScript("RETURN 22");
    browser.find("#save").click();

    browser.await("saved", () -> browser.find("#file").getText().equals("b.ranok saved"));
    assertThat(first).hasContent("RETURN 11");
    assertThat(second).hasContent("RETURN 22");
  }

  @Test
  void aLinkWithoutTheTokenIsShownAndKept() throws IOException {
    browser.driver.executeScript("localStorage.clear(); sessionStorage.clear()");
    browser.driver.get(
        address().replaceAll("\\?.*", "")
            + Files.readString(Read.RESOURCES.resolve("format-1/link.txt")).strip());
    browser.awaitText("#shared-script", "RETURN 4 - x^2 - y^2");
    browser.awaitText("#problems", "find shared.ranok under Open");

    browser.open(address());
    openUnsaved("shared.ranok");

    browser.await("the script", () -> browser.script().startsWith("// Круг"));
  }

  private Path openFile(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    browser.find("#open").click();
    browser.press(name);
    browser.await("the file", () -> browser.find("#file").getText().equals(name + " saved"));
    return file;
  }

  private static void openUnsaved(String name) {
    browser.find("#open").click();
    browser.awaitText("#files", name + ", ");
    browser
        .driver
        .findElement(By.xpath("//dialog[@open]//button[starts-with(., '" + name + ", ')]"))
        .click();
  }
}
