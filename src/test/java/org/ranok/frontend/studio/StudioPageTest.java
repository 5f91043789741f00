package org.ranok.frontend.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput;
import org.ranok.Model;
import org.ranok.fixtures.StlFile;
import org.ranok.graphics.picture.Colours;

/** Uses the studio's page in a real browser. */
class StudioPageTest extends StudioInBrowser {
  @BeforeEach
  void leaveLesson() {
    openNewScript();
  }

  @Test
  void aNewScriptIsFlatAndFollowsTyping() {
    assertThat(browser.find("#view").getDomProperty("value")).isEqualTo("flat");
    awaitBlueFraction(Math.PI * 9 / 100);
    browser.find("#editor .ace_content").click();
    new Actions(browser.driver)
        .keyDown(Keys.CONTROL)
        .sendKeys("a")
        .keyUp(Keys.CONTROL)
        .sendKeys("RETURN x > 2.5")
        .perform();
    awaitBlueFraction(0.25);
  }

  @Test
  void anOfferedFixEditsTheScript() {
    browser.setScript("RETURN 2x - 5");
    browser.awaitText("#problems", "Fix it");
    browser.find("#problems .fix").click();
    awaitBlueFraction(0.25);
    assertThat(browser.script()).isEqualTo("RETURN 2*x - 5");
  }

  @Test
  void enterEndsALineAndTabCompletes() {
    browser.setScript("");
    browser.driver.executeScript("ace.edit('editor').focus()");
    new Actions(browser.driver)
        .sendKeys("FUNCTION rect = x\nRETURN rect")
        .pause(400)
        .sendKeys("\n& circ")
        .pause(400)
        .sendKeys(Keys.TAB, "(")
        .perform();
    assertThat(browser.script()).isEqualTo("FUNCTION rect = x\nRETURN rect\n& CIRCLE(");
    browser.awaitText("#problems", "CIRCLE(cx, cy, r)");
  }

  @Test
  void aBrokenFileShowsNothingOfTheLastOne() throws IOException {
    Files.writeString(folder.resolve("broken.txt"), "RETURN (x +");
    browser.find("#open").click();
    browser.press("broken.txt");
    browser.awaitText("#problems", "never closed");
    assertThat(bluePixels()).isZero();
    assertThat(browser.driver.findElements(By.cssSelector("#sliders input"))).isEmpty();
  }

  @Test
  void aSliderRewritesItsNumberAndMovesTheShape() {
    browser.setScript(SQUARE + "CONSTANT edge = -2\nRSYSTEM(0)\nRETURN x < edge");
    awaitBlueFraction(0.25);
    browser.find("#sliders label:first-child input").sendKeys(Keys.END);
    browser.find("#sliders label:last-child input").sendKeys(Keys.END);
    awaitBlueFraction(1);
    assertThat(browser.script()).contains("CONSTANT edge = 5\nRSYSTEM(1)\n");
  }

  @Test
  void aControlPointCanBeDragged() {
    browser.setScript(SQUARE + "CONSTANT top = 0\nRETURN CONTOUR(-4, -4, 4, -4, 0, top)");
    awaitBlueFraction(0.25);
    int[] centre = plotCentre();
    new Actions(browser.driver)
        .moveToLocation(centre[0], centre[1])
        .clickAndHold()
        .moveByOffset(20, -30)
        .moveByOffset(20, -30)
        .release()
        .perform();
    Matcher moved =
        Pattern.compile("top = ([\\d.]+)\n.*-4, ([\\d.]+), top\\)").matcher(browser.script());
    assertThat(moved.find()).as(browser.script()).isTrue();
    double top = Double.parseDouble(moved.group(1));
    assertThat(top / Double.parseDouble(moved.group(2))).isCloseTo(1.5, within(0.15));
    awaitBlueFraction((4 + top) * 4 / 64);
    new Actions(browser.driver).keyDown(Keys.CONTROL).sendKeys("z").keyUp(Keys.CONTROL).perform();
    assertThat(browser.script()).endsWith("top = 0\nRETURN CONTOUR(-4, -4, 4, -4, 0, top)");
  }

  @Test
  void anErrorIsMarkedAsTextAndTheLastGoodPictureStays() {
    browser.setScript(SQUARE + "RETURN y");
    awaitBlueFraction(0.5);
    browser.setScript(SQUARE + "RETURN MODEL(\"<img id=injected src=x>\") + 2x");
    browser.awaitText("#problems", "<img id=injected src=x>");
    browser.awaitText("#problems", "a * is missing");
    assertThat(browser.find(".error-mark").isDisplayed()).isTrue();
    assertThat(browser.driver.findElements(By.id("injected"))).isEmpty();
    awaitBlueFraction(0.5);
  }

