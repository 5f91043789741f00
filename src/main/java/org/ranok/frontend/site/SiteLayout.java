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

/** Where a published site's files lie in the memory of its worker. */
public final class SiteLayout {
  /** The scripts and their data, and the worker's current folder. */
  public static final String FOLDER = "/folder";

  /** Apart from the folder, so that no answer can read an outline. */
  static final String EXERCISES = "/exercises/";

  /** For each exercise, its script's name and its text. */
  static final String INDEX = FOLDER + "/.exercises.json";

  private SiteLayout() {}

  /** Once the files are in place. */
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

  /** What a method that is marked {@link org.ranok.support.io.NotInBrowser} throws there. */
  public static InputException refusal(String format) {
    return new InputException(Message.of("site.site-layout.format", format));
  }

  public static InputException tooLarge() {
    return new InputException(Message.of("site.site-layout.too-large"));
  }

  private static String text(String name) {
    return InputFile.text(Path.of(name), InputFile.SCRIPT, Source.MAX_MEGABYTES).text();
  }
}
