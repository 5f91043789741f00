package org.ranok.frontend.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;
import org.ranok.fixtures.Read;
import org.ranok.support.text.Language;

/** Checks lessons, languages, window sizes and drafts in a real browser. */
@Tag("slow")
class ClassroomPageTest extends StudioInBrowser {
  @Test
  void aLessonIsMarkedAndRemembered() {
    browser.awaitText("#prose", "The sign is the shape");
    browser.awaitText("#verdict", "(3.4, 1) should be inside");
    browser.awaitText("#legend", "missing");
    assertThat(browser.find("#verdict").getText())
        .contains("(2, 1) should be inside", "(0, 0) should be outside");
    browser.setScript("RETURN BOX(0.5, -0.5, 3.5, 2.5)");
    browser.awaitText("#verdict", "27.3%");
    browser.setScript("RETURN CIRCLE(2, 1, 1.5)");
    browser.awaitText("#verdict", "is solved");
    browser.find("#next").click();
    browser.awaitText("#prose", "Lesson 2");
    browser.find("#next").click();
    browser.awaitText("#prose", "Lesson 3");
    assertThat(browser.find("#view").getDomProperty("value")).isEqualTo("field");
    browser.open(studio.address());
    browser.find("#open").click();
    browser.press("Lesson 1. The sign is the shape ✓");
    browser.await("the answer", () -> browser.script().equals("RETURN CIRCLE(2, 1, 1.5)"));
  }

  @Test
  void theSwitchTurnsEverythingRussian() {
    browser.setScript("RETURN 2x");
    browser.find("#settings summary").click();
    browser.find("#language [value=ru]").click();
    browser.await("the new page", () -> "Студия RANOK".equals(browser.driver.getTitle()));
    browser.awaitText("#prose", "Урок 1");
    browser.awaitText("#problems", "Исправить");
    assertThat(browser.script()).isEqualTo("RETURN 2x");
    assertThat(browser.driver.getPageSource()).doesNotContain("{{");
    browser.find("#show-reference").click();
    browser.find("#search").clear();
    browser.find("#search").sendKeys("конъюнкцию");
    browser.awaitText("#reference", "INTERSECT");
  }

  @Test
  void theBrowsersLanguageCountsUnlessOneWasAskedFor() {
    Map<String, Object> russian =
        browser.driver.executeCdpCommand(
            "Page.addScriptToEvaluateOnNewDocument",
            Map.of(
                "source",
                "Object.defineProperty(navigator, 'languages', {value: ['kk', 'ru-RU', 'en']})"));
    try (Studio english =
        Studio.start(
            folder, OptionalInt.of(0), Studio.DEFAULT_TIME_LIMIT, Optional.of(Language.ENGLISH))) {
      browser.open(studio.address());
      browser.awaitText("#verdict", "не решено");
      browser.open(english.address());
      browser.awaitText("#verdict", "not solved");
    } finally {
      browser.driver.executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", russian);
    }
  }

  @Test
  void reloadingOneTabKeepsTheTypingOfAnother() {
    openNewScript();
    browser.setScript("RETURN x // first");
    browser.awaitIdle();
    String first = browser.driver.getWindowHandle();
    browser.driver.switchTo().newWindow(WindowType.TAB);
    browser.open(studio.address());
    browser.setScript("RETURN y // second");
    browser.awaitIdle();
    browser.driver.close();
    browser.driver.switchTo().window(first);
    browser.open(studio.address());
    assertThat(browser.script()).endsWith("first");
    browser.find("#open").click();
    browser.find("#files h3 + button").click();
    browser.press("Discard them");
    browser.await("the other tab's typing", () -> browser.script().endsWith("second"));
  }

  @Test
  void aDraftOfVersionOneOpensWhole() throws IOException {
    String draft = Files.readString(Read.RESOURCES.resolve("format-1/draft.json"));
    browser.driver.executeScript(
        "const key = Object.keys(sessionStorage)[0].replace('open', 'draft'); sessionStorage.clear(); localStorage.clear(); localStorage.setItem(key, arguments[0])",
        draft);
    browser.open(studio.address());
    assertThat(browser.script())
        .isEqualTo(JsonParser.parseString(draft).getAsJsonObject().get("text").getAsString());
    assertThat(browser.find("#file").getText()).isEqualTo("mine.ranok not saved");
  }

