package org.ranok.formats;

import java.nio.file.Path;
import java.util.Optional;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.OutputFile;

/** Writes lines in one vector format. */
public interface LineExporter {
  OutputFile.Content content(Drawing drawing);

  default boolean hasArcs() {
    return false;
  }

  /** The one that the file's name asks for. */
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
