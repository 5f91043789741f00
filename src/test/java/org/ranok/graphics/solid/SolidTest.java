package org.ranok.graphics.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.engine.voxel.ImageSize;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.graphics.picture.Colours;
import org.ranok.graphics.picture.Raster;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.View;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Render;
import org.ranok.language.compile.Program;

/** Rays against bodies whose hits and normals are known. */
class SolidTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "9 - x^2 - y^2 - z^2",
        "1e9*(9 - x^2 - y^2 - z^2)",
        "EXP(-x^2 - y^2 - z^2) - EXP(-9)",
        "1e-3 - ABS(SQRT(x^2 + y^2 + z^2) - 2.999)",
        "9 - x^2 - y^2 - z^2 & x^2 + y^2 + z^2 - 8.99"
      })
  void aBallIsHitWhereItIsHoweverItIsWritten(String formula) {
    Body body =
        new Body(
            Scripts.function("ARGUMENT x, y, z RETURN " + formula),
            Box.ofCorners(-5, -5, -5, 5, 5, 5));
    Projection projection =
        Projection.framing(new Body.Ball(new Vector(0, 0, 0), 4), new Camera(20, 35), 64, 64);
    List<Ray> rays =
        IntStream.range(0, 64 * 64)
            .mapToObj(i -> new Ray(i % 64 + 0.5, i / 64 + 0.5, projection, body.box()))
            .toList();
    new Tracer(body, body.domain(), projection).trace(rays, 0, 0, 64);
    double radius = 3 / projection.right().length();
    for (Ray ray : rays) {
      double off = Math.hypot(ray.u - 32, ray.v - 32);
      if (Math.abs(off - radius) > 0.2) {
        assertThat(ray.hasHit()).as("%s, %s", ray.u, ray.v).isEqualTo(off < radius);
      }
      if (off < 0.9 * radius) {
        double rise = Math.sqrt(radius * radius - off * off);
        assertThat(ray.hit).isCloseTo(32 - rise, within(0.1));
        assertThat(ray.normal.dot(new Vector(ray.u - 32, 32 - ray.v, rise).unit()))
            .isGreaterThan(0.999);
      }
    }
  }

  @Test
  void aCutOrMissingBodyIsNamedWithTheOption(@TempDir Path folder) {
    Function<String, Run> render =
        rest ->
            Run.withInput(
                    "ARGUMENT x, y, z RECTBMP(20, 20) RETURN " + rest.split(";")[0],
                    (Object[])
                        ("render - --view solid -o "
                                + folder.resolve("a.png")
                                + rest.split(";", -1)[1])
                            .split(" "))
                .succeeded();
    assertThat(render.apply("36 - x^2 - y^2 - z^2;").err())
        .contains("cut by its box", "--box auto", "--box -10,-10,-10,10,10,10");
    assertThat(
            render.apply("36 - x^2 - y^2 - z^2; --box -10,-10,-10,10,10,10 --camera -10,80").err())
        .doesNotContain("warning");
    assertThat(render.apply("36 - x^2 - y^2 - z^2; --box auto --up y").err())
        .doesNotContain("warning");
    assertThat(render.apply("z - 20;").err()).contains("no body inside the box");
    Run.withInput("RETURN x", "render", "-", "--view", "solid", "-o", folder.resolve("b.png"))
        .failed(1, "three arguments");
  }

  @Test
  void aFaceThatTwoPartsShareHasItsNormal() {
    Body body =
        new Body(
            Scripts.function("ARGUMENT x, y, z RETURN (0 < z < 1) & ((2 - HYPOT(x, y)) & z)"),
            Box.ofCorners(-3, -3, -1, 3, 3, 3));
    Projection projection =
        Projection.framing(new Body.Ball(new Vector(0, 0, 0), 1), new Camera(-55, -40), 64, 64);
    List<Ray> rays =
        IntStream.range(0, 64 * 64)
            .mapToObj(i -> new Ray(i % 64 + 0.5, i / 64 + 0.5, projection, body.box()))
            .filter(ray -> Math.abs(ray.v - 32) < 20)
            .toList();

    new Tracer(body, body.domain(), projection).trace(rays, 0, 0, 64);

    Vector down = projection.seen(new Vector(0, 0, -1));
    assertThat(rays).allSatisfy(ray -> assertThat(ray.normal.dot(down)).isGreaterThan(0.9999));
  }

  @Test
  void writtenOutOperationsGiveThePictureOfTheOperators() {
    Raster written = picture(Scripts.load(Path.of("src/bench/cup.ranok")), Camera.DEFAULT);
    Raster operators =
        picture(
            Scripts.compile(
                """
      ARGUMENT x(4), y(4), z(4)
      FUNCTION r = x*x + y*y, outer = 1 - r*r/81 - z*z*z*z/81, inner = r*r/16 + z*z*z*z/16 - 1
      RETURN (outer & inner & -z) | (5*SQRT(r) - (r + z*z) - 6)
      """),
            Camera.DEFAULT);

    assertThat(greatestDifference(written, operators)).isLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"Y, x, -z, y", "X, -z, y, x"})
  void anotherAxisStandsUprightWithoutMirroring(
      Camera.Up up, String first, String second, String third) {
    String body =
        "ARGUMENT x, y, z FUNCTION f(a, b, c) = 4 - a^2 - b^2/2 - c^2/4 & b + 2*a + 1 + c/3 RETURN ";
    Raster upright = picture(Scripts.compile(body + "f(x, y, z)"), Camera.DEFAULT);

    Raster turned =
        picture(
            Scripts.compile(body + "f(" + first + ", " + second + ", " + third + ")"),
            Camera.DEFAULT.with(up));

    assertThat(greatestDifference(upright, turned)).isLessThanOrEqualTo(2);
  }

  private static Raster picture(Program program, Camera camera) {
    return new Render(
            program.function(),
            program.sampling().withSize(new ImageSize(96, 96)),
            RenderOptions.of(View.SOLID).withCamera(camera))
        .run(Environment.local())
        .picture()
        .paintAll();
  }

  private static int greatestDifference(Raster one, Raster other) {
    return IntStream.range(0, one.pixels().length)
        .map(i -> Colours.difference(one.pixels()[i], other.pixels()[i]))
        .max()
        .orElseThrow();
  }
}