  @Test
  void savesReloadsAndNeverSilentlyOverwrites() throws IOException {
    browser.setScript("RETURN x // один");
    browser.find("#save").click();
    browser.find("#question[open]");
    new Actions(browser.driver).sendKeys("mine", Keys.ENTER).perform();
    browser.await("saved", () -> browser.find("#file-state").getText().equals("saved"));
    assertThat(Files.readString(folder.resolve("mine.ranok"))).isEqualTo("RETURN x // один");

    browser.setScript("RETURN y");
    browser.open(studio.address());
    assertThat(browser.script()).isEqualTo("RETURN y");

    Files.writeString(folder.resolve("mine.ranok"), "RETURN 1");
    browser.find("#save").click();
    browser.awaitText("#question", "has changed on disk");
    assertThat(Files.readString(folder.resolve("mine.ranok"))).isEqualTo("RETURN 1");
    browser.press("Replace it");
    browser.await("saved", () -> browser.find("#file-state").getText().equals("saved"));
    assertThat(Files.readString(folder.resolve("mine.ranok"))).isEqualTo("RETURN y");
  }

  @Test
  void typingOutlivesTheServer() {
    int port = URI.create(studio.address()).getPort();
    studio.close();
    browser.setScript("RETURN x + y // typed while it was down");
    browser.awaitText("#banner", "has stopped");
    studio = Studio.start(folder, OptionalInt.of(port), Studio.DEFAULT_TIME_LIMIT);
    browser.open(studio.address());
    assertThat(browser.script()).endsWith("typed while it was down");
  }

  @Test
  void aLongMeasurementShowsProgressAndCanBeStopped() {
    browser.setScript(
        SQUARE + "RETURN x & SUM(SIN(1e4*i*x*y)^2 + COS(1e4*i*x*y)^2 - 0.9 FOR i = 1 TO 20)");
    awaitBlueFraction(0.5);
    browser.chooseTool("measure");
    browser.awaitText("#tool-running", "Stop");
    browser.find("#tool-stop").click();
    browser.awaitText("#result-text", "Stopped.");
    assertThat(browser.find("#tool-running").isDisplayed()).isFalse();
  }

  @Test
  void partsToolsAndTheReferenceAnswer() {
    browser.setScript(SQUARE + "FUNCTION half = x\nRETURN half & CIRCLE(0, 0, 2)");
    awaitBlueFraction(Math.PI * 2 / 64);
    int[] centre = plotCentre();
    new Actions(browser.driver).moveToLocation(centre[0] + 20, centre[1]).perform();
    browser.awaitText("#readout", "local function");
    browser.chooseTool("measure");
    browser.awaitText("#result-text", "6.2831");
    browser.find("#parts button[title=half]").click();
    browser.awaitText("#result-text", "cut by the rectangle");
    browser.chooseTool("descend");
    browser.find("#picture").sendKeys(Keys.ENTER);
    browser.awaitText("#result-text", "(-4, 0)");
    browser.chooseTool("profile");
    browser.find("#picture").sendKeys(Keys.ENTER);
    browser.awaitText("#result-text", "f from (-4, 0)");
    browser.find("#show-reference").click();
    browser.find("#search").sendKeys("fillet");
    browser.awaitText("#reference", "BLEND_OR");
  }

  @Test
  @Tag("slow")
  void aSolidTurnsAndItsModelDownloads() throws IOException {
    browser.setScript("ARGUMENT x(2), y(2), z(2)\nRECTBMP(40, 30)\nRETURN 1 - x^2/3 - y^2 - z^2");
    browser.await(
        "the view of a body", () -> "solid".equals(browser.find("#view").getDomProperty("value")));
    browser.find("#view option[value=flat]").click();
    browser.await("the slice", () -> browser.find("#slice").isDisplayed());
    browser.find("#slice").sendKeys(Keys.END);
    awaitBlueFraction(0);
    browser.find("#view option[value=solid]").click();
    browser.await("a body", () -> bluePixels() > 10_000);
    long before = bluePixels();
    // Looking along x, the ellipsoid shows its smallest outline.
    new Actions(browser.driver)
        .moveToElement(browser.find("#picture"))
        .clickAndHold()
        .moveByOffset(-110, -56)
        .release()
        .perform();
    browser.await(
        "a smaller outline", () -> bluePixels() < 0.75 * before && bluePixels() > 0.5 * before);
    browser.chooseTool("measure");
    browser.awaitText("#result-text", "7.255");
    browser.find("#download").click();
    browser.press("Mesh to print (.stl)");
    browser.await("the mesh", () -> Files.exists(downloads.resolve("untitled.stl")));
    assertThat(new StlFile(downloads.resolve("untitled.stl")).volume())
        .isCloseTo(4 * Math.PI / Math.sqrt(3), within(0.01));
    browser.find("#download").click();
    browser.press("Model (.fvm)");
    browser.await("the file", () -> Files.exists(downloads.resolve("untitled.fvm")));
    assertThat(Model.load(downloads.resolve("untitled.fvm")).valueAt(0.05, 0))
        .isCloseTo(-3, within(0.01));
  }

