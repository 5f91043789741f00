package org.ranok.frontend.studio;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ranok.language.syntax.Source;
import org.ranok.support.io.FileAccess;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.InputFile;
import org.ranok.support.io.ScriptFinder;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.TextEncoding;

/** The studio's folder of scripts. Nothing outside it is read or written. */
public final class ScriptDirectory {
  public static final int MAX_LISTED_DEPTH = 3;
  public static final int MAX_LISTED = 500;

  final Path root;

  /** Messages show this path before the name of a file. */
  private final Path base;

  public ScriptDirectory(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(Message.of("studio.missing-folder", folder));
    }
    root = folder.toAbsolutePath();
    base = folder.toString().isEmpty() ? folder : root;
  }

  FileAccess files() {
    return FileAccess.confinedTo(root);
  }

  /** Returns a source that finds its files as if it were saved under this name. */
  Source source(String name, String text) {
    return new Source(name, text, base.resolve(FileNames.path(name)).resolveSibling(""));
  }

  /** Returns the paths of the scripts, relative to the folder. */
  List<String> list() {
    return ScriptFinder.under(root, MAX_LISTED_DEPTH, files()).stream()
        .limit(MAX_LISTED)
        .map(file -> FileNames.withSlashes(root.relativize(file)))
        .toList();
  }

  Path script(String name) {
    Path file = files().register(root.resolve(FileNames.path(name)));
    if (!List.of("ranok", "txt").contains(FileNames.extension(file))) {
      throw new InputException(Message.of("studio.not-a-script"));
    }
    return file;
  }

  static byte[] read(Path file) {
    return InputFile.bytes(file, InputFile.SCRIPT, Source.MAX_MEGABYTES);
  }

  static String decode(byte[] bytes, String name) {
    return Source.decode(bytes, name, TextEncoding.DEFAULT_LEGACY).text();
  }
}
