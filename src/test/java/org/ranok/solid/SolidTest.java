package org.ranok.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.support.Run;
import org.ranok.support.Scripts;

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
            Scripts.slice("ARGUMENT x, y, z RETURN " + formula),
            Box.ofCorners(-5, -5, -5, 5, 5, 5));
    Projection projection =
        Projection.framing(new Body.Ball(new Vector(0, 0, 0), 4), new Camera(20, 35), 64, 64);
    List<Ray> rays =
        IntStream.range(0, 64 * 64)
            .mapToObj(i -> new Ray(i % 64 + 0.5, i / 64 + 0.5, projection, body.box()))
            .toList();
    new Tracer(body, projection).trace(rays, 0, 0, 64);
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
        .contains("cut by its box", "--box -10,-10,-10,10,10,10");
    assertThat(
            render.apply("36 - x^2 - y^2 - z^2; --box -10,-10,-10,10,10,10 --camera -10,80").err())
        .doesNotContain("warning");
    assertThat(render.apply("z - 20;").err()).contains("no body inside the box");
    Run.withInput("RETURN x", "render", "-", "--view", "solid", "-o", folder.resolve("b.png"))
        .failed(1, "three arguments");
  }
}
