package org.ranok.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ranok.text.InputException;

/**
 * The gate through which a script reaches files. It remembers them, so that no output overwrites
 * one and a change to any can be watched, and it can keep the script inside one folder.
 */
public final class FileAccess {
  private final @Nullable Path root;
  private final Set<Path> registered = new LinkedHashSet<>();

  private final Consumer<Path> listener;

  private FileAccess(@Nullable Path root, Consumer<Path> listener) {
    this.root = root;
    this.listener = listener;
  }

  public static FileAccess anywhere() {
    return anywhere(file -> {});
  }

  /** The listener hears of each file just before it is used. */
  public static FileAccess anywhere(Consumer<Path> listener) {
    return new FileAccess(null, listener);
  }

  public static FileAccess confinedTo(Path root) {
    try {
      return new FileAccess(root.toRealPath(), file -> {});
    } catch (IOException e) {
      throw InputException.cannot("open", root, e);
    }
  }

  /** Returns the file, which need not exist, if it may be read or written. */
  public synchronized Path register(Path file) {
    if (!allows(file)) {
      throw new InputException(
          FileNames.name(file) + " is outside the working folder, and only files inside are used");
    }
    registered.add(file);
    listener.accept(file);
    return file;
  }

  public boolean allows(Path file) {
    return root == null || isInside(file.toAbsolutePath(), root);
  }

  /** Every file admitted so far. */
  public synchronized Set<Path> registered() {
    return Set.copyOf(registered);
  }

  /** Follows links as the system will; a name that does not exist yet is judged by its folder. */
  private static boolean isInside(Path file, Path root) {
    Path existing = file;
    while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      if (FileNames.name(existing).equals("..")) {
        return false;
      }
      existing = existing.getParent();
    }
    try {
      return existing != null
          && existing.toRealPath().startsWith(root)
          && (Files.isRegularFile(existing) || Files.isDirectory(existing));
    } catch (IOException danglingLink) {
      return false;
    }
  }
}
