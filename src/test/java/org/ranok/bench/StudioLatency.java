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
import org.ranok.formats.PictureFiles;
import org.ranok.render.RenderOptions;
import org.ranok.render.View;
import org.ranok.studio.Studio;
import org.ranok.support.Browser;
import org.ranok.support.Scripts;

/** Times an edit from the editor to the canvas, against fetching and showing a ready PNG. */
final class StudioLatency {
  private static final String MEASURE =
      """
      const [script, address, done] = arguments;
      const canvas = document.getElementById('picture');
      const editor = ace.edit('editor');
      const shown = () => canvas.getContext('2d').getImageData(0, 0, 1, 1);
      const median = async (work) => {
        const times = [];
        for (let run = 0; run < 80; run++) {
          await new Promise((go) => setTimeout(go, 150));
          const began = performance.now();
          await work(run);
          shown();
          times.push(performance.now() - began);
        }
        return times.slice(40).sort((a, b) => a - b)[20];
      };
      const edit = (run) => new Promise((drawn) => {
        canvas.addEventListener('drawn', drawn, {once: true});
        editor.setValue(`${script} + ${run}e-3`, 1);
      });
      const ready = async () => {
        const image = await createImageBitmap(await (await fetch(address, {cache: 'no-store'})).blob());
        canvas.getContext('2d').drawImage(image, 0, 0);
      };
      (async () => {
        const editing = await median(edit);
        const {layOut} = await import('/canvas.js');
        const em = parseFloat(getComputedStyle(document.documentElement).fontSize);
        done([editing, await median(ready), layOut(canvas, 1, 1, em, false)[0].width]);
      })();
      """;

  private StudioLatency() {}

  static void run(Path folder) throws IOException {
    Path contour = Path.of(System.getProperty("ranok.home"), "src", "bench", "contour.ranok");
    byte[] png =
        PictureFiles.png(Scripts.picture(Scripts.load(contour), RenderOptions.of(View.SHADE)));
    try (Studio studio = Studio.start(folder, OptionalInt.of(0), Studio.DEFAULT_TIME_LIMIT);
        Browser browser = new Browser(1942, 1400, folder)) {
      var files = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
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
      // The ready picture comes from a second server, which the page's policy would forbid.
      browser.driver.executeCdpCommand("Page.setBypassCSP", Map.of("enabled", true));
      browser.driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
      browser.open(studio.address());
      List<?> found =
          (List<?>)
              browser.driver.executeAsyncScript(
                  MEASURE,
                  Files.readString(contour).strip(),
                  "http://127.0.0.1:" + files.getAddress().getPort() + "/");
      files.stop(0);
      double edit = ((Number) found.get(0)).doubleValue();
      double ready = ((Number) found.get(1)).doubleValue();
      System.out.printf(
          Locale.ROOT,
          "An edit at %s voxels a side: %.1f ms; a ready PNG: %.1f ms; ratio %.1f%n",
          found.get(2),
          edit,
          ready,
          edit / ready);
    }
  }
}
