package org.ranok.support.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Decides which files a script may use, and records them so that no output overwrites one. */
public interface FileAccess {
  /** Records and returns the file, which need not exist. Throws if it is not allowed. */
  Path register(Path file);

  boolean allows(Path file);

  default void check(Path file) {
    if (!allows(file)) {
      throw new InputException(Message.of("io.outside-folder", FileNames.name(file)));
    }
  }

  Set<Path> registered();

  static FileAccess anywhere() {
    return anywhere(file -> {});
  }

  /** Allows every file, and tells the listener of each one just before it is used. */
  static FileAccess anywhere(Consumer<Path> listener) {
    return new LocalFileAccess(null, listener);
  }

  /** Allows only files inside the folder. A link that leads out of it is refused too. */
  static FileAccess confinedTo(Path root) {
    try {
      return new LocalFileAccess(root.toRealPath(), file -> {});
    } catch (IOException e) {
      throw InputException.cannotOpen(root, e);
    }
  }
}
