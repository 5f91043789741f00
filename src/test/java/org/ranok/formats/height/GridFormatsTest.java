package org.ranok.formats.height;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.fixtures.Read;
import org.ranok.fixtures.Samples;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.height.Heights;
import org.ranok.support.io.FileAccess;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Remarks;

/**
 * The samples hold one grid: 4 × 3 cells over 100..140 × 200..230, with 100, 110… 210 from the top
 * left.
 */
class GridFormatsTest {
  private static final Rect PLACE = new Rect(100, 200, 140, 230);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "cases/heights/arcflt.flt, -1",
    "cases/heights/points-h.csv, -1",
    "cases/heights/comment.bil, -1",
    "cases/heights/f32.bil, -1",
    "cases/heights/geo.tif, -1",
    "cases/heights/negnan.asc, 5",
    "cases/heights/nd-9999.9.asc, 5",
    "gdal/float-predictor.tif, -1",
    "gdal/big-tiled.tif, -1",
    "gdal/point.tif, -1",
    "gdal/scaled.tif, -1",
    "gdal/south-up.tif, -1",
    "gdal/world.tif, -1",
    "gdal/no-data.tif, 5",
    "gdal/byte.bil, -1",
    "gdal/float.flt, -1",
    "gdal/grid.xyz, -1"
  })
  void everyFormatGivesTheGrid(String name, int undefined) {
    Remarks remarks = new Remarks(name);
    Heights map = HeightFiles.read(Read.RESOURCES.resolve(name), FileAccess.anywhere(), remarks);
    assertThat(map.place()).isEqualTo(PLACE);
    assertThat(map.samples())
        .containsExactly(
            IntStream.range(0, 12)
                .mapToDouble(i -> i == undefined ? Double.NaN : 100 + 10 * i)
                .toArray(),
            within(1e-9));
    assertThat(remarks.all()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "by-rows.npy, 1, 0",
    "by-columns.npy, 1, 0",
    "grey.bmp, 255, 1e-9",
    "turned.jpg, 255, 2"
  })
  void arraysAndPicturesHaveNoPlace(String name, double white, double loss) {
    Heights map = Samples.heights(Read.RESOURCES.resolve("gdal/" + name));
    assertThat(map.place()).isNull();
    assertThat(map.width()).isEqualTo(4);
    assertThat(Arrays.stream(map.samples()).map(value -> white * value).toArray())
        .containsExactly(
            IntStream.range(0, 12).mapToDouble(i -> 100 + 10 * i).toArray(), within(loss));
  }

  @Test
  void transparentPixelsAndRowsOfNanAreUndefined() {
    Function<String, double[]> read =
        name -> Samples.heights(Read.RESOURCES.resolve("cases/heights/" + name)).samples();
    for (String name : List.of("palette-trns.png", "rgb-trns.png")) {
      assertThat(read.apply(name)).startsWith(Double.NaN, 60 / 255.0).endsWith(1);
    }
    assertThat(read.apply("grey-alpha.tga"))
        .containsExactly(IntStream.range(0, 256).mapToDouble(i -> i / 255.0).toArray());
    assertThat(read.apply("nanfirst.txt")).hasSize(12).endsWith(5, Double.NaN, 1, 2, 3, 4, 5, 6);
  }

  @Test
  void aTileLiesWhereItsNameSays() throws IOException {
    ByteBuffer tile =
        ByteBuffer.allocate(2 * 1201 * 1201)
            .putShort((short) -12)
            .putShort(Short.MIN_VALUE)
            .putShort(2 * 1201 * 1201 - 2, (short) 800);
    Files.write(folder.resolve("S12W077.hgt"), tile.array());
    ModelFunction map = Scripts.function("HEIGHT(\"S12W077.hgt\")", folder);
    assertThat(map.planeAt(-77, -11).value()).isCloseTo(-12, within(1e-6));
    assertThat(map.planeAt(-76, -12).value()).isCloseTo(800, within(1e-6));
    assertThat(map.planeAt(-77 + 1.0 / 1200, -11).isDefined()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 1 8⏎0 0 5⏎1 0 6⏎0 1 7                 | 7 8 5 6     | taken for points
      id,lat,lon,h⏎1,0,0,5⏎2,0,1,6⏎3,1,0,7    | 7 NaN 5 6   | fill 3 of the 2 x 2 cells
      Вариант 5⏎1 2⏎3 4                       | 1 2 3 4     | 'Вариант 5' was left out
      1 -1.#IND⏎3 -9999                       | 1 NaN 3 -9999 | usually marks cells without data
      rows 2 <1 2> <3 4>                      | 1 2 3 4     | outside the angle brackets
      ncols 2⏎nrows 1⏎units feet⏎cellsize 1⏎1 2 | 1 2       | no place of its own
      """)
  void whatWasDecidedIsSaid(String text, String samples, String said) throws IOException {
    Remarks remarks = new Remarks("a.txt");
    assertThat(
            HeightFiles.read(Read.written(folder, "a.txt", text), FileAccess.anywhere(), remarks)
                .samples())
        .containsExactly(
            Arrays.stream(samples.split(" ")).mapToDouble(Double::parseDouble).toArray());
    assertThat(Read.said(remarks.all())).contains(said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.xyz | 0 0 1⏎1 0.37 2⏎2.9 1 3⏎4 7 1  | do not lie on a regular grid
      a.csv | x,y⏎0,0⏎1,1                   | one column named z
      a.asc | ncols 1⏎ncols 2⏎nrows 1⏎1 2   | line 2: the header gives two values for NCOLS
      a.hgt | 1234                          | is no SRTM tile
      """)
  void faultsAreNamed(String name, String text, String cause) throws IOException {
    Path file = Read.written(folder, name, text);
    assertThatThrownBy(() -> Samples.heights(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 48, has 48 bytes",
    "NBITS 32, 48, PIXELTYPE",
    "NBITS 12, 18, NBITS 8",
    "NBANDS 2, 48, several bands"
  })
  void aHeaderMustAccountForItsFile(String line, int bytes, String cause) throws IOException {
    Read.written(folder, "a.hdr", "NCOLS 4⏎NROWS 3⏎BYTEORDER I⏎" + line);
    Path file = Files.write(folder.resolve("a.bil"), new byte[bytes]);
    assertThatThrownBy(() -> Samples.heights(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"float-predictor.tif", "point.tif", "by-rows.npy", "grey.bmp", "turned.jpg"})
  void aFileThatIsCutShortIsRefused(String name) throws IOException {
    byte[] whole = Files.readAllBytes(Read.RESOURCES.resolve("gdal/" + name));
    Path file = Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length - 6));
    assertThatThrownBy(() -> Samples.heights(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cut short");
  }

  @ParameterizedTest
  @CsvSource({
    "rotated.tif, rotated",
    "zstd.tif, ZSTD",
    "envi.dat, an ENVI raster",
    "surfer.grd, a Surfer grid",
    "surfer7.grd, a Surfer grid",
    "lake.kml, KML",
    "lake.shp, a Shapefile"
  })
  void whatCannotBeReadIsNamed(String name, String cause) {
    assertThatThrownBy(() -> Samples.heights(Read.RESOURCES.resolve("gdal/" + name)))
        .hasMessageContainingAll(cause, "export");
  }
}
