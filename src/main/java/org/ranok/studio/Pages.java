package org.ranok.studio;

import java.util.regex.Pattern;
import org.ranok.io.Resources;

/** The page's own files, from the jar. They hold nothing of the user's, so they need no token. */
final class Pages {
  private static final Pattern OWN = Pattern.compile("/[a-z]+\\.(html|css|js|svg)");
  private static final Pattern ACE =
      Pattern.compile("/ace/(ace|ext-language_tools|ext-searchbox)\\.js");
  private static final String ACE_FOLDER =
      "/META-INF/resources/webjars/ace/1.23.4/src-min-noconflict";

  private Pages() {}

  static Response at(String requested) {
    String path = requested.equals("/") ? "/index.html" : requested;
    String resource =
        ACE.matcher(path).matches()
            ? ACE_FOLDER + path.substring("/ace".length())
            : OWN.matcher(path).matches() ? "/org/ranok/studio" + path : null;
    if (resource == null || Pages.class.getResource(resource) == null) {
      throw new HttpException(404, "there is no such page");
    }
    String type =
        switch (path.substring(path.lastIndexOf('.') + 1)) {
          case "html" -> "text/html";
          case "css" -> "text/css";
          case "js" -> "text/javascript";
          default -> "image/svg+xml";
        };
    return new Response(200, type + "; charset=utf-8", Resources.bytes(resource), "");
  }
}
