package org.ranok.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.concurrent.Cancelled;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Polyline;
import org.ranok.text.DataPlace;
import org.ranok.text.InputException;
import org.ranok.text.Message;

/** The lines that a reader has found in a file. */
final class FoundLines {
  boolean markedGeographic;

  final DataPlace file;
  private final boolean skipPoints;
  private final List<Polyline> lines = new ArrayList<>();
  private @Nullable InputException firstSkipped;
  private long points;

  FoundLines(Path file, boolean skipPoints) {
    this.file = DataPlace.of(file);
    this.skipPoints = skipPoints;
  }

  /** Counts a point as it is read, so that too many are refused before they fill the memory. */
  void countPoint() {
    Curve.checkPointCount(++points);
    Cancelled.check();
  }

  void add(Polyline line, DataPlace place) {
    if (line.size() >= 2) {
      lines.add(line);
    } else {
      skip(place.error(Message.of("formats.found-lines.line-no-length-needs")));
    }
  }

  void addPoint(DataPlace place) {
    skip(place.error(Message.of("formats.found-lines.point-where-line-needed")));
  }

  Curve curve() {
    if (lines.isEmpty()) {
      throw firstSkipped != null
          ? firstSkipped
          : file.error(Message.of("formats.found-lines.holds-no-line"));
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
