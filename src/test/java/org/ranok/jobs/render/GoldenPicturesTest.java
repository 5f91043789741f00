package org.ranok.jobs.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.engine.voxel.Band;
import org.ranok.fixtures.Approved;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;
import org.ranok.formats.PngInput;
import org.ranok.graphics.picture.Comparison;
import org.ranok.graphics.picture.Picture;
import org.ranok.graphics.picture.Raster;
import org.ranok.graphics.picture.ValueRange;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Render;
import org.ranok.jobs.testing.Expectation;
import org.ranok.language.compile.Program;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.language.syntax.Source;
import org.ranok.support.io.FileAccess;
import org.ranok.support.io.ScriptFinder;
import org.ranok.support.math.Rect;

/** Every script in scripts/ has a golden picture, and meets its expectations. */
class GoldenPicturesTest {
  private static final Path SCRIPTS = Path.of("scripts");

  /** Only their pictures are checked. Every other script must have expectations. */
  private static final Set<String> WITHOUT_EXPECTATIONS =
      Set.of(
          "alpha",
          "casteljau",
          "data/knob",
          "drums",
          "l-membrane",
          "moon",
          "quadrics",
          "ring",
          "route-potentials",
          "route-union",
          "stored/1-body",
          "stored/2-dressed",
          "wrench");

  static Stream<String> scripts() {
    return ScriptFinder.under(SCRIPTS, 3, FileAccess.anywhere()).stream()
        .map(file -> SCRIPTS.relativize(file).toString().replace('\\', '/').replace(".ranok", ""))
        .filter(name -> !name.matches("(lessons/ru|homework|exercise|tutorial)/.*"));
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void script(String name) {
    Program program = program(name);
    assertThat(program.warnings()).isEmpty();
    if (!name.startsWith("lessons/")) {
      Source source = Source.read(SCRIPTS.resolve(name + ".ranok"));
      assertThat(source.text().contains("// expect "))
          .isNotEqualTo(WITHOUT_EXPECTATIONS.contains(name));
      long written = source.text().lines().filter(line -> line.contains("// expect ")).count();
      assertThat(Expectation.check(source, program.function()))
          .hasSize((int) written)
          .allMatch(Expectation::isMet);
    }
    Approved.picture(
        name.replace('/', '-'), Scripts.picture(program, RenderOptions.of(View.SHADE)));
  }

  @ParameterizedTest
  @CsvSource({
    "waves, model, false",
    "ring, field, true",
    "ring, mask, true",
    "terrain, field, true",
    "contour-flobs, field, false",
    "contour-halfplanes, field, false",
    "lessons/03-alpha, field, false",
    "lessons/05-flob, field, false",
    "lessons/08-m-images, model, true",
    "heated-plate, field, true",
    "keyed-shaft, field, true",
    "l-membrane, field, true",
    "drums, field, false",
    "cylinder-flow, field, true",
    "lessons/12-heat, field, false",
    "pillow-block, solid, false",
    "wire-goblet, solid, false",
    "lessons/14-bodies, solid, false",
    "drilled-ball, solid, true",
    "quadrics, solid, false",
    "moon, solid, false",
    "drilled-knob, solid, false"
  })
  void view(String name, String view, boolean axes) {
    Approved.picture(
        name.replace('/', '-') + "." + view,
        Scripts.picture(program(name), RenderOptions.of(View.named(view)).withAxes(axes)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "route-union.path; descend scripts/route-union.ranok --from -4,-3",
        "route-potentials.path; descend scripts/route-potentials.ranok --from -4,-3",
        "linear-programme.path; descend scripts/linear-programme.ranok --from 1,1",
        "islands.network; offset scripts/data/islands.csv --distance 0.5,1,2"
      })
  void lines(String name, String command, @TempDir Path folder) {
    Run.of(
            Stream.concat(
                    Arrays.stream(command.split(" ")), Stream.of("-o", folder.resolve("a.png")))
                .toArray())
        .succeeded();
    Approved.picture(name, PngInput.read(folder.resolve("a.png"), Integer.MAX_VALUE).toRaster());
  }

  @ParameterizedTest
  @ValueSource(strings = {"g", "omega", "u", "exact"})
  @Tag("slow")
  void structure(String part) {
    Program program = program("structure");
    RenderOptions options =
        RenderOptions.of(View.FIELD).withFigure(Figure.NONE.withRange(new ValueRange(0, 1.4)));
    ScriptFunction function = part.equals("u") ? program.function() : program.function(part);
    Approved.picture(
        "structure." + part,
        new Render(function, program.sampling().withRect(new Rect(0, 0, 2, 1)), options)
            .run(Environment.local())
            .picture());
  }

  @Test
  void aFunctionThatLevelsOffGetsNoFalseFeatures() {
    Program bell = Scripts.compile("RETURN 2*EXP(-3*(x^2 + y^2)) - 1");
    for (View view : List.of(View.FIELD, View.SHADE)) {
      Raster picture = Scripts.picture(bell, RenderOptions.of(view)).paintAll();
      assertThat(IntStream.range(0, 150).map(column -> picture.get(column, 256)).distinct())
          .hasSize(1);
    }
  }

  @Test
  void polesAndUndefinedVoxels() {
    Approved.picture(
        "poles.field",
        Scripts.picture(
            Scripts.compile("RECTBMP(400, 400) RETURN y - TAN(x) + 0*SQRT(x + 4)"),
            RenderOptions.of(View.FIELD)));
  }

  @ParameterizedTest
  @EnumSource(names = {"SHADE", "FIELD"})
  void scalingTheFunctionLeavesThePicture(View view) {
    Function<String, Raster> picture =
        factor ->
            Scripts.picture(
                    Scripts.compile(
                        "RECTBMP(99, 99) RETURN " + factor + "*(7 - x^2 - y^2 & y + 1)"),
                    RenderOptions.of(view))
                .paintAll();
    assertThat(Comparison.of(picture.apply("1"), picture.apply("1e6"), 2).problem()).isEmpty();
    assertThat(Comparison.of(picture.apply("1"), picture.apply("1e-6"), 2).problem()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"SHADE", "FIELD", "MASK", "MODEL", "SOLID"})
  void bandsLeaveNoSeams(View view) {
    Picture picture =
        Scripts.picture(
            Scripts.compile("ARGUMENT x, y, z RECTBMP(90, 70) RETURN 9 - x^2 - y^2 - z^2"),
            RenderOptions.of(view).withAxes(true));
    IntStream inBands =
        IntStream.iterate(0, row -> row < picture.height(), row -> row + 13)
            .flatMap(
                row ->
                    Arrays.stream(
                        picture.paint(new Band(row, 13).within(picture.height())).pixels()));
    assertThat(inBands.toArray()).isEqualTo(picture.paintAll().pixels());
  }

  private static Program program(String name) {
    return Scripts.load(SCRIPTS.resolve(name + ".ranok"));
  }
}
