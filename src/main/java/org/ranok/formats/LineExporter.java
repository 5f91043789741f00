package org.ranok.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.OutputFile;

/** Writes lines in one vector format. */
public interface LineExporter {
  void write(Drawing drawing, Writer text) throws IOException;

  default OutputFile.Content content(Drawing drawing) {
    return OutputFile.text(text -> write(drawing, text));
  }

  /** Tells whether the format can hold arcs, and not only straight segments. */
  default boolean hasArcs() {
    return false;
  }

  /** Returns the exporter for the file's extension, if there is one. */
  static Optional<LineExporter> of(Path file) {
    return Optional.ofNullable(
        switch (FileNames.extension(file)) {
          case "geojson", "json" -> new GeoJsonExporter();
          case "svg" -> new SvgExporter();
          case "dxf" -> new DxfExporter();
          case "csv" -> new CsvExporter();
          default -> null;
        });
  }
}
