package org.ranok.base;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The gate through which a script reaches files. It remembers them, so that no output overwrites
 * one and a change to any can be watched, and it can keep the script inside one folder.
 */
public final class Folder {
  private final @Nullable Path root;
  private final Set<Path> admitted = new LinkedHashSet<>();

  private final Consumer<Path> listener;

  private Folder(@Nullable Path root, Consumer<Path> listener) {
    this.root = root;
    this.listener = listener;
  }

  public static Folder anywhere() {
    return anywhere(file -> {});
  }

  /** The listener hears of each file just before it is used. */
  public static Folder anywhere(Consumer<Path> listener) {
    return new Folder(null, listener);
  }

  public static Folder confinedTo(Path root) {
    try {
      return new Folder(root.toRealPath(), file -> {});
    } catch (IOException e) {
      throw InputException.cannot("open", root, e);
    }
  }

  /** Returns the file, which need not exist, if it may be read or written. */
  public synchronized Path admit(Path file) {
    if (!allows(file)) {
      throw new InputException(
          FileNames.name(file) + " is outside the working folder, and only files inside are used");
    }
    admitted.add(file);
    listener.accept(file);
    return file;
  }

  public boolean allows(Path file) {
    return root == null || isInside(file.toAbsolutePath(), root);
  }

  /** Every file admitted so far. */
  public synchronized Set<Path> admitted() {
    return Set.copyOf(admitted);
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
