package org.ranok.frontend.studio;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.ranok.fixtures.Browser;

/** Starts a studio for each test, and opens its page in a real browser. */
abstract class StudioInBrowser {
  static final String SQUARE = "RECTANGLE(-4, -4, 4, 4)\n";
  @TempDir static Path downloads;
  static Browser browser;

  @TempDir Path folder;
  Studio studio;

  @BeforeEach
  void openPage() {
    Browser.assumeInstalled();
    browser = browser == null ? new Browser(1280, 720, downloads) : browser;
    studio = Studio.start(folder, OptionalInt.of(0), Studio.DEFAULT_TIME_LIMIT);
    browser.resize(1280, 720);
    browser.open(studio.address());
  }

  @AfterEach
  void stopServer() {
    if (studio != null) {
      studio.close();
    }
  }

  @AfterAll
  static void closeBrowser() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  void awaitBlueFraction(double fraction) {
    browser.await(
        "a blue share of " + fraction,
        () -> Math.abs(bluePixels() / Math.pow(plotBox().get(2), 2) - fraction) < 0.015);
  }

  static long bluePixels() {
    return (Long)
        browser.driver.executeScript(
            """
        const canvas = document.getElementById('picture');
        const data = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
        let blue = 0;
        for (let i = 0; i < data.length; i += 4) blue += data[i + 2] > data[i] + 60 ? 1 : 0;
        return blue;
        """);
  }

  /** Returns the left edge, top edge and side of the square plot, in window coordinates. */
  static List<Double> plotBox() {
    List<?> box =
        (List<?>)
            browser.driver.executeAsyncScript(
                """
        import('/canvas.js').then(({layOut}) => {
          const canvas = document.getElementById('picture');
          const [panel] = layOut(canvas, 1, 1, parseFloat(getComputedStyle(document.documentElement).fontSize), false);
          const {left, top} = canvas.getBoundingClientRect();
          arguments[0]([left + panel.left, top + panel.top, panel.width]);
        });
        """);
    return box.stream().map(number -> ((Number) number).doubleValue()).toList();
  }

  static int[] plotCentre() {
    List<Double> box = plotBox();
    return new int[] {(int) (box.get(0) + box.get(2) / 2), (int) (box.get(1) + box.get(2) / 2)};
  }

  /** Leaves the first lesson. */
  static void openNewScript() {
    browser.find("#open").click();
    browser.press("New script");
  }
}
