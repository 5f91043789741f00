package org.ranok.language.compile;

import java.nio.file.Path;
import org.ranok.support.io.FileAccess;
import org.ranok.support.io.FileNames;

/** Finds the files that a script names. */
final class ScriptFiles {
  private ScriptFiles() {}

  /** Relative to the script's folder. A backslash separates folders on every system. */
  static Path find(Value.File file, FileAccess files) {
    return files.register(file.folder().resolve(FileNames.path(file.name().replace('\\', '/'))));
  }
}
