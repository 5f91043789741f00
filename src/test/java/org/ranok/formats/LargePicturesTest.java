package org.ranok.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ranok.engine.voxel.Band;
import org.ranok.fixtures.Programs;
import org.ranok.fixtures.Run;
import org.ranok.formats.curve.CurveFiles;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.graphics.picture.Picture;
import org.ranok.graphics.picture.Raster;
import org.ranok.graphics.picture.VectorSurface;
import org.ranok.support.io.OutputFile;
import org.ranok.support.math.Rect;

/** Pictures that strain the limits of memory, of a format, or of other programs. */
class LargePicturesTest {
  @TempDir Path folder;

  @Test
  void aPictureThatItsFormatCannotHoldIsRefused() {
    render("32768x2", "model", "a.gif").failed(1, "a side of a GIF has at most 65,535");
    render("2x32768", "model", "a.gif").failed(1, "a side of a GIF has at most 65,535");
    render("20000x20000", "model", "a.bmp").failed(1, "at most 4 GB");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aGifOfSeveralBandsHasEveryPixel() throws Exception {
    render("1500x1500", "mask", "a.gif").succeeded();
    BufferedImage image = ImageIO.read(folder.resolve("a.gif").toFile());
    int[] pixels = image.getRGB(0, 0, 1500, 1500, null, 0, 1500);
    // The function x + y is at least zero on the diagonal from the top left, and above it.
    assertThat(
            IntStream.range(0, pixels.length)
                .filter(i -> i % 1500 != i / 1500 && (pixels[i] == -1) != (i % 1500 > i / 1500)))
        .isEmpty();
  }

  @Test
  @Tag("slow")
  void aGifOfAHundredMillionPixelsFitsASmallHeap() throws Exception {
    Files.writeString(folder.resolve("a.ranok"), "RETURN x");
    Programs.run(
        folder,
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xmx128m",
        "-cp",
        System.getProperty("java.class.path"),
        "org.ranok.frontend.cli.Main",
        "render",
        "a.ranok",
        "--size",
        "10000x10000",
        "--view",
        "mask",
        "-o",
        "a.gif");
    BufferedImage image = ImageIO.read(folder.resolve("a.gif").toFile());
    assertThat(List.of(image.getRGB(4999, 9999), image.getRGB(5000, 9999)))
        .containsExactly(0xFF000000, 0xFFFFFFFF);
  }

  @Test
  @Tag("slow")
  void aViewerShowsEveryPixelOfARasterThatDoesNotCompress() throws Exception {
    BufferedImage image = viewed(2000, surface -> surface.pixels(new Noise(2000, ignored -> {})));
    int[] pixels = image.getRGB(0, 0, 2000, 2000, null, 0, 2000);
    assertThat(IntStream.range(0, pixels.length).filter(i -> (pixels[i] & 0xFFFFFF) != noise(i)))
        .isEmpty();
  }

  @Test
  @Tag("slow")
  void aViewerFillsARingOfMillionsOfPoints() throws Exception {
    List<Point> outer = circle(900, 1_000_000);
    BufferedImage image =
        viewed(
            2000,
            surface -> {
              surface.area(List.of(outer, circle(400, 500_000)), 0, 1);
              surface.stroke(outer, 1, 0);
            });
    List<Point> wrong = new ArrayList<>();
    for (int i = 0; i < 2000 * 2000; i++) {
      Point centre = new Point(i % 2000 + 0.5, i / 2000 + 0.5);
      double radius = centre.distanceTo(new Point(1000, 1000));
      if (Math.abs(radius - 900) > 2
          && Math.abs(radius - 400) > 2
          && (image.getRGB(i % 2000, i / 2000) & 0xFF)
              != (radius > 400 && radius < 900 ? 0 : 255)) {
        wrong.add(centre);
      }
    }
    assertThat(wrong.size()).isZero();
  }

  @Test
  @Tag("slow")
  void aLineOfManyPointsIsWrittenInPiecesThatJoin() throws Exception {
    Programs.assumeWorks("xmllint", "--version");
    Path file = folder.resolve("a.svg");
    List<LevelLine> lines = List.of(new LevelLine(0, Polyline.through(circle(900, 400_000))));
    OutputFile.write(
        file, new SvgExporter().content(Drawing.of(lines, "level", new Rect(0, 0, 2000, 2000))));
    assertThat(Programs.run(folder, "xmllint", "--noout", "a.svg")).isEmpty();
    List<Polyline> read = CurveFiles.read(file, CurveFiles.Surface.PLANE).curve().parts();
    assertThat(read).hasSize(1).allMatch(Polyline::isClosed);
    assertThat(read.get(0).length()).isCloseTo(1800 * Math.PI, within(1e-4));
  }

  private Run render(String size, String view, String name) {
    return Run.withInput(
        "RETURN x + y", "render", "-", "--size", size, "--view", view, "-o", folder.resolve(name));
  }

  private BufferedImage viewed(int side, Consumer<VectorSurface> drawing) throws Exception {
    Programs.assumeWorks("xmllint", "--version");
    Programs.assumeWorks("rsvg-convert", "--version");
    OutputFile.write(
        folder.resolve("a.svg"), SvgFigure.of(new Noise(side, drawing), warning -> {}));
    assertThat(Programs.run(folder, "xmllint", "--noout", "a.svg")).isEmpty();
    Programs.run(folder, "rsvg-convert", "a.svg", "-o", "a.png");
    return ImageIO.read(folder.resolve("a.png").toFile());
  }

  private static List<Point> circle(double radius, int count) {
    return IntStream.rangeClosed(0, count)
        .mapToDouble(k -> 2 * Math.PI * (k % count) / count)
        .mapToObj(t -> new Point(1000 + radius * Math.cos(t), 1000 + radius * Math.sin(t)))
        .toList();
  }

  private static int noise(int index) {
    return new SplittableRandom(index).nextInt(1 << 24);
  }

  /** A square of random pixels, which is drawn in outlines as it is told. */
  private record Noise(int width, Consumer<VectorSurface> drawing) implements Picture {
    @Override
    public int height() {
      return width;
    }

    @Override
    public Raster paint(Band band) {
      Raster raster = new Raster(width, band.rows());
      Arrays.setAll(raster.pixels(), i -> noise(band.firstRow() * width + i));
      return raster;
    }

    @Override
    public void drawOn(VectorSurface surface) {
      drawing.accept(surface);
    }
  }
}
