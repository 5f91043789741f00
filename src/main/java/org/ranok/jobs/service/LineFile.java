package org.ranok.jobs.service;

import java.nio.file.Path;
import org.ranok.formats.LineExporter;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.render.Exporter;
import org.ranok.jobs.render.PictureExporter;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** An output file for lines, in a vector format or as a picture. */
public record LineFile(Path file) {
  public static Option<LineFile> option(String helpKey) {
    return Option.of("output", "OUT", helpKey, text -> new LineFile(FileNames.path(text)));
  }

  /** Refuses a file whose extension names no such format. */
  public LineFile {
    if (LineExporter.of(file).isEmpty()
        && Exporter.of(file).filter(PictureExporter.class::isInstance).isEmpty()) {
      throw new InputException(Message.of("service.line-file.unknown-extension", file));
    }
  }

  public boolean isPicture() {
    return LineExporter.of(file).isEmpty();
  }

  /** Tells whether the file can hold a view under the lines. */
  public boolean canHoldFigure() {
    return Exporter.of(file).isPresent();
  }

  public boolean hasArcs() {
    return LineExporter.of(file).filter(LineExporter::hasArcs).isPresent();
  }
}
