package org.ranok.formats;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.Message;

/**
 * Checks that files belong together. Files that are written together carry a common mark. A run
 * that is killed between two renames, or a careless copy, leaves files with different marks, and
 * together those would describe a shape that nobody made.
 */
final class SetMarks {
  /** The mark of a file from a release that wrote no marks. */
  static final String NONE = "";

  private SetMarks() {}

  /** Refuses the files unless all have one mark. The first of the commonest counts as right. */
  static void check(Map<Path, String> marks) {
    String common =
        Collections.max(
            marks.values(),
            Comparator.comparingInt(mark -> Collections.frequency(marks.values(), mark)));
    List<Path> odd =
        marks.keySet().stream().filter(file -> !common.equals(marks.get(file))).toList();
    if (!odd.isEmpty()) {
      List<Path> rest = marks.keySet().stream().filter(file -> !odd.contains(file)).toList();
      throw new DataFileException(
          odd.get(0), Message.of("formats.set-marks.mixed", names(odd), names(rest)));
    }
  }

  private static String names(List<Path> files) {
    return files.stream().map(Path::toString).collect(Collectors.joining(", "));
  }
}
