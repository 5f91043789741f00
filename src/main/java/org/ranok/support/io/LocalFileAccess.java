package org.ranok.support.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives access to the files of this computer, or only to those inside a root folder. */
final class LocalFileAccess implements FileAccess {
  private final @Nullable Path root;
  private final Set<Path> registered = new LinkedHashSet<>();
  private final Consumer<Path> listener;

  LocalFileAccess(@Nullable Path root, Consumer<Path> listener) {
    this.root = root;
    this.listener = listener;
  }

  @Override
  public synchronized Path register(Path file) {
    check(file);
    registered.add(file);
    listener.accept(file);
    return file;
  }

  @Override
  public boolean allows(Path file) {
    return root == null || isInside(file.toAbsolutePath(), root);
  }

  @Override
  public synchronized Set<Path> registered() {
    return Set.copyOf(registered);
  }

  /** Follows links as the system will. A file that does not exist is judged by its folder. */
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
