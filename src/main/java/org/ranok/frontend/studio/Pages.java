package org.ranok.frontend.studio;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ranok.support.io.Resources;
import org.ranok.support.text.Bundles;
import org.ranok.support.text.Language;
import org.ranok.support.text.Message;

/** Serves the page's files from the jar. They hold no user data, so they need no token. */
public final class Pages {
  private static final Pattern OWN = Pattern.compile("/[a-z0-9]+\\.(html|css|js|svg)");
  private static final Pattern ACE =
      Pattern.compile("/ace/(ace|ext-language_tools|ext-searchbox)\\.js");

  private static final String ACE_FOLDER =
      "/META-INF/resources/webjars/ace/1.23.4/src-min-noconflict";

  private Pages() {}

  public static Response at(String requested, Optional<Language> asked) {
    String path = requested.equals("/") ? "/index.html" : requested;
    if (path.equals("/messages.js")) {

      return new Response(
          200, "text/javascript; charset=utf-8", messages(asked).getBytes(UTF_8), "");
    }
    boolean isAce = ACE.matcher(path).matches();
    String resource =
        isAce ? ACE_FOLDER + path.substring("/ace".length()) : "/org/ranok/frontend/studio" + path;
    if (!(isAce || OWN.matcher(path).matches()) || Pages.class.getResource(resource) == null) {
      throw new HttpException(404, Message.of("studio.unknown-page"));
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

  /** Returns a module with the page's messages in every language, and the language asked for. */
  private static String messages(Optional<Language> asked) {
    JsonObject all = new JsonObject();
    for (Language language : Language.values()) {
      all.add(language.code, new Gson().toJsonTree(language.during(() -> Bundles.named("page"))));
    }
    String code = asked.map(language -> language.code).orElse("");
    return "export const MESSAGES = "
        + all
        + ";\nexport const ASKED_LANGUAGE = \""
        + code
        + "\";\n";
  }
}
