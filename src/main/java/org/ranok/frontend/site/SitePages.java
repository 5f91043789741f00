package org.ranok.frontend.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ranok.frontend.studio.Pages;
import org.ranok.support.io.Resources;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Language;
import org.ranok.support.text.Message;

/** The files that all sites share: the studio's page, adapted to run from disk, and its engine. */
final class SitePages {
  static final String CONTENT = "content.js";
  private static final String LICENSES = "THIRD-PARTY-LICENSES.txt";
  private static final String ENGINE = "/org/ranok/frontend/site/engine.js";
  private static final String ENGINE_START = "function ranokEngine() {";
  private static final String UNFINISHED_START =
      "<!doctype html><meta charset=\"utf-8\"><title>RANOK, unfinished</title>\n";
  private static final String MODULE = "<script type=\"module\" src=\"main.js\"></script>";
  private static final List<String> AS_SERVED =
      List.of(
          "icon.svg",
          "studio.css",
          "layout.css",
          "ace/ace.js",
          "ace/ext-language_tools.js",
          "ace/ext-searchbox.js");

  /** The page may run its own scripts and workers, and may connect to nothing. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; worker-src blob:; style-src 'self' 'unsafe-inline'; img-src 'self' blob: data:; base-uri 'none'; form-action 'none'";

  private SitePages() {}

  /** Returns the files' texts by name. Without a language, the page uses the browser's. */
  static Map<String, String> of(Optional<Language> language) {
    if (SitePages.class.getResource(ENGINE) == null) {
      throw new InputException(Message.of("site.no-engine"));
    }
    UnaryOperator<String> served = name -> new String(Pages.at("/" + name, language).body(), UTF_8);
    Map<String, String> pages = new LinkedHashMap<>();
    String policy = "<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">";
    String scripts =
        Stream.of(CONTENT, "engine.js", "page.js")
            .map(name -> "<script src=\"" + name + "\" defer></script>")
            .collect(Collectors.joining("\n    "));
    String html = served.apply("index.html").replace("<title>", policy + "\n    <title>");
    pages.put("index.html", html.replace(MODULE, scripts));
    pages.put("page.js", PageScript.of("main", name -> served.apply(name + ".js")));
    // A page on disk cannot start a worker from a file, but it can from a function's text.
    pages.put(
        "engine.js",
        ENGINE_START + new String(Resources.bytes(ENGINE), UTF_8) + "\nmain([]);\n}\n");
    pages.put(LICENSES, new String(Resources.bytes("/META-INF/" + LICENSES), UTF_8));
    AS_SERVED.forEach(name -> pages.put(name, served.apply(name)));
    return pages;
  }

  /** Returns the page that a site has while it is being written. */
  static String unfinished() {
    return UNFINISHED_START + "<p>" + Message.of("site.unfinished") + "</p>\n";
  }

  static boolean isSite(Path folder) {
    return begins(folder.resolve("engine.js"), ENGINE_START)
        || begins(folder.resolve("index.html"), UNFINISHED_START);
  }

  private static boolean begins(Path file, String start) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(start.length()), UTF_8).equals(start);
    } catch (IOException noSuchFile) {
      return false;
    }
  }
}
