package org.ranok.engine.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Op;
import org.ranok.engine.graph.Partials;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Box;
import org.ranok.geometry.Polyline;
import org.ranok.numerics.analysis.Contours;
import org.ranok.numerics.analysis.Measurement;
import org.ranok.numerics.analysis.ShapeDifference;
import org.ranok.numerics.meshing.Lattice;
import org.ranok.numerics.meshing.Mesher;
import org.ranok.numerics.meshing.SolidMeasures;
import org.ranok.numerics.region.Region;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Message;

/** When the engine is made to go wrong, each job says so and names the place. */
class AuditTest {
  private static final Rect RECT = new Rect(-5, -5, 5, 5);
  private static final Box BOX = Box.ofCorners(-5, -5, -5, 5, 5, 5);
  private static final Workers WORKERS = Workers.of(2);

  /** The warning names a point to the right of x = 2. */
  private static final String WARNING = "this answer may be wrong: .* near \\([2-5][.,].*";

  /** Its value is x - 2, but its bounds say that it is never positive. */
  private static final Op WITH_FALSE_BOUNDS =
      new Op.Smooth(1) {
        @Override
        public double value(double a, double b, double c, double d) {
          return a - 2;
        }

        @Override
        protected int partial(Graph graph, int self, int which) {
          return graph.constant(1);
        }

        @Override
        public void bound(Bounds out, Bounds a, Bounds b, Bounds c, Bounds d) {
          out.set(-7, -1);
          out.mayBeUndefined = false;
        }

        @Override
        public void enclose(Partials partials) {
          bound(partials.self, partials.a, partials.b, partials.c, partials.d);
        }
      };

  private String setting;

  @BeforeEach
  void warnAsForUsers() {
    setting = System.getProperty("ranok.audit", "");
    System.setProperty("ranok.audit", "");
  }

  @AfterEach
  void restoreTheSetting() {
    System.setProperty("ranok.audit", setting);
  }

  @Test
  void measureWarns() {
    assertWarns(Measurement.of(faulty(), RECT, WORKERS, Progress.NONE).notes());
  }

  @Test
  void contourWarns() {
    assertWarns(
        Contours.of(faulty(), Grid.over(RECT), new double[] {0}, WORKERS, Progress.NONE).notes());
  }

  @Test
  void markingWarns() {
    ModelFunction key = Scripts.function("CIRCLE(0, 0, 1)");

    ShapeDifference difference =
        ShapeDifference.of(
            key, Region.areas(key, RECT, 1e-3, WORKERS), faulty(), RECT, 1e-3, WORKERS);

    assertWarns(difference.objection().stream().toList());
  }

  @Test
  void meshAndVolumeWarn() {
    Lattice lattice = Lattice.around(BOX, 32, Lattice.Precision.DOUBLE);

    assertWarns(
        Mesher.mesh(faulty(), lattice, WORKERS, Progress.NONE).objection().stream().toList());
    assertWarns(SolidMeasures.of(faulty(), BOX, WORKERS, Progress.NONE).notes());
  }

  @Test
  void aLineWhereTheFunctionKeepsItsSignIsFound() {
    Auditor positive = new Auditor(Scripts.function("1 + x^2").formula(), new double[2], 0);

    Optional<Message> warning =
        new LineAudit(
                positive, List.of(Polyline.of(3, -5, 3, 5)), false, RECT, 1e-5, point -> false)
            .run(500);

    assertWarns(warning.stream().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 + SQRT(x - 3)", "1 + SQRT(3 - x)", "SQRT(x - 3)"})
  void aMissingLineAtTheEdgeOfTheDomainIsFoundIfSuchLinesAreWanted(String formula) {
    assertWarns(auditOfLines(formula, List.of(), true).stream().toList());
    assertThat(auditOfLines(formula, List.of(Polyline.of(3, -5, 3, 5)), true)).isEmpty();
    assertThat(auditOfLines(formula, List.of(), false)).isEmpty();
  }

  @Test
  void theEdgeOfTheDomainNeedsNoLineOutsideTheRegion() {
    assertThat(auditOfLines("-1 - SQRT(x - 3)", List.of(), true)).isEmpty();
  }

  @Test
  void aJumpThroughTheSampledPointsNeedsNoLine() {
    Auditor auditor = Scripts.function("IF(x - 3*y, 1, y - 9)").auditor(0);

    for (int points = 100; points < 4000; points += 100) {
      LineAudit audit = new LineAudit(auditor, List.of(), true, RECT, 1e-5, point -> false);
      assertThat(audit.run(points)).isEmpty();
    }
  }

  @Test
  void whereRoundingDecidesTheSignNoAnswerIsWrong() {
    ModelFunction noise = Scripts.function("SIN(x)^2 + COS(x)^2 - 1");

    assertThat(new Auditor(noise.formula(), new double[2], 0).isSettled(0.3, 0)).isFalse();
    assertThat(new Auditor(noise.formula(), new double[2], 1e-9).isSettled(0.3, 0)).isTrue();
  }

  @Test
  void wholeNumbersThatAreTooLargeToBeExactAreRoundedToo() {
    // The true value at (3, 2) is nearly 1, and the computed one is −1.
    Auditor cancelling = Scripts.function("x^100 + y - HYPOT(x^100, y) - 1").auditor(0);

    assertThat(cancelling.isSettled(3, 2)).isFalse();
    assertThat(cancelling.isSettled(1, 3)).isTrue();
  }

  @Test
  void inTheProjectsTestsADisagreementIsAFailure() {
    System.setProperty("ranok.audit", setting);

    assertThatThrownBy(() -> Region.measure(faulty(), RECT, WORKERS, Progress.NONE))
        .hasMessageMatching(WARNING);
  }

  private static Optional<Message> auditOfLines(
      String formula, List<Polyline> lines, boolean withDomainEdges) {
    Auditor auditor = Scripts.function(formula).auditor(0);
    return new LineAudit(auditor, lines, withDomainEdges, RECT, 1e-5, point -> false).run(500);
  }

  private static void assertWarns(List<Message> notes) {
    assertThat(Scripts.texts(notes)).anyMatch(text -> text.matches(WARNING));
  }

  private static ModelFunction faulty() {
    Graph graph = Graph.unlimited();
    return new ModelFunction(
        new Formula(graph, graph.apply(WITH_FALSE_BOUNDS, graph.argument(0))), new double[3]);
  }
}
