package org.ranok.support.io;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** Parses file names, and splits them into their parts. */
public final class FileNames {
  private FileNames() {}

  /** Parses a path that a user typed, and explains the cause if it is invalid. */
  public static Path path(String typed) {
    try {
      return Path.of(typed);
    } catch (InvalidPathException e) {
      throw new InputException(invalid(typed, File.separatorChar == '\\'), e);
    }
  }

  static Message invalid(String typed, boolean onWindows) {
    if (!onWindows) {
      return Message.of("io.file-name.invalid", Text.quote(typed));
    }
    return typed.contains("?")
        ? Message.of("io.file-name.lost-letters", Text.quote(typed))
        : Message.of("io.file-name.invalid-on-windows", Text.quote(typed));
  }

  /** Returns the extension in lower case and without the dot, or "" if there is none. */
  public static String extension(Path file) {
    String name = name(file);
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns the name without its folder and its last extension. */
  public static String stem(Path file) {
    String name = name(file);
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  /** Returns the name without its folder. */
  public static String name(Path file) {
    Path name = file.getFileName();
    return name == null ? "" : name.toString();
  }

  /** Returns the path with forward slashes, as scripts and web pages write it on any system. */
  public static String withSlashes(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
