package org.ranok;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.ranok.geometry.LevelLine;
import org.ranok.jobs.service.LineFile;
import org.ranok.support.text.Message;

/** Level lines or equidistants, with notes about them. It is immutable. */
public final class Lines {
  private final List<Line> lines;
  private final List<String> notes;
  private final Consumer<LineFile> writer;

  Lines(List<LevelLine> lines, List<Message> notes, Consumer<LineFile> writer) {
    this.lines = lines.stream().map(Line::of).toList();
    this.notes = notes.stream().map(Message::text).toList();
    this.writer = writer;
  }

  /** {@return the lines, level by level} */
  public List<Line> all() {
    return lines;
  }

  /** {@return sentences for the user on why a level has no line, or a line may be inexact} */
  public List<String> notes() {
    return notes;
  }

  /**
   * Writes the lines. The file is replaced whole or not at all, and never if the lines were made
   * from it.
   *
   * @param file a file whose name ends in .geojson, .svg, .dxf, .csv, .png or .bmp
   * @throws RanokException if the format cannot hold the result, or writing fails
   */
  public void save(Path file) {
    RanokException.run(() -> writer.accept(new LineFile(file)));
  }
}
