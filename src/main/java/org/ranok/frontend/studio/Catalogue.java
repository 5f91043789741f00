package org.ranok.frontend.studio;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;
import org.ranok.formats.Json;
import org.ranok.jobs.help.BundledScripts;
import org.ranok.jobs.help.HelpEntry;
import org.ranok.jobs.help.TaskText;
import org.ranok.language.syntax.Lexeme;

/** The lessons, the examples and the reference, which the page fetches once when it starts. */
final class Catalogue {
  private Catalogue() {}

  static JsonObject of(String folder, List<Exercise> exercises) {
    JsonObject json = new JsonObject();
    json.addProperty("folder", folder);
    json.add("lessons", list(exercises, Catalogue::lesson));
    json.add(
        "examples",
        list(BundledScripts.examples(), example -> script(example.name(), example.text())));
    json.add("keywords", Json.texts(Lexeme.KEYWORDS));
    json.add("reference", list(HelpEntry.all(), Catalogue::entry));
    return json;
  }

  private static JsonObject lesson(Exercise lesson) {
    TaskText task = lesson.task().get();
    JsonObject json = script(lesson.name(), task.text());
    json.addProperty("id", lesson.id());
    json.addProperty("formerId", lesson.formerId());
    json.addProperty(
        "title",
        task.paragraphs().stream().findFirst().map(TaskText.Paragraph::text).orElse(lesson.name()));
    json.addProperty("code", task.code());
    json.addProperty("view", lesson.view().label());
    json.addProperty("overlay", lesson.overlay());
    json.add("paragraphs", list(task.paragraphs(), Catalogue::paragraph));
    return json;
  }

  private static JsonObject paragraph(TaskText.Paragraph paragraph) {
    JsonObject json = new JsonObject();
    json.addProperty("text", paragraph.text());
    json.addProperty("isFormula", paragraph.isFormula());
    return json;
  }

  private static JsonObject script(String name, String text) {
    JsonObject json = new JsonObject();
    json.addProperty("name", name);
    json.addProperty("title", text.split("\n", 2)[0].replaceFirst("^//\\s*", ""));
    json.addProperty("text", text);
    return json;
  }

  private static JsonObject entry(HelpEntry entry) {
    JsonObject json = new JsonObject();
    json.addProperty("topic", entry.topic());
    json.addProperty("name", entry.name());
    json.add("aliases", Json.texts(entry.aliases()));
    json.addProperty("form", entry.form());
    json.addProperty("help", entry.help());
    json.addProperty("example", entry.exampleInWords().text());
    json.addProperty("source", entry.source());
    return json;
  }

  private static <T> JsonArray list(List<T> items, Function<T, JsonObject> toJson) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(toJson.apply(item)));
    return array;
  }
}
