package org.ranok.formats.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.OutputType;
import org.ranok.fixtures.Browser;
import org.ranok.fixtures.Read;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Samples;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.graphics.picture.Colours;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.NumberLists;

/** SVG in, and our own SVG back again and on the screen. */
class SvgTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <rect x='1' y='2' width='3' height='4'/>                                   | 12        | 1, -6, 4, -2
      <rect width='10' height='6' rx='2'/>                                       | 44 + 4*PI | 0, -6, 10, 0
      <rect width='50%' height='1in'/>                                           | 4800      | 0, -96, 50, 0
      <circle cx='5' r='2'/>                                                     | 4*PI      | 3, -2, 7, 2
      <ellipse rx='3' ry='1' transform='rotate(90)'/>                            | 3*PI      | -1, -3, 1, 3
      <g transform='translate(10) scale(2,3)'><polygon points='0,0 1,0 1,1'/></g> | 3        | 10, -3, 12, 0
      <rect width='1' height='1' transform='skewX(45)'/>                         | 1         | 0, -1, 2, 0
      <rect width='2' height='1' transform='rotate(180,1,1) matrix(1 0 0 1 0 -1)'/> | 2      | 0, -3, 2, -2
      <path d='m1 1 2 0 0 2-2 0z'/>                                              | 4         | 1, -3, 3, -1
      <path d='M0 0H4V4h-4zM1 1v1h1v-1z'/>                                       | 15        | 0, -4, 4, 0
      <path d='M0 0H4V4h-4zM1 1h1v1h-1z'/>                                       | 16        | 0, -4, 4, 0
      <path fill-rule='evenodd' d='M0 0H4V4h-4zM1 1h1v1h-1z'/>                   | 15        | 0, -4, 4, 0
      <path d='M0 0L4 4V0L0 4z'/>                                                | 8         | 0, -4, 4, 0
      <path d='M0 0A1 1 0 0 1 2 0z'/>                                            | PI/2      | 0, 0, 2, 1
      <path d='M0 0a.1.1 0 002 0z'/>                                             | PI/2      | 0, -1, 2, 0
      <path d='M1 0A1 1 0 1 1 0-1L0 0z'/>                                        | 3*PI/4    | -1, -1, 1, 1
      <path d='M0 0A2 1 90 0 1 0 4z'/>                                           | PI        | 0, -4, 1, 0
      <path d='M0 0Q1 2 2 0T4 0V3H0z'/>                                          | 12        | 0, -3, 4, 1
      <path d='M0 0C0 4 3 4 3 0S6-4 6 0v5H0z'/>                                  | 30        | 0, -5, 6, 3
      <rect width='4' height='4'/><circle cx='2' cy='2' r='1'/>                  | 16        | 0, -4, 4, 0
      <g fill='none'><rect width='4' height='4'/><circle cx='2' cy='2' r='1'/></g> | 16 - PI | 0, -4, 4, 0
      <style>.a{fill:none}</style><rect class='b a' width='4' height='4'/><circle style='fill:none' cx='2' cy='2' r='1'/> | 16 - PI | 0, -4, 4, 0
      <circle r='1'/><circle cx='1' r='1'/>                                      | 4*PI/3 + SQRT(3)/2 | -1, -1, 2, 1
      <line x2='4'/><polyline points='0 3 4 3 4 0'/><path d='M0 0V3'/>           | 12        | 0, -3, 4, 0
      <rect width='4' height='4' fill='red'/><rect width='4' height='4' fill='none' stroke='red'/> | 16 | 0, -4, 4, 0
          <g fill='none' stroke='red'><circle r='1'/><path d='M0 1A1 1 0 0 1 0-1'/><path d='M0-1A1 1 0 0 1 0 1'/></g> | PI | -1, -1, 1, 1
          <g fill='none' stroke='red'><path d='M0 0H4V4H0z'/><path d='M4 0V4H0V0H2z'/></g> | 16 | 0, -4, 4, 0
          <g fill='none' stroke='red'><circle r='1'/><circle r='1.001'/></g>         | PI*0.002001 | -1.001, -1.001, 1.001, 1.001
          <path d='M0 0h24v24H0z' fill='none'/><path d='M4 4h16v16H4z'/>             | 256       | 4, -20, 20, -4
          <path d='M4 4h16v16H4zM8 8v8h8V8'/>                                        | 192       | 4, -20, 20, -4
          <g style='fill-opacity:0;stroke:red'><rect width='4' height='4'/><circle cx='2' cy='2' r='1'/></g> | 16 - PI | 0, -4, 4, 0
          <defs><rect id='a' width='1' height='1'/></defs><use href='#a' x='5'/>     | 1         | 5, -1, 6, 0
      <symbol id='a' viewBox='0 0 1 1'><rect width='1' height='1'/></symbol><use href='#a' width='4' height='2'/> | 4 | 1, -2, 3, 0
      <rect width='1' height='1'/><g display='none'><circle r='9'/></g>          | 1         | 0, -1, 1, 0
      """)
  void aDrawingStandsUprightWithItsArea(String body, String area, String box) throws IOException {
    Curve curve = read(body).curve();
    assertThat(Read.area(curve)).isCloseTo(Scripts.value(area), withinPercentage(1e-3));
    Rect found = curve.box();
    assertThat(new double[] {found.x0(), found.y0(), found.x1(), found.y1()})
        .containsExactly(NumberLists.parse(box, 4, 4).orElseThrow(), within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <text>A</text><text>B</text><image/>       | left out: 'text' (2), 'image' (1)
      <circle r='1' clip-path='url(#c)'/>        | clip paths and masks were left out
      <use href='other.svg#a'/>                  | parts that are not in this file (1)
      <style>g > rect {fill: none}</style>       | style rules
      <line x1='100' x2='100' y2='0.1'/><line x1='100' x2='90'/> | three or more lines end at (100, 0)
      <line x1='100.1' x2='150'/>                | are 0.1 apart
      """)
  void whatIsLeftOutIsSaid(String body, String said) throws IOException {
    assertThat(Read.said(read("<line x2='100'/>" + body).remarks()))
        .startsWith("WARNING")
        .contains(said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <path d='M0 0 L1'/>                        | line 1: the attribute d of this path is not valid
      <path d='M0 0h1v1z 5 5'/>                  | the attribute d
      <circle r='1em'/>                          | the attribute r
      <g transform='turn(1)'><circle r='1'/></g> | the transform 'turn(1)'
      <g id='a'><use href='#a'/></g>             | a clone holds itself
      <circle r='1'>                             | not valid SVG
      <text>A</text>                             | it holds no line, only what cannot be read as one: 'text' (1)
      """)
  void faultsAreNamed(String body, String cause) {
    assertThatThrownBy(() -> read(body))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void clonesOfClonesAreRefusedAtTheLimit() {
    String clones =
        IntStream.range(1, 20)
            .mapToObj(
                k -> "<g id='a" + k + "'>" + ("<use href='#a" + (k - 1) + "'/>").repeat(9) + "</g>")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> read("<g id='a0' data-filler='" + "x".repeat(9000) + "'/>" + clones))
        .hasMessageContaining("beyond the limit");
  }

  @Test
  void entitiesAreNeverExpanded() throws IOException {
    Path secret = Read.written(folder, "secret.txt", "<circle r='1'/>");
    Path declared =
        Read.written(
            folder,
            "a.svg",
            "<!DOCTYPE svg [<!ENTITY a SYSTEM '" + secret.toUri() + "'>]><svg>&a;</svg>");
    assertThatThrownBy(() -> Samples.lines(declared)).hasMessageContaining("XML entities");
    Path dtd = Read.written(folder, "a.dtd", "<!ENTITY a \"<circle r='1'/>\">");
    Path external =
        Read.written(folder, "b.svg", "<!DOCTYPE svg SYSTEM '" + dtd.toUri() + "'><svg>&a;</svg>");
    assertThatThrownBy(() -> Samples.lines(external)).isInstanceOf(InputException.class);
    Path usual =
        Read.written(
            folder,
            "c.svg",
            "<?xml version='1.0'?>⏎<!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' 'absent.dtd'>⏎<svg><line x2='1'/></svg>");
    assertThat(Read.shapes(Samples.lines(usual))).isEqualTo("2");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 1", "500000.2, 6200000, 1", "37.61, 55.75, 0.0005", "0, 0, 1e-6", "0, 0, 1e9"})
  void ourOwnDrawingComesBackInItsCoordinates(double x, double y, double r) {
    String script =
        "RECTANGLE("
            + Scripts.list(x - 2 * r, y - 2 * r, x + 3 * r, y + 2 * r)
            + ") RETURN CIRCLE("
            + Scripts.list(x, y, r)
            + ")";
    for (String name : List.of("a.svg", "a.dxf", "a.csv")) {
      Run.withInput(script, "contour", "-", "-o", folder.resolve(name)).succeeded();
    }
    List<Point> wanted = Samples.lines(folder.resolve("a.csv")).curve().parts().get(0).points();
    for (String name : List.of("a.svg", "a.dxf")) {
      CurveFiles.Lines lines = Samples.lines(folder.resolve(name));
      assertThat(lines.remarks()).isEmpty();
      assertThat(lines.curve().parts().get(0).points())
          .zipSatisfy(
              wanted,
              (found, point) -> assertThat(found.distanceTo(point)).isLessThan(1e-15 * (r + y)));
    }
  }

  /** In Chromium, the middle row of the picture crosses the source and each equidistant twice. */
  @Test
  void mapCoordinatesAreVisibleInABrowser() throws IOException {
    Browser.assumeInstalled();
    try (Browser browser = new Browser(1000, 1000, folder)) {
      for (Map.Entry<String, String> plot :
          Map.of("geo-plot", "5m,10m", "utm-plot", "5,10").entrySet()) {
        Path file = folder.resolve(plot.getKey() + ".svg");
        Run.of(
                "offset",
                Read.RESOURCES.resolve("cases/curves/" + plot.getKey() + ".csv"),
                "--distance",
                plot.getValue(),
                "-o",
                file)
            .succeeded();
        browser.driver.get(file.toUri().toString());
        BufferedImage shown =
            ImageIO.read(
                new ByteArrayInputStream(browser.find("svg").getScreenshotAs(OutputType.BYTES)));
        IntPredicate isInk =
            column ->
                Colours.difference(shown.getRGB(column, shown.getHeight() / 2) & 0xFFFFFF, 0xFFFFFF)
                    > 30;
        assertThat(
                IntStream.range(1, shown.getWidth())
                    .filter(i -> isInk.test(i) && !isInk.test(i - 1)))
            .as(plot.getKey())
            .hasSize(6);
      }
    }
  }

  private CurveFiles.Lines read(String body) throws IOException {
    return Samples.lines(
        Read.written(
            folder,
            "a.svg",
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'>" + body + "</svg>"));
  }
}
