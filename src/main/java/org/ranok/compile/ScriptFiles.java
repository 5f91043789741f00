package org.ranok.compile;

import java.nio.file.Path;
import org.ranok.base.FileNames;
import org.ranok.base.Folder;

/** Finds the files that a script names. */
final class ScriptFiles {
  private ScriptFiles() {}

  /** Relative to the script's folder. A backslash separates folders on every system. */
  static Path find(Value.File file, Folder folder) {
    return folder.admit(file.folder().resolve(FileNames.path(file.name().replace('\\', '/'))));
  }
}
