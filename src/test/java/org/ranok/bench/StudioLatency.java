package org.ranok.bench;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.ranok.fixtures.Browser;
import org.ranok.fixtures.Scripts;
import org.ranok.formats.PictureFiles;
import org.ranok.frontend.studio.Studio;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.View;

/**
 * Times an edit from the editor to the canvas, served and published, against fetching and showing a
 * ready PNG.
 */
final class StudioLatency {
  /**
   * Each run gives the time to its first picture and to its last; of each, the median of the later
   * runs.
   */
  private static final String MEDIANS =
      """
      const [argument, done] = arguments;
      const canvas = document.getElementById('picture');
      const pen = canvas.getContext('2d');
      const medians = async (work) => {
        const times = [];
        for (let run = 0; run < 80; run++) {
          await new Promise((go) => setTimeout(go, 150));
          const began = performance.now();
          let first, side;
          pen.drawImage = (image, ...place) => {
            CanvasRenderingContext2D.prototype.drawImage.call(pen, image, ...place);
            first ??= pen.getImageData(0, 0, 1, 1) && performance.now() - began;
            side = image.width;
          };
          await work(run);
          pen.getImageData(0, 0, 1, 1);
          times.push([first, performance.now() - began, side]);
        }
        done([0, 1, 2].map((k) => times.slice(40).map((each) => each[k]).sort((a, b) => a - b)[20]));
      };
      """;

  private static final String EDIT =
      """
      document.getElementById('view').value = 'shade';
      medians((run) => new Promise((drawn) => {
        canvas.addEventListener('drawn', drawn, {once: true});
        ace.edit('editor').setValue(`${argument} + ${run}e-3`, 1);
      }));
      """;

  private static final String READY =
      """
      medians(async () => pen.drawImage(await createImageBitmap(await (await fetch(argument, {cache: 'no-store'})).blob()), 0, 0));
      """;

  private record Times(double first, double last, double side) {}

  private StudioLatency() {}

  static void run(Path folder) throws IOException, InterruptedException {
    Path home = Path.of(System.getProperty("ranok.home"));
    Path contour = home.resolve("src/bench/contour.ranok");
    String script = Files.readString(contour).strip();
    Processes.output(folder, Map.of(), home.resolve("ranok").toString(), "publish", "-o", "site");
    try (Studio studio = Studio.start(folder, OptionalInt.of(0), Studio.DEFAULT_TIME_LIMIT);
        Browser browser = new Browser(1942, 1400, folder)) {
      // The ready picture comes from a second server, which the page's policy would forbid.
      browser.driver.executeCdpCommand("Page.setBypassCSP", Map.of("enabled", true));
      browser.driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(3));
      Times served = edits(browser, studio.address(), script);
      Times ready =
          ready(
              browser,
              PictureFiles.png(
                  Scripts.picture(Scripts.load(contour), RenderOptions.of(View.SHADE))));
      Times published =
          edits(browser, folder.resolve("site/index.html").toUri().toString(), script);
      System.out.printf(
          Locale.ROOT,
          """
          | Until it is on the canvas | ms | Ratio |
          |---|---|---|
          | A ready PNG of %.0f voxels a side | %.0f | |
          | An edit in the served studio, at %.0f | %.0f | %.1f to the PNG |
          | An edit in a published site | %.0f | %.1f to the served studio |
          | Its coarse picture | %.0f | |
          """,
          ready.side,
          ready.last,
          served.side,
          served.last,
          served.last / ready.last,
          published.last,
          published.last / served.last,
          published.first);
    }
  }

  private static Times edits(Browser browser, String address, String script) {
    browser.open(address);
    browser.find("#open").click();
    browser.press("New script");
    browser.awaitIdle();
    return times(browser, EDIT, script);
  }

  private static Times ready(Browser browser, byte[] png) throws IOException {
    HttpServer files = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    files.createContext(
        "/",
        exchange -> {
          try (exchange) {
            exchange.getResponseHeaders().set("Access-Control-Allow-Origin", "*");
            exchange.sendResponseHeaders(200, png.length);
            exchange.getResponseBody().write(png);
          }
        });
    files.start();
    try {
      return times(browser, READY, "http://127.0.0.1:" + files.getAddress().getPort() + "/");
    } finally {
      files.stop(0);
    }
  }

  private static Times times(Browser browser, String work, String argument) {
    double[] found =
        ((List<?>) browser.driver.executeAsyncScript(MEDIANS + work, argument))
            .stream().mapToDouble(each -> ((Number) each).doubleValue()).toArray();
    return new Times(found[0], found[1], found[2]);
  }
}
