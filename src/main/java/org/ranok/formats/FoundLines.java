package org.ranok.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.concurrent.Cancelled;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Polyline;
import org.ranok.text.InputException;

/** The lines that a reader has found in a file, and its errors, which name the file and a place. */
final class FoundLines {
  boolean markedGeographic;

  private final Path file;
  private final boolean skipPoints;
  private final List<Polyline> lines = new ArrayList<>();
  private @Nullable InputException firstSkipped;
  private long points;

  FoundLines(Path file, boolean skipPoints) {
    this.file = file;
    this.skipPoints = skipPoints;
  }

  /** Counts a point as it is read, so that too many are refused before they fill the memory. */
  void countPoint() {
    Curve.checkPointCount(++points);
    Cancelled.check();
  }

  void add(Polyline line, String place) {
    if (line.size() >= 2) {
      lines.add(line);
    } else {
      skip(error(place, "the line has no length: it needs two different points"));
    }
  }

  void addPoint(String place) {
    skip(error(place, "this is a point, where a line is needed"));
  }

  InputException error(String place, String problem) {
    return new InputException(file + (place.isEmpty() ? "" : ", " + place) + ": " + problem);
  }

  Curve curve() {
    if (lines.isEmpty()) {
      throw firstSkipped != null ? firstSkipped : error("", "it holds no line");
    }
    return new Curve(lines);
  }

  private void skip(InputException reason) {
    if (!skipPoints) {
      throw reason;
    }
    firstSkipped = firstSkipped == null ? reason : firstSkipped;
  }
}
