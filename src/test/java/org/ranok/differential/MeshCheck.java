package org.ranok.differential;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ranok.fixtures.Judge;
import org.ranok.formats.mesh.MeshFormat;
import org.ranok.geometry.Vector;
import org.ranok.geometry.mesh.IndexedMesh;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.MakeMesh;
import org.ranok.language.compile.Program;
import org.ranok.support.text.InputException;

/** Tests that a mesh is closed, and that it holds the points that the judge finds inside. */
final class MeshCheck {
  private static final int CELLS = 56;
  private static final int RAYS = 150;
  private static final int POINTS_PER_RAY = 40;
  private static final IndexedMesh EMPTY = new IndexedMesh(new double[0], new int[0]);

  private MeshCheck() {}

  static void run(Script script) {
    Program program = script.compile();
    IndexedMesh mesh = meshOf(program, Check.SERIAL);
    checkClosed(mesh);
    Judge judge = Judge.ofBoundary(program.function().model(), 0);
    SplittableRandom random = new SplittableRandom(7);
    double cell = BodyCheck.BOX.side(0) / CELLS;
    for (int ray = 0; ray < RAYS; ray++) {
      double x = random.nextDouble(-5, 5);
      double y = random.nextDouble(-5, 5);
      double[] heights = crossings(mesh, x, y);
      for (int k = 0; k < POINTS_PER_RAY; k++) {
        Vector at = new Vector(x, y, random.nextDouble(-5, 5));
        boolean isInMesh = Arrays.stream(heights).filter(z -> z > at.z()).count() % 2 == 1;
        if (BodyCheck.isDeepIn(!isInMesh, judge, at, 1.5 * cell)) {
          throw new Disagreement(isInMesh ? "false part" : "lost part", "at", at);
        }
      }
    }
    if (script.text().length() % 4 == 0
        && !Arrays.equals(mesh.xyz(), meshOf(program, Check.PARALLEL).xyz())) {
      throw new Disagreement("threads");
    }
  }

  private static IndexedMesh meshOf(Program program, Environment environment) {
    try {
      return new MakeMesh(
              program.function(),
              program.sampling(),
              BoxChoice.RANGES,
              CELLS,
              OptionalDouble.empty(),
              MeshFormat.OBJ)
          .run(environment)
          .mesh();
    } catch (InputException foundNothing) {
      return EMPTY;
    }
  }

  private static void checkClosed(IndexedMesh mesh) {
    int[] corners = mesh.corners();
    Map<Long, Integer> edges = new HashMap<>();
    for (int k = 0; k < corners.length; k++) {
      int next = corners[k % 3 == 2 ? k - 2 : k + 1];
      edges.merge((long) corners[k] * mesh.vertices() + next, 1, Integer::sum);
    }
    edges.forEach(
        (edge, count) -> {
          long reverse = edge % mesh.vertices() * mesh.vertices() + edge / mesh.vertices();
          if (count != 1 || !edges.containsKey(reverse)) {
            throw new Disagreement("not closed", "at", mesh.vertex((int) (edge % mesh.vertices())));
          }
        });
  }

  /** The heights at which an upright line passes through the mesh. */
  private static double[] crossings(IndexedMesh mesh, double x, double y) {
    double[] xyz = mesh.xyz();
    int[] corners = mesh.corners();
    return IntStream.range(0, mesh.triangles())
        .mapToDouble(
            t -> {
              int a = 3 * corners[3 * t];
              int b = 3 * corners[3 * t + 1];
              int c = 3 * corners[3 * t + 2];
              double u = (xyz[b] - x) * (xyz[c + 1] - y) - (xyz[c] - x) * (xyz[b + 1] - y);
              double v = (xyz[c] - x) * (xyz[a + 1] - y) - (xyz[a] - x) * (xyz[c + 1] - y);
              double w = (xyz[a] - x) * (xyz[b + 1] - y) - (xyz[b] - x) * (xyz[a + 1] - y);
              return u * v > 0 && u * w > 0
                  ? (u * xyz[a + 2] + v * xyz[b + 2] + w * xyz[c + 2]) / (u + v + w)
                  : Double.NaN;
            })
        .filter(Double::isFinite)
        .toArray();
  }
}
