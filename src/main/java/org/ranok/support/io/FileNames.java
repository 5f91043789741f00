package org.ranok.support.io;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** The parts of a file's name. */
public final class FileNames {
  private FileNames() {}

  /** The path that a user typed. */
  public static Path path(String typed) {
    try {
      return Path.of(typed);
    } catch (InvalidPathException e) {
      throw new InputException(invalid(typed, File.separatorChar == '\\'), e);
    }
  }

  static Message invalid(String typed, boolean onWindows) {
    if (!onWindows) {
      return Message.of("io.file-names.cannot-file-name-letters", Text.quote(typed));
    }
    return typed.contains("?")
        ? Message.of("io.file-names.lost-letters", Text.quote(typed))
        : Message.of("io.file-names.windows", Text.quote(typed));
  }

  /** In lower case and without the dot; empty if there is none. */
  public static String extension(Path file) {
    String name = name(file);
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The name without its folder and its last extension. */
  public static String stem(Path file) {
    String name = name(file);
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  /** The name without its folder. */
  public static String name(Path file) {
    Path name = file.getFileName();
    return name == null ? "" : name.toString();
  }

  /** As scripts and web pages write a path, on any system. */
  public static String withSlashes(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
