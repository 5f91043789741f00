package org.ranok.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.fixtures.Samples;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.height.Heights;
import org.ranok.support.text.InputException;

/** HEIGHT and the files that it reads. */
class HeightMapsTest {
  @TempDir Path folder;

  @Test
  void passesThroughItsSamplesWithAContinuousSlope() {
    ModelFunction hills = Scripts.function("HEIGHT(\"src/test/resources/hills.txt\", 0, 0, 5, 4)");
    assertThat(hills.planeAt(0.5, 3.5).value()).isEqualTo(1);
    assertThat(hills.planeAt(3.5, 0.5).value()).isEqualTo(-2);
    assertThat(hills.planeAt(1.5 - 1e-9, 2.2).slopeX())
        .isCloseTo(hills.planeAt(1.5 + 1e-9, 2.2).slopeX(), within(1e-6));
    assertThat(hills.planeAt(5.01, 2).isDefined()).isFalse();
  }

  @Test
  void followsAQuadricButDoesNotRippleAtAStep() throws IOException {
    DoubleBinaryOperator bowl = (x, y) -> (x - 4.3) * (x - 4.3) + x * y - 2 * (y - 3.6) * (y - 3.6);
    Function<DoubleBinaryOperator, String> table =
        f ->
            IntStream.range(0, 64)
                .mapToObj(
                    i -> f.applyAsDouble(i % 8 + 0.5, 7.5 - i / 8) + (i % 8 == 7 ? "\n" : " "))
                .collect(Collectors.joining());
    ModelFunction smooth = height("a.txt", table.apply(bowl), ", 0, 0, 8, 8");
    ModelFunction stepped =
        height("b.txt", table.apply((x, y) -> x + y > 7 && x < 6 ? 10 : 1), ", 0, 0, 8, 8");
    Random random = new Random(52);
    for (int trial = 0; trial < 500; trial++) {
      double x = 2.5 + 3 * random.nextDouble();
      double y = 2.5 + 3 * random.nextDouble();
      assertThat(smooth.planeAt(x, y).value()).isCloseTo(bowl.applyAsDouble(x, y), within(1e-12));
      assertThat(stepped.planeAt(x + 1, y).value()).isBetween(1 - 1e-12, 10 + 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 0 0 0/0 100 100 0/0 100 100 0/0 0 0 0",
        "0 0 0/0 100 0/0 0 0",
        "0 0 0 100/0 0 0 100/0 0 0 100",
        "100 100 100 100/100 0 0 100/100 0 0 nan/100 100 100 100"
      })
  void aStepInTheOuterCellsIsNotOvershot(String rows) throws IOException {
    ModelFunction map = height("a.txt", rows.replace('/', '\n'), ", 0, 0, 4, 4");
    for (int i = 0; i < 41 * 41; i++) {
      double value = map.planeAt(i % 41 / 10.0, i / 41 / 10.0).value();
      assertThat(value < -1e-9 || value > 100 + 1e-9).as("%s at point %d", value, i).isFalse();
    }
  }

  @Test
  void reproducesAPlaneUpToEdgesAndGaps() throws IOException {
    ModelFunction plane =
        height(
            "a.asc",
            "NCOLS 4\nNROWS 4\nXLLCENTER 11\nYLLCENTER 21\nCELLSIZE 2\nNODATA_value -1\n74 76 78 80\n68 70 72 74\n62 64 66 68 56 58\n60 -1",
            "");
    Random random = new Random(51);
    for (int trial = 0; trial < 500; trial++) {
      double x = trial < 2 ? 10 + 8 * trial : 10 + 8 * random.nextDouble();
      double y = trial < 2 ? 20 + 8 * trial : 20 + 8 * random.nextDouble();
      assertThat(plane.planeAt(x, y).value())
          .isCloseTo(x > 16 && y < 22 ? Double.NaN : x + 3 * y - 18, within(1e-11));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 3\n4 5 6.5",
        "Heights, m\n\n1;2;3\n4;5;6,5\n",
        "1,2,3\n4,5,6.5",
        "<1, 2, 3>,\n<4, 5,\n 6.5>",
        "<1 2 3> <4 5 6.5>",
        "1\t2\t3\n4\t5\t6,5",
        "1 2 3\n4 5 6,5"
      })
  void readsTables(String text) throws IOException {
    assertThat(height("a.txt", text, ", 0, 0, 3, 2").planeAt(2.5, 0.5).value()).isEqualTo(6.5);
    assertThat(height("a.txt", text, ", 0, 0, 3, 2, 10, 21").planeAt(0.5, 0.5).value())
        .isCloseTo(16, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"I", "M"})
  void readsBinaryGridsInEitherByteOrder(String order) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(8)
            .order(order.equals("I") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    Files.write(
        folder.resolve("a.bil"),
        bytes
            .putShort((short) 300)
            .putShort((short) -12)
            .putShort((short) -9999)
            .putShort((short) 7)
            .array());
    Files.writeString(
        folder.resolve("a.hdr"),
        "BYTEORDER "
            + order
            + "\nNROWS 2\nNCOLS 2\nNBITS 16\nNODATA -9999\nULXMAP 1\nULYMAP 4\nXDIM 1\nYDIM 2");
    ModelFunction grid = Scripts.function("HEIGHT(\"a.bil\")", folder);
    assertThat(
            new double[] {
              grid.planeAt(1, 4).value(), grid.planeAt(2, 4).value(), grid.planeAt(1, 2).value()
            })
        .containsExactly(300, -12, Double.NaN);
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_BYTE_GRAY,
        BufferedImage.TYPE_USHORT_GRAY,
        BufferedImage.TYPE_INT_RGB
      })
  void aPictureGivesItsRawSamplesOverTheRectangle(int type) throws IOException {
    BufferedImage image = new BufferedImage(1, 2, type);
    int white = type == BufferedImage.TYPE_USHORT_GRAY ? 65535 : 255;
    image.getRaster().setPixel(0, 0, new int[] {77, 77, 77});
    ImageIO.write(image, "png", folder.resolve("a.png").toFile());
    assertThat(
            Scripts.function("RECTANGLE(0, 0, 2, 4) RETURN HEIGHT(\"a.png\")", folder)
                .planeAt(1, 3)
                .value())
        .isEqualTo(77.0 / white);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bl_raw", "bl_rle", "tl_raw", "tl_rle"})
  void everyTgaEqualsItsPng(String kind) throws IOException {
    int[] wanted =
        ImageIO.read(Scripts.publicData("200x32_l.png").toFile())
            .getRaster()
            .getSamples(0, 0, 200, 32, 0, (int[]) null);
    assertThat(Samples.heights(Scripts.publicData("200x32_l_" + kind + ".tga")).samples())
        .containsExactly(Arrays.stream(wanted).mapToDouble(tone -> tone / 255.0).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "west_bijou_gully.asc, 43, 89, 2739, 1680.8, 1725.4",
    "srtm_colorado.asc, 144, 144, 0, 2186, 3345"
  })
  void publicGridsAreRead(String name, int width, int height, int empty, double low, double high) {
    Heights heights = Samples.heights(Scripts.publicData(name));
    assertThat(
            new double[] {
              heights.width(),
              heights.height(),
              Arrays.stream(heights.samples()).filter(Double::isNaN).count(),
              heights.low(),
              heights.high()
            })
        .containsExactly(new double[] {width, height, empty, low, high}, within(0.05));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a.txt; 1 2 3⏎4 5; row 2: the table is ragged
      a.txt; 1 2⏎3 four; row 2: 'four' is not a number
      a.txt; <1 2> <3; cut short
      a.asc; ncols 3000⏎nrows 3000⏎1 2 3; claims 3000 x 3000 heights, but it holds 3
      a.asc; ncols 99999⏎nrows 99999⏎1; the limit for a height map
      a.bil; 1234; needs a header beside it
      a.png; not a picture; not a PNG
      a.tga; not a picture, as any reader can see; a.tga is
      """)
  void faultsAreNamed(String name, String text, String cause) {
    assertThatThrownBy(() -> height(name, text.replace('⏎', '\n'), ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private ModelFunction height(String name, String text, String rest) throws IOException {
    Files.writeString(folder.resolve(name), text);
    return Scripts.function("HEIGHT(\"" + name + "\"" + rest + ")", folder);
  }
}
