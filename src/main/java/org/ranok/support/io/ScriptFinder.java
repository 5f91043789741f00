package org.ranok.support.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ranok.support.text.InputException;

/** Finds scripts in a folder: the .ranok files, and those .txt files that have a RETURN. */
public final class ScriptFinder {
  private static final Pattern RETURN_STATEMENT = Pattern.compile("(?im)(^|;)[ \\t]*+RETURN\\b");
  private static final int MAX_TEXT_MEGABYTES = 1;

  private ScriptFinder() {}

  /**
   * Lists the scripts in a folder in order, down to a depth. It skips hidden and unreadable
   * folders, and files that the file access does not allow.
   */
  public static List<Path> under(Path folder, int depth, FileAccess files) {
    List<Path> scripts = new ArrayList<>();
    try (Stream<Path> listing = Files.list(folder)) {
      for (Path file : listing.sorted().toList()) {
        if (Files.isRegularFile(file) && files.allows(file) && isScript(file)) {
          scripts.add(file);
        } else if (depth > 1
            && Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)
            && Files.isReadable(file)
            && !FileNames.name(file).startsWith(".")) {
          scripts.addAll(under(file, depth - 1, files));
        }
      }
    } catch (IOException e) {
      throw InputException.cannotRead(folder, e);
    }
    return scripts;
  }

  private static boolean isScript(Path file) {
    String extension = FileNames.extension(file);
    try {
      return extension.equals("ranok")
          || (extension.equals("txt")
              && RETURN_STATEMENT
                  .matcher(InputFile.text(file, InputFile.SCRIPT, MAX_TEXT_MEGABYTES).text())
                  .find());
    } catch (InputException otherKindOfFile) {
      return false;
    }
  }
}
