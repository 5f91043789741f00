package org.ranok.frontend.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ranok.frontend.studio.ScriptDirectory;
import org.ranok.jobs.service.Compile;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.testing.Key;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.CompileResult;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Source;
import org.ranok.support.io.FileAccess;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.InputFile;
import org.ranok.support.io.ScriptFinder;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Collects a site's scripts, the files that they read, and exercises. No key is included. */
final class SiteContent {
  /** The size is limited because each of the page's workers holds a copy. */
  private static final int MAX_MEGABYTES = 64;

  private static final Map<String, String> UNREADABLE =
      Map.of(
          "tif", "TIFF", "tiff", "TIFF", "jpg", "JPEG", "jpeg", "JPEG", "bmp", "BMP", "tga", "TGA",
          "svg", "SVG");

  final List<Message> warnings = new ArrayList<>();

  /** The names of the user's files that the site holds. */
  final Set<String> names = new TreeSet<>();

  private final Environment environment;
  private final Map<String, byte[]> files = new TreeMap<>();
  private final JsonArray exercises = new JsonArray();
  private final Set<Path> keys = new HashSet<>();

  /** Tasks, and files that keys read, are not published merely for being in the folder. */
  private final Set<Path> setAside = new HashSet<>();

  private long bytes;

  SiteContent(Optional<Path> folder, Map<Path, Path> keysOfTasks, Environment environment) {
    this.environment = environment;
    keysOfTasks.values().forEach(key -> keys.add(real(key)));
    keysOfTasks.forEach((task, key) -> addExercise(task, key, folder));
    makeIdsUnique(List.copyOf(keysOfTasks.keySet()));
    folder.ifPresent(this::addScripts);
    files.put(SiteLayout.INDEX, exercises.toString().getBytes(UTF_8));
  }

  /** Returns the files as JavaScript, since a page opened from disk can load no other data. */
  String script() {
    JsonObject json = new JsonObject();
    files.forEach(
        (name, content) -> json.addProperty(name, Base64.getEncoder().encodeToString(content)));
    return "globalThis.ranokFiles = " + json + ";\n";
  }

  private void addExercise(Path task, Path key, Optional<Path> folder) {
    Path file = real(task);
    if (keys.contains(file)) {
      throw new InputException(Message.of("site.task-is-key", task));
    }
    FileAccess read = FileAccess.anywhere(environment.files()::check);
    KeyOutline outline =
        KeyOutline.of(Key.compile(Source.read(key), environment.withFiles(read)), environment);
    read.registered().stream().filter(Files::exists).forEach(each -> setAside.add(real(each)));
    setAside.add(file);
    outline.caveats().forEach(caveat -> warnings.add(Message.of("text.place.file", key, caveat)));

    String place = SiteLayout.EXERCISES + exercises.size() + "/";
    files.put(place + KeyOutline.SCRIPT, outline.script().getBytes(UTF_8));
    files.put(place + KeyOutline.TABLE, outline.table().getBytes(UTF_8));
    Path root = folder.map(SiteContent::real).filter(file::startsWith).orElseGet(file::getParent);
    JsonObject json = new JsonObject();
    json.addProperty("number", exercises.size());
    // Answers are kept under this id, so they survive a new wording but not a new shape.
    json.addProperty(
        "id", FileNames.name(file) + " " + Integer.toHexString(outline.table().hashCode()));
    json.addProperty("name", nameIn(root, file));
    json.addProperty("task", Source.read(file).text());
    exercises.add(json);
    addFilesOf(file, root);
  }

  /** Adds folder names to the ids of tasks that have the same file name and the same shape. */
  private void makeIdsUnique(List<Path> tasks) {
    List<Path> all = tasks.stream().map(task -> task.toAbsolutePath().normalize()).toList();
    List<String> ids =
        exercises.asList().stream()
            .map(each -> each.getAsJsonObject().get("id").getAsString())
            .toList();
    for (int k = 0; k < ids.size(); k++) {
      String id = ids.get(k);
      List<Path> alike =
          IntStream.range(0, ids.size())
              .filter(i -> ids.get(i).equals(id))
              .mapToObj(all::get)
              .toList();
      if (alike.size() > 1) {
        JsonObject json = exercises.get(k).getAsJsonObject();
        json.addProperty("id", id + " " + shortestUniqueSuffix(all.get(k), alike));
        // An earlier release could open only the first of them, so only that one has old answers.
        json.addProperty("formerId", k == ids.indexOf(id) ? id : "");
      }
    }
  }

  private static String shortestUniqueSuffix(Path file, List<Path> all) {
    int count = file.getNameCount();
    return FileNames.withSlashes(
        IntStream.rangeClosed(1, count)
            .mapToObj(length -> file.subpath(count - length, count))
            .filter(ending -> all.stream().filter(other -> other.endsWith(ending)).count() == 1)
            .findFirst()
            .orElse(file.subpath(0, count)));
  }

  private void addScripts(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(Message.of("studio.missing-folder", folder));
    }
    Path root = real(folder);
    List<Path> scripts =
        ScriptFinder.under(root, ScriptDirectory.MAX_LISTED_DEPTH, FileAccess.confinedTo(root))
            .stream()
            .filter(script -> !keys.contains(real(script)) && !setAside.contains(real(script)))
            .toList();
    if (scripts.size() > ScriptDirectory.MAX_LISTED) {
      throw new InputException(
          Message.of("site.too-many-scripts", folder, scripts.size(), ScriptDirectory.MAX_LISTED));
    }
    for (Path script : scripts) {
      add(script, root);
      addFilesOf(script, root);
    }
  }

  private void addFilesOf(Path script, Path root) {
    FileAccess read = FileAccess.confinedTo(root);
    // A library or a task needs no RETURN.
    CompileResult compiled =
        new Compile(Source.read(script), CompileOptions.DEFAULT.withReturnOptional())
            .run(environment.withFiles(read));
    if (compiled.hasErrors()) {
      Diagnostic first = Diagnostic.firstError(compiled.diagnostics());
      warnings.add(Message.of("site.script-has-error", nameIn(root, script), first.message()));
    }
    for (Path file : read.registered().stream().filter(Files::isRegularFile).sorted().toList()) {
      if (keys.contains(real(file))) {
        throw new InputException(
            Message.of("site.script-reads-key", nameIn(root, script), nameIn(root, file)));
      }
      add(file, root);
    }
  }

  private void add(Path file, Path root) {
    String name = nameIn(root, file);
    byte[] content = InputFile.bytes(file, Message.of("site.file-kind"), MAX_MEGABYTES);
    byte[] earlier = files.putIfAbsent(SiteLayout.FOLDER + "/" + name, content);
    if (earlier != null && !Arrays.equals(earlier, content)) {
      throw new InputException(Message.of("site.name-clash", name));
    }
    if (names.add(name)) {
      bytes += content.length;
      String format = UNREADABLE.get(FileNames.extension(file));
      if (format != null) {
        warnings.add(Message.of("text.place.file", name, SiteLayout.refusal(format).message()));
      }
    }
    if (bytes > MAX_MEGABYTES << 20) {
      throw new InputException(Message.of("site.too-large", name, MAX_MEGABYTES));
    }
  }

  private static String nameIn(Path root, Path file) {
    return FileNames.withSlashes(root.relativize(file.normalize()));
  }

  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }
}
