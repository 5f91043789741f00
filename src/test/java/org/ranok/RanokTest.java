package org.ranok;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ranok.fixtures.Run;

/** The public API reaches what the command line does. */
class RanokTest {
  private static final String RING =
      "CONSTANT r = 2 FUNCTION disc = r^2 - x^2 - y^2, hole = 1 - x^2 - y^2 RETURN disc & -hole";

  @TempDir Path folder;

  @Test
  void namedFunctionsSlopesAndThreeArguments() {
    Model ring = Ranok.standard().withValue("r", 3).compile(RING);
    assertThat(ring.functionNames()).containsExactly("disc", "hole");
    assertThat(ring.function("disc").valueAt(1, 2)).isEqualTo(4);
    assertThat(Ranok.standard().withFunction("hole").compile(RING).slopesAt(1, 2))
        .containsExactly(-2, -4);
    Model product = Model.compile("ARGUMENT x, y, z FUNCTION f = z RETURN x*y*z");
    assertThat(product.valueAt(2, 3, 4)).isEqualTo(24);
    assertThat(product.slopesAt(2, 3, 4)).containsExactly(12, 8, 6);
    assertThat(product.withSlice(4).function("f").valueAt(0, 0)).isEqualTo(4);
    assertThatThrownBy(() -> ring.valueAt(1, 2, 3)).isInstanceOf(RanokException.class);
    assertThatThrownBy(() -> ring.function("dics")).hasMessageContaining("disc");
  }

  @Test
  void arraysHaveTheTopRowFirst() {
    Model plane = Model.compile("RETURN x + 10*y").withRectangle(0, 0, 3, 2).withSize(3, 2);
    assertThat(plane.values()).isDeepEqualTo(new double[][] {{15.5, 16.5, 17.5}, {5.5, 6.5, 7.5}});
    assertThat(plane.localFunctions()[1][1][2]).isCloseTo(-10 / Math.sqrt(102), within(1e-12));
  }

  @Test
  void contoursMeasurementsPathsAndOffsets() {
    Model ring = Ranok.standard().withThreads(1).compile(RING);
    Measurements measured = ring.measure();
    assertThat(measured.area()).isCloseTo(3 * Math.PI, within(measured.areaError()));
    assertThat(measured.momentAboutX()).isCloseTo(15 * Math.PI / 4, within(1e-3));
    Lines circle = ring.function("disc").contours();
    assertThat(circle.all()).singleElement().matches(Line::isClosed);
    assertThat(circle.all().get(0).length()).isCloseTo(4 * Math.PI, within(1e-3));
    assertThat(ring.contours(99).notes()).hasSize(1);
    Path file = folder.resolve("circle.geojson");
    circle.save(file);
    assertThat(Ranok.standard().offsetsOf(file).at(1).all().get(0).length())
        .isCloseTo(6 * Math.PI, within(0.02));
    assertThat(
            Ranok.standard()
                .offsetsOf(circle.all())
                .withSide(Offsets.Side.INSIDE)
                .withTolerance("0.01%")
                .at(1)
                .all()
                .get(0)
                .length())
        .isCloseTo(2 * Math.PI, within(0.002));
    assertThatThrownBy(() -> Ranok.standard().offsetsOf(file).at(1).save(file))
        .isInstanceOf(RanokException.class);
    SlopePath up = ring.function("disc").ascend(1, 1);
    assertThat(up.reason()).isEqualTo("maximum");
    assertThat(up.value()).isCloseTo(4, within(1e-6));
    assertThat(Model.compile("RETURN (x - 1)^2 + y^2").descend(3, 3).end().x())
        .isCloseTo(1, within(1e-3));
  }

  @Test
  void aStyleGivesTheCommandLinesPicture() {
    String ball = "ARGUMENT x, y, z RECTBMP(60, 40) RETURN 9 - x^2 - y^2 - z^2 & x";
    Model.compile(ball)
        .save(
            folder.resolve("a.png"),
            Style.of(View.SOLID).withCamera(30, 20).withBox(-4, -4, -4, 4, 4, 4).withAxes());
    Run.withInput(
            ball,
            "render",
            "-",
            "--view",
            "solid",
            "--camera",
            "30,20",
            "--box",
            "-4,-4,-4,4,4,4",
            "--axes",
            "-o",
            folder.resolve("b.png"))
        .succeeded();
    assertThat(folder.resolve("a.png")).hasSameBinaryContentAs(folder.resolve("b.png"));
    Model flat = Model.compile("RETURN 0*x").withSize(2, 2);
    assertThat(flat.render(Style.of(View.N3).withBits(16).withGridApproximation()).getRGB(0, 0))
        .isEqualTo(0xFFFFFFFF);
    assertThatThrownBy(() -> Style.of(View.SHADE).withBits(16)).isInstanceOf(RanokException.class);
  }

  @Test
  void anUnknownChoiceIsToldWithItsParameter() {
    assertThatThrownBy(() -> Model.compile("RETURN x").formula("pascal"))
        .isInstanceOf(RanokException.class)
        .hasMessageStartingWith("language: is ranok, ");
    assertThatThrownBy(() -> Style.of(View.SOLID).withUp("w"))
        .isInstanceOf(RanokException.class)
        .hasMessage("axis: is x, y or z, not 'w'");
  }

  @Test
  void problemsHaveTheirPlaces() throws IOException {
    RanokException wrong =
        catchThrowableOfType(RanokException.class, () -> Model.compile("RETURN x +\n  SQTR(y)"));
    assertThat(wrong.problems())
        .extracting(Problem::isError, Problem::line, Problem::column)
        .containsExactly(tuple(true, 2L, 3));
    assertThat(Model.compile("RETURN MAX(x, 0,75)").problems())
        .extracting(Problem::isError)
        .containsExactly(false);
    Path table = Files.writeString(folder.resolve("a.csv"), "x,y\n0,0\n1,oops\n");
    RanokException data =
        catchThrowableOfType(RanokException.class, () -> Ranok.standard().offsetsOf(table).at(1));
    assertThat(data.problems())
        .extracting(Problem::file, Problem::line)
        .containsExactly(tuple(table.toString(), 3L));
  }

  @Test
  void aConfinedReaderReachesNothingOutsideItsFolder() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Files.writeString(inner.resolve("near.ranok"), "CONSTANT r = 2");
    Path far = Files.writeString(folder.resolve("far.ranok"), "CONSTANT r = 3 RETURN r");
    Ranok confined = Ranok.standard().confinedTo(inner);
    Model model = confined.compile("INCLUDE \"near.ranok\" RETURN r - x").withSize(4, 4);
    assertThat(model.valueAt(0, 0)).isEqualTo(2);
    model.save(inner.resolve("a.png"), View.MASK);
    assertThat(
            List.<ThrowingCallable>of(
                () -> confined.compile("INCLUDE \"../far.ranok\" RETURN r"),
                () -> confined.load(far),
                () -> confined.offsetsOf(far).at(1),
                () -> model.save(folder.resolve("a.png"), View.MASK),
                () -> model.contours().save(folder.resolve("a.svg"))))
        .allSatisfy(
            reach ->
                assertThatThrownBy(reach)
                    .isInstanceOf(RanokException.class)
                    .hasMessageContaining("outside"));
  }
}
