package org.ranok.frontend.site;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ranok.frontend.studio.Exercise;
import org.ranok.frontend.studio.Routes;
import org.ranok.frontend.studio.ScriptDirectory;
import org.ranok.jobs.help.TaskText;
import org.ranok.jobs.render.View;
import org.ranok.jobs.service.Environment;
import org.ranok.language.syntax.Source;
import org.ranok.support.io.InputFile;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** The layout of a published site's files in the in-memory file system of its workers. */
public final class SiteLayout {
  /** This folder holds the scripts and their data, and is the worker's current folder. */
  public static final String FOLDER = "/folder";

  /** The keys' outlines lie outside that folder, so that no answer can read them. */
  static final String EXERCISES = "/exercises/";

  /** This file lists each exercise's id, the name of its script and the text of its task. */
  static final String INDEX = FOLDER + "/.exercises.json";

  private SiteLayout() {}

  /** Returns the routes that answer the page. The site's files must already be stored. */
  public static Routes routes(Environment environment) {
    List<Exercise> exercises = new ArrayList<>();
    for (JsonElement each : JsonParser.parseString(text(INDEX)).getAsJsonArray()) {
      JsonObject json = each.getAsJsonObject();
      String name = json.get("name").getAsString();
      TaskText task = new TaskText(json.get("task").getAsString());
      String folder = EXERCISES + json.get("number").getAsInt() + "/";
      exercises.add(
          new Exercise(
              json.get("id").getAsString(),
              json.has("formerId") ? json.get("formerId").getAsString() : "",
              name,
              () -> task,
              new Source(name, text(folder + KeyOutline.SCRIPT), Path.of(folder)),
              View.FLAT,
              ""));
    }
    exercises.addAll(Exercise.lessons());
    return new Routes(new ScriptDirectory(Path.of("")), "site", exercises, environment);
  }

  /** Returns what a {@link org.ranok.support.io.NotInBrowser} method throws in a browser. */
  public static InputException refusal(String format) {
    return new InputException(Message.of("site.unreadable-format", format));
  }

  public static InputException tooLarge() {
    return new InputException(Message.of("site.browser-limit"));
  }

  private static String text(String name) {
    return InputFile.text(Path.of(name), InputFile.SCRIPT, Source.MAX_MEGABYTES).text();
  }
}