  @Test
  void aFileThatChangesOnDiskIsOffered() throws IOException {
    Files.writeString(folder.resolve("a.ranok"), "RETURN x");
    browser.find("#open").click();
    browser.press("a.ranok");
    browser.awaitText("#file", "saved");
    browser.setScript("RETURN 2*x");
    Files.writeString(folder.resolve("a.ranok"), "RETURN y");
    browser.awaitText("#changed", "has changed on disk");
    browser.find("#reload").click();
    browser.await("the new text", () -> browser.script().equals("RETURN y"));
    browser.find("#open").click();
    browser.awaitText("#files", "a.ranok, ");
  }

  /** The sizes are those of a small projector, 1280 x 720 at 150%, and a phone. */
  @ParameterizedTest
  @CsvSource({"1024, 768, 330", "853, 480, 230", "375, 667, 230"})
  void thePictureIsUsableWithAToolOpen(int width, int height, int least) {
    browser.resize(width, height);
    browser.chooseTool("measure");
    browser.awaitText("#result-text", "12.566");
    assertThat(plotBox().get(2)).isGreaterThan(least);
    assertThat((Long) browser.driver.executeScript("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(width);
    assertThat(browser.find("#editor").getSize().height).isGreaterThan(70);
  }

  @Test
  void theSplitterTheTypeTheThemeAndPresentingChangeThePage() {
    int script = browser.find("#script").getSize().width;
    new Actions(browser.driver).dragAndDropBy(browser.find("#splitter"), -200, 0).perform();
    assertThat(browser.find("#script").getSize().width).isCloseTo(script - 200, within(8));
    browser.find("#settings summary").click();
    browser.find("#larger").click();
    browser.find("#dark").click();
    browser.open(studio.address());
    assertThat(browser.find("body").getCssValue("font-size")).isEqualTo("16.875px");
    assertThat(browser.find("body").getCssValue("background-color"))
        .isEqualTo("rgba(19, 24, 36, 1)");
    browser.setScript("CONSTANT r = 1 RETURN CIRCLE(0, 0, r)");
    browser.awaitIdle();
    browser.find("#present").click();
    assertThat(browser.find("#editor").isDisplayed()).isFalse();
    assertThat(browser.find("#sliders input").isDisplayed()).isTrue();
    assertThat(plotBox().get(2)).isGreaterThan(600);
    browser.find("#picture").sendKeys(Keys.ESCAPE);
    assertThat(browser.find("#editor").isDisplayed()).isTrue();
  }

  @Test
  void aSharedLinkHoldsTheScriptAloneAndReplacesNoWork() {
    String shared = "// <img src=x onerror=\"document.title='run'\"> Круг\nRETURN x";
    openNewScript();
    browser.setScript(shared);
    browser.find("#share").click();
    browser.await(
        "the link", () -> browser.find("#answer").getDomProperty("value").contains("#script"));
    String link = browser.find("#answer").getDomProperty("value");
    assertThat(link).doesNotContain("token", studio.address().split("=")[1]);
    browser.press("Cancel");
    browser.setScript("RETURN y // not saved");
    browser.awaitIdle();

    browser.open(link);
    browser.awaitText("#file-name", "shared.ranok");
    assertThat(browser.script()).isEqualTo(shared);
    assertThat(browser.driver.getTitle()).isEqualTo("RANOK studio");
    browser.open(link.substring(0, link.length() - 9));
    browser.awaitText("#question-text", "cut short");
    browser.press("Cancel");
    browser.find("#open").click();
    browser.awaitText("#files", "untitled.ranok");
    browser
        .driver
        .findElement(By.xpath("//dialog//button[starts-with(., 'untitled.ranok')]"))
        .click();
    browser.await("the earlier work", () -> browser.script().equals("RETURN y // not saved"));
  }
}
