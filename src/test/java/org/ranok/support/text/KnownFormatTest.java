package org.ranok.support.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.fixtures.Read;
import org.ranok.fixtures.Samples;

/** Every reader names a format that it does not read, and says what to export. */
class KnownFormatTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a.dat  | SQLite format 3∅∅                                     | a GeoPackage     | GeoJSON
      a.xml  | <?xml version='1.0'?>⏎<!-- <svg> -->⏎<kml xmlns='k'/> | a KML file       | GeoJSON
      a.txt  | <gpx version='1.1'><trk/></gpx>                       | a GPX file       | GeoJSON
      a.json | {"arcs": [], "type": "Topology"}                      | a TopoJSON file  | GeoJSON
      a.json | {"asset": {"version": "2.0"}}                         | a glTF scene     | STL or OBJ
      a.3mf  | PK␃␄∅∅                                                | a 3MF model      | STL or OBJ
      a.zip  | PK␃␄∅∅                                                | an archive       | unpack
      a.xlsx | PK␃␄∅∅                                                | workbook         | CSV
      a.asc  | north: 30⏎south: 0⏎east: 4⏎west: 0⏎1 2⏎3 4            | a GRASS          | GeoTIFF
      a.grd  | DSAA⏎2 2⏎0 1⏎0 1⏎0 9⏎1 2⏎3 4                          | a Surfer grid    | GeoTIFF
      a.dwg  | AC1032∅∅                                              | a DWG drawing    | DXF
      a.csv  | <!DOCTYPE html>⏎<html>                                | a web page       | download
      """)
  void aWellKnownFormatIsNamed(String name, String text, String format, String advice)
      throws IOException {
    Path file = Read.written(folder, name, text.replace('∅', '\0').replace("␃␄", "\3\4"));
    for (Consumer<Path> reader :
        List.<Consumer<Path>>of(Samples::lines, Samples::heights, Samples::mesh)) {
      assertThatThrownBy(() -> reader.accept(file))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(format, advice)
          .hasMessageNotContaining("Notepad");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"BMW plant⏎0 0⏎1 1", "ENVIRONS⏎0 0⏎1 1", "ply wood⏎0 0⏎1 1", "P1⏎0 0⏎1 1"})
  void aTitleIsNoSignature(String text) throws IOException {
    assertThat(Read.shapes(Samples.lines(Read.written(folder, "a.gpx", text)))).isEqualTo("2");
  }
}