  @Test
  void anEquationIsOneClickFromItsPicture() {
    browser.setScript("y = 2x");
    browser.awaitText("#problems", "Draw it");
    browser.find("#problems .fix").click();
    awaitBlueFraction(0.5);
    assertThat(browser.script()).isEqualTo("RETURN y > 2*x");
  }

  @Test
  void slidersKeepTheirRangesAndNeverLock() {
    browser.setScript(
        "CONSTANT n = 3\nCONSTANT r = 1 // [0:0.25:2]\nRETURN UNION(CIRCLE(i, 0, r) FOR i = 2 TO n)");
    WebElement count = browser.find("#sliders label:first-child input");
    count.sendKeys(Keys.RIGHT);
    browser.await("a whole step", () -> browser.script().contains("n = 4\n"));
    count.sendKeys(Keys.HOME);
    browser.awaitText("#problems", "no turns");
    browser.find("#sliders label:last-child input").sendKeys(Keys.RIGHT);
    count.sendKeys(Keys.RIGHT);
    browser.await(
        "both moved", () -> browser.script().startsWith("CONSTANT n = 2\nCONSTANT r = 1.25 "));
    browser.find("#sliders label:last-child .play").click();
    browser.await("the end", () -> browser.script().contains("r = 2 "));
    browser.await("the way back", () -> browser.script().contains("r = 1.5 "));
  }

  @Test
  void aShapeOutOfViewIsFoundAndAPartIsSaidToBeOne() {
    browser.setScript("FUNCTION disc = CIRCLE(100, 50, 2)\nRETURN disc & x > 100");
    browser.awaitText("#nothing", "No part of the shape");
    browser.find("#find").click();
    browser.await(
        "the shape", () -> bluePixels() > 20_000 && !browser.find("#nothing").isDisplayed());
    browser.chooseTool("explain");
    browser.awaitText("#result-text", "SQRT(disc^2");
    browser.find("#parts button[title=disc]").click();
    browser.awaitText("#part-note", "only the part disc");
  }

  @Test
  void aBodyOpensAsASolidAndZooms() throws IOException {
    Files.writeString(
        folder.resolve("ball.ranok"), "ARGUMENT x, y, z RETURN 1 - (x - 20)^2 - y^2 - z^2");
    browser.find("#open").click();
    browser.press("ball.ranok");
    browser.awaitIdle();
    assertThat(browser.find("#view").getDomProperty("value")).isEqualTo("solid");
    long before = bluePixels();
    assertThat(before).isGreaterThan(10_000);
    new Actions(browser.driver)
        .scrollFromOrigin(WheelInput.ScrollOrigin.fromElement(browser.find("#picture")), 0, 462)
        .perform();
    browser.await("half the size", () -> Math.abs(bluePixels() / (double) before - 0.25) < 0.05);
  }

  @Test
  void aDownloadHasTheAxesTheRouteAndTheOverlay() throws IOException {
    browser.setScript(SQUARE + "FUNCTION disc = CIRCLE(3, 0, 1)\nRETURN -disc");
    awaitBlueFraction(1 - Math.PI / 64);
    browser.find("#figure summary").click();
    browser.find("#overlays input").click();
    browser.find("#title").sendKeys("<b>Ж");
    browser.find("#figure summary").click();
    browser.chooseTool("descend");
    browser.find("#picture").sendKeys(Keys.ENTER);
    browser.awaitText("#result-text", "(3, 0)");
    browser.find("#download").click();
    browser.press("Vector picture (.svg)");
    browser.await("the file", () -> Files.exists(downloads.resolve("untitled.svg")));
    assertThat(Files.readString(downloads.resolve("untitled.svg")))
        .contains("&lt;b&gt;Ж<", ">disc<", ">x<", ">−4<", Colours.hex(Colours.ACCENT));
  }
}
