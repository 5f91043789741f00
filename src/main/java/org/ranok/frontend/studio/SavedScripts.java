package org.ranok.frontend.studio;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.ranok.support.io.OutputFile;

/** Opens and saves scripts. A file's version is its hash, which reveals any change on disk. */
final class SavedScripts {
  private final ScriptDirectory directory;

  SavedScripts(ScriptDirectory directory) {
    this.directory = directory;
  }

  /** Returns the name under which the browser keeps this folder's unsaved work. */
  String folderId() {
    return version(directory.root.normalize().toString().getBytes(UTF_8));
  }

  JsonObject open(String name) {
    byte[] bytes = ScriptDirectory.read(directory.script(name));
    JsonObject json = new JsonObject();
    json.addProperty("text", ScriptDirectory.decode(bytes, name));
    json.addProperty("version", version(bytes));
    return json;
  }

  /** Returns the file's present version, or JSON's null if there is no file. */
  JsonElement version(String name) {
    Path file = directory.script(name);
    return Files.exists(file)
        ? new JsonPrimitive(version(ScriptDirectory.read(file)))
        : JsonNull.INSTANCE;
  }

  /** Saves unless the file has changed from the version seen. The reply has its version now. */
  synchronized JsonObject save(String name, String text, String seen) {
    Path file = directory.script(name);
    String present = Files.exists(file) ? version(ScriptDirectory.read(file)) : seen;
    JsonObject json = new JsonObject();
    json.addProperty("saved", present.equals(seen));
    if (present.equals(seen)) {
      OutputFile.writeText(file, text);
      present = version(text.getBytes(UTF_8));
    }
    json.addProperty("version", present);
    return json;
  }

  private static String version(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
