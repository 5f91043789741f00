package org.ranok.frontend.repl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ranok.jobs.notebook.ScriptStore;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * Keeps a copy of the script for as long as it is not saved. The copy is written at each change, so
 * it does not matter how the process ends.
 */
final class Recovery {
  /** This limit holds for typed and piped scripts separately, so pipes never evict typed work. */
  private static final int MAX_KEPT = 30;

  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm");

  private final Optional<Path> folder;
  private final String prefix;
  private final Consumer<Message> warnings;
  private String name;
  private String kept = "";
  private boolean hasFailed;

  /** Without a home folder, no copies are kept. */
  Recovery(Optional<Path> home, boolean isTyped, Consumer<Message> warnings) {
    folder = home.map(path -> path.resolve(".ranok_unsaved"));
    prefix = isTyped ? "typed-" : "piped-";
    this.warnings = warnings;
    name = newName();
  }

  /** Writes a copy of the unsaved script, or deletes the copy if the script is empty. */
  void keep(String script) {
    if (folder.isEmpty()) {
      return;
    }
    Path file = folder.get().resolve(name);
    // Another REPL may have taken the copy over.
    if (script.equals(kept) && (script.isEmpty() || Files.exists(file))) {
      return;
    }
    try {
      if (script.isEmpty()) {
        Files.deleteIfExists(file);
      } else {
        Files.createDirectories(folder.get());
        OutputFile.writeText(file, ScriptStore.moved(script, Path.of(""), folder.get()));
      }
      if (kept.isEmpty()) {
        removeOldest();
      }
      kept = script;
    } catch (IOException | InputException e) {
      if (!hasFailed) {
        warnings.accept(Message.of("repl.recovery.cannot-keep", folder.get()));
      }
      hasFailed = true;
    }
  }

  /** Tells whether the copy on disk has exactly this text. */
  boolean holds(String script) {
    return script.equals(kept);
  }

  /** Leaves the present copy on disk, and chooses a new file for the next script. */
  void setAside() {
    name = newName();
    kept = "";
  }

  /** Returns the other copies, the typed before the piped, and each kind newest first. */
  List<Path> earlier() {
    return Stream.concat(startingWith("typed-"), startingWith("piped-"))
        .filter(file -> !FileNames.name(file).equals(name))
        .toList();
  }

  /** Reads a copy, and makes the file names in it relative to the current folder. */
  static String read(Path file) {
    try {
      return ScriptStore.moved(Files.readString(file), file.resolveSibling(""), Path.of(""));
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }

  /** Moves an earlier copy to a new name, since the REPL that wrote it may still be running. */
  void adopt(Path file, String script) {
    setAside();
    keep(script);
    if (holds(script)) {
      OutputFile.remove(file);
    }
  }

  static String timeOf(Path file) {
    return TIME.format(
        Instant.ofEpochMilli(file.toFile().lastModified()).atZone(ZoneId.systemDefault()));
  }

  private Stream<Path> startingWith(String kind) {
    if (folder.isEmpty()) {
      return Stream.empty();
    }
    try (Stream<Path> files = Files.list(folder.get())) {
      return files
          .filter(file -> FileNames.name(file).matches(kind + "[0-9a-f]+\\.ranok"))
          .sorted(Comparator.comparingLong((Path file) -> -file.toFile().lastModified()))
          .toList()
          .stream();
    } catch (IOException | UncheckedIOException noneKeptYet) {
      return Stream.empty();
    }
  }

  private void removeOldest() throws IOException {
    for (Path file : startingWith(prefix).skip(MAX_KEPT).toList()) {
      Files.deleteIfExists(file);
    }
  }

  private String newName() {
    return prefix + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".ranok";
  }
}
