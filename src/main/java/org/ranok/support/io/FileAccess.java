package org.ranok.support.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** The way by which a script reaches files. It remembers them, so that no output overwrites one. */
public interface FileAccess {
  /** Returns the file, which need not exist, if it may be read or written; else refuses it. */
  Path register(Path file);

  boolean allows(Path file);

  /** Refuses a file that it does not allow. */
  default void check(Path file) {
    if (!allows(file)) {
      throw new InputException(Message.of("io.outside-folder", FileNames.name(file)));
    }
  }

  /** Every file registered so far. */
  Set<Path> registered();

  static FileAccess anywhere() {
    return anywhere(file -> {});
  }

  /** The listener hears of each file just before it is used. */
  static FileAccess anywhere(Consumer<Path> listener) {
    return new LocalFileAccess(null, listener);
  }

  /** Nothing outside the folder is reached, not even through a link. */
  static FileAccess confinedTo(Path root) {
    try {
      return new LocalFileAccess(root.toRealPath(), file -> {});
    } catch (IOException e) {
      throw InputException.cannotOpen(root, e);
    }
  }
}
