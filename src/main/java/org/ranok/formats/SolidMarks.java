package org.ranok.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.support.io.FileAccess;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.InputException;

/**
 * The mark that shows that a mesh's two height maps and their script belong together. The script's
 * last line holds it, with a checksum that shows whether the script has been edited.
 */
public final class SolidMarks {
  private static final String FIRST_LINE =
      "// A solid between two height maps, made from a mesh by ranok heightmap.";

  private static final String KEY = "RANOK maps";
  private static final Pattern MAP = Pattern.compile("(.*)\\.(upper|lower)\\.png");
  private static final Pattern LAST_LINE =
      Pattern.compile("// The maps have the mark ([0-9a-f]+)\\. Checksum: ([0-9a-f]+)\n");

  private SolidMarks() {}

  static String of(double[] upper, double[] lower, String script) {
    return Integer.toHexString(
        Arrays.hashCode(
            new int[] {Arrays.hashCode(upper), Arrays.hashCode(lower), script.hashCode()}));
  }

  static Map<String, String> textOfMap(String mark) {
    return Map.of(KEY, mark);
  }

  static String marked(String script, String mark) {
    return script + "// The maps have the mark " + mark + ". Checksum: " + checksum(script) + "\n";
  }

  /** Tells whether a script is as {@code heightmap} left it, given one that is newly made. */
  static boolean isUnedited(Path file, String fresh) {
    String text = textOf(file);
    Matcher last = LAST_LINE.matcher(text);
    // An earlier release wrote no checksum, but its script differs from a new one only in data.
    return last.find()
        ? last.end() == text.length()
            && last.group(2).equals(checksum(text.substring(0, last.start())))
        : text.isEmpty() || withoutData(text).equals(withoutData(fresh));
  }

  /** Refuses a map that was not written together with the other map, or the script, beside it. */
  public static void check(Path map, FileAccess access) {
    Matcher name = MAP.matcher(FileNames.name(map));
    if (!name.matches()) {
      return;
    }
    Map<Path, String> marks = new LinkedHashMap<>();
    for (String ending : List.of(".upper.png", ".lower.png", ".ranok")) {
      Path file = map.resolveSibling(name.group(1) + ending);
      if (!access.allows(file) || !Files.isRegularFile(file)) {
        continue;
      }
      (ending.endsWith(".png") ? markOfMap(file) : markOfScript(textOf(file)))
          .ifPresent(mark -> marks.put(file, mark));
    }
    if (marks.containsKey(map)) {
      SetMarks.check(marks);
    }
  }

  /** Returns a map's mark. A map that another program has retouched has none. */
  private static Optional<String> markOfMap(Path file) {
    return PngInput.beginsAsPng(file)
        ? PngInput.text(file, KEY)
            .or(() -> Optional.of(SetMarks.NONE).filter(none -> OwnFiles.isOwn(file)))
        : Optional.empty();
  }

  /** Returns a script's mark. A script that the user wrote has none. */
  private static Optional<String> markOfScript(String text) {
    Matcher last = LAST_LINE.matcher(text);
    return last.find()
        ? Optional.of(last.group(1))
        : Optional.of(SetMarks.NONE)
            .filter(none -> text.startsWith(FIRST_LINE) && text.endsWith("RETURN solid\n"));
  }

  private static String checksum(String text) {
    return Integer.toHexString(text.hashCode());
  }

  private static String withoutData(String script) {
    return script.replaceAll("\"[^\"]*+\"|POLYGON\\([^)]*+\\)|[-+0-9.,\\sexyz]++", "");
  }

  /** Reads the file with LF line ends, so that a Windows checkout does not count as an edit. */
  private static String textOf(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }
}
