package org.ranok.jobs.testing;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ranok.language.syntax.Source;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.InputFile;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.Message;

/** Reads the JSON file in which the studio saves all of a student's work, newest version first. */
final class WorkFile {
  private static final String FORMAT = "ranok-work";
  private static final int VERSION = 1;
  private static final int MAX_MEGABYTES = 64;

  private WorkFile() {}

  /** Tells whether a file is saved work. A browser or mailer may have added an extension. */
  static boolean isOne(Path file) {
    return FileNames.name(file).matches("(?is).*\\.ranok-work(\\.\\w+)?")
        && Files.isRegularFile(file);
  }

  /** Returns the newest version of each document, since the student has replaced the others. */
  static List<Source> newestScripts(Path file) {
    String content =
        InputFile.text(file, Message.of("testing.work-file.kind"), MAX_MEGABYTES).text();
    List<Source> scripts = new ArrayList<>();
    try {
      JsonObject work = JsonParser.parseString(content).getAsJsonObject();
      if (!member(work, "format").getAsString().equals(FORMAT)) {
        throw new JsonParseException("format");
      }
      if (member(work, "version").getAsDouble() > VERSION) {
        throw new DataFileException(file, Message.of("testing.work-file.newer", file));
      }
      Set<String> seen = new HashSet<>();
      for (JsonElement each : member(work, "versions").getAsJsonArray()) {
        JsonObject version = each.getAsJsonObject();
        if (seen.add(member(version, "document").getAsString())) {
          String name = member(version, "name").getAsString().replaceAll("\\p{Cntrl}", "?");
          scripts.add(
              new Source(name, member(version, "text").getAsString(), file.resolveSibling("")));
        }
      }
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException e) {
      throw new DataFileException(file, Message.of("testing.work-file.damaged", file), e);
    }
    if (scripts.isEmpty()) {
      throw new DataFileException(file, Message.of("testing.work-file.empty", file));
    }
    return scripts;
  }

  private static JsonElement member(JsonObject json, String name) {
    if (!json.has(name)) {
      throw new JsonParseException(name);
    }
    return json.get(name);
  }
}
