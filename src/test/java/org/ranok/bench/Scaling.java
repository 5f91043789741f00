package org.ranok.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.fixtures.LineChecks;
import org.ranok.fixtures.Samples;
import org.ranok.fixtures.Scripts;
import org.ranok.fixtures.TestMeshes;
import org.ranok.formats.SolidFiles;
import org.ranok.formats.mesh.MeshFormat;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.mesh.MeshHeightMaps;
import org.ranok.geometry.offset.Equidistants;
import org.ranok.geometry.offset.Side;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.Scene;
import org.ranok.jobs.render.Timing;
import org.ranok.jobs.render.View;
import org.ranok.jobs.service.Compile;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Export;
import org.ranok.jobs.service.MakeMesh;
import org.ranok.jobs.service.Render;
import org.ranok.jobs.service.SceneFile;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.Program;
import org.ranok.language.syntax.Source;
import org.ranok.numerics.solver.Workloads;
import org.ranok.support.concurrent.Clock;

/** How time grows with the input: each line is the ratio of two timings of one run. */
final class Scaling {
  private static final Duration BUDGET = Duration.ofSeconds(3);

  private final Path folder;

  private Scaling(Path folder) {
    this.folder = folder;
  }

  static void run(List<String> names, Path folder) throws Exception {
    Scaling scaling = new Scaling(folder);
    Map<String, Callable<String>> all = new LinkedHashMap<>();
    all.put(
        "flob",
        () ->
            ratio(
                "FLOB of 1,000 segments to 100, at 512 x 512",
                scaling.curve("FLOB", 1000, 512),
                scaling.curve("FLOB", 100, 512)));
    all.put(
        "distance",
        () ->
            ratio(
                "DISTANCE to 100,000 segments to 1,000, at 1024 x 1024",
                scaling.curve("DISTANCE", 100_000, 1024),
                scaling.curve("DISTANCE", 1000, 1024)));
    all.put(
        "stored",
        () ->
            ratio(
                "One more part on a stored model of 1,000 parts to one of 10",
                scaling.stored(1000),
                scaling.stored(10)));
    all.put(
        "coast",
        () ->
            ratio(
                "Equidistant of a coast of 100,000 points to 10,000, far out",
                coast(100_000, 0.05),
                coast(10_000, 0.05)));
    all.put(
        "shore", () -> ratio("The same, close in", coast(100_000, 0.0002), coast(10_000, 0.0002)));
    all.put(
        "mesh",
        () ->
            ratio(
                "Height maps of 1,000,000 triangles to 100,000, at 1024 x 1024",
                scaling.mesh(500),
                scaling.mesh(158)));
    all.put("solid", Scaling::solid);
    for (String body : List.of("cup", "blade", "twist", "rook", "flute")) {
      all.put(
          body,
          () ->
              ratio(
                  "Solid view of " + body + " to that of cage",
                  solidView(body),
                  solidView("cage")));
    }
    all.put(
        "chain",
        () -> ratio("Compiling 100,000 definitions to 10,000", chain(100_000), chain(10_000)));
    all.put(
        "solver",
        () ->
            ratio(
                "Solving on 4 times the unknowns, about 14,000 to 4,000",
                bestMs(Workloads.disc(7)),
                bestMs(Workloads.disc(6))));
    scaling.addMeshes(all);
    scaling.addAnswers(all);
    System.out.println("| Comparison | ms | ms | Ratio |\n|---|---|---|---|");
    for (String name : names.isEmpty() ? all.keySet() : names) {
      System.out.println(all.get(name).call());
    }
  }

  private void addMeshes(Map<String, Callable<String>> all) {
    for (String body : List.of("cup", "blade", "twist")) {
      all.put(
          body + "-mesh",
          () -> {
            // One time budget holds too few runs to warm the code up.
            meshing(body, 256);
            return ratio(
                "A mesh of " + body + " at 256 cells to one at 128",
                meshing(body, 256),
                meshing(body, 128));
          });
    }
    all.put(
        "mesh-distance",
        () ->
            ratio(
                "MESH of 400,000 triangles to 40,000, at 512 x 512",
                meshDistance(316),
                meshDistance(100)));
  }

  private static double meshing(String body, int cells) {
    Program program = example("src/bench/" + body + ".ranok");
    return bestMs(
        () ->
            new MakeMesh(
                    program.function(),
                    program.sampling(),
                    BoxChoice.RANGES_OR_AUTO,
                    cells,
                    OptionalDouble.empty(),
                    MeshFormat.STL)
                .run(Environment.local()));
  }

  private double meshDistance(int rings) throws IOException {
    Files.write(folder.resolve("torus.stl"), TestMeshes.binaryStl(TestMeshes.torus(3, 1, rings)));
    return bestMs(
        Scripts.scene(
            Scripts.compile("ARGUMENT x, y, z(0.1, 0.5) RETURN MESH(\"torus.stl\")", folder),
            RenderOptions.of(View.FIELD)));
  }

  private void addAnswers(Map<String, Callable<String>> all) {
    all.put(
        "measure",
        () ->
            ratio(
                "Measuring plate to rendering it",
                measure(example("src/bench/plate.ranok")),
                render(example("src/bench/plate.ranok"))));
    all.put(
        "contour",
        () ->
            ratio(
                "The bracket's contour to rendering it",
                contour(example("scripts/bracket.ranok")),
                render(example("scripts/bracket.ranok"))));
    all.put(
        "holes",
        () ->
            ratio(
                "Measuring a plate of 400 holes to one of 40",
                measure(plate(20, 20)),
                measure(plate(8, 5))));
    all.put(
        "more-holes",
        () -> ratio("The same, 4,000 to 400", measure(plate(80, 50)), measure(plate(20, 20))));
    all.put(
        "outlines",
        () ->
            ratio(
                "The contour of 4,000 holes to that of 400",
                contour(plate(80, 50)),
                contour(plate(20, 20))));
  }

  private static double bestMs(Runnable work) {
    return Timing.of(work, BUDGET, Clock.system()).bestMs();
  }

  private static double bestMs(Scene scene) {
    return Timing.of(scene, BUDGET, Clock.system()).bestMs();
  }

  private static String ratio(String what, double one, double other) {
    return String.format(Locale.ROOT, "| %s | %.1f | %.1f | %.2f |", what, one, other, one / other);
  }

  private double curve(String function, int segments, int side) {
    return field(
        "RECTANGLE(-2, -2, 2, 2) RECTBMP("
            + side
            + ", "
            + side
            + ") FUNCTION r(t) = 1 + 0.3*SIN(5*t) RETURN "
            + function
            + "(PARAMETRIC(t, 0, 2*PI, r(t)*COS(t), r(t)*SIN(t), "
            + segments
            + "))");
  }

  /** Reading the stored model is part of the cost. */
  private double stored(int parts) {
    export(
        program("RETURN UNION(CIRCLE(4*COS(i), 4*SIN(1.3*i), 0.1) FOR i = 1 TO " + parts + ")"),
        View.MODEL,
        "parts.fvm");
    return bestMs(
        () ->
            export(
                program("RETURN MODEL(\"parts.fvm\") | CIRCLE(0, 0, 1)"), View.MODEL, "more.fvm"));
  }

  private void export(Program program, View view, String name) {
    new Export(
            new Render(program.function(), program.sampling(), RenderOptions.of(view)),
            SceneFile.of(folder.resolve(name)))
        .run(Environment.local());
  }

  /** One fractal island, sampled at so many points. */
  private static double coast(int points, double distance) {
    Polyline.Builder ring = new Polyline.Builder();
    for (int i = 0; i < points; i++) {
      double angle = 2 * Math.PI * i / points;
      double radius = 1;
      for (int wave = 3; wave < 60_000; wave = 2 * wave + 1) {
        radius += 0.5 * Math.pow(wave, -0.8) * Math.sin(wave * angle + wave);
      }
      ring.add(radius * Math.cos(angle), radius * Math.sin(angle));
    }
    Curve coast = Curve.of(ring.buildClosed());
    return bestMs(() -> Equidistants.of(coast, distance, Side.OUTSIDE, distance / 1000));
  }

  private double mesh(int rings) throws IOException {
    Path stl =
        Files.write(folder.resolve("ball.stl"), TestMeshes.binaryStl(TestMeshes.sphere(1, rings)));
    return bestMs(
        () ->
            SolidFiles.write(
                new MeshHeightMaps(Samples.mesh(stl), 2, 1024), folder.resolve("ball"), stl));
  }

  private static String solid() {
    Program cage = example("src/bench/cage.ranok");
    double[] values = new double[512 * 512];
    List<Voxelizer> slices =
        IntStream.range(0, 512)
            .mapToObj(
                k ->
                    new Render(
                            cage.function().slicedAt(3 * (k + 0.5) / 512 - 1.5),
                            cage.sampling(),
                            RenderOptions.of(View.FIELD))
                        .run(Environment.local())
                        .voxelizer())
            .toList();
    double all = bestMs(() -> slices.forEach(slice -> slice.values(new Band(0, 512), values)));
    return ratio(
        "Solid view of "
            + slices.get(0).function().pointTape(3, Slopes.WITHOUT).size()
            + " operations at 512 x 512 to all 512³ voxels",
        solidView("cage"),
        all);
  }

  private static double solidView(String name) {
    return bestMs(
        Scripts.scene(example("src/bench/" + name + ".ranok"), RenderOptions.of(View.SOLID)));
  }

  private static double chain(int definitions) {
    String script =
        "FUNCTION w0 = x\n"
            + IntStream.range(0, definitions)
                .mapToObj(i -> "FUNCTION w" + (i + 1) + " = w" + i + " & y + " + i + "\n")
                .collect(Collectors.joining());
    return bestMs(
        () ->
            new Compile(
                    new Source("chain", script, Path.of("")),
                    CompileOptions.DEFAULT.withReturnOptional())
                .run(Environment.local())
                .program());
  }

  private static Program example(String path) {
    return Scripts.load(Path.of(System.getProperty("ranok.home"), path));
  }

  /** Like plate, with a hole of uneven place and size in each unit square. */
  private static Program plate(int columns, int rows) {
    return Scripts.compile(
        """
   CONSTANT w = %d, h = %d
   RECTANGLE(-0.5, -0.5, w + 0.5, h + 0.5)
   FUNCTION hole(i) = (x - MOD(i, w) - 0.5 - 0.1*SIN(7*i))^2
       + (y - FLOOR(i/w) - 0.5 - 0.1*SIN(5*i))^2 - (0.25 + 0.1*SIN(3*i))^2
   RETURN INTERSECT(IF(i < 0, x*(w - x) & y*(h - y), hole(i)) FOR i = -1 TO w*h - 1)
   """
            .formatted(columns, rows));
  }

  private static double measure(Program program) {
    return bestMs(() -> Scripts.measure(Scripts.voxelizer(program)));
  }

  private static double contour(Program program) {
    return bestMs(() -> LineChecks.contours(Scripts.voxelizer(program), 0));
  }

  private double render(Program program) {
    return bestMs(() -> export(program, View.SHADE, "shade.png"));
  }

  private double field(String script) {
    return bestMs(Scripts.scene(program(script), RenderOptions.of(View.FIELD)));
  }

  private Program program(String script) {
    return new Compile(new Source("bench", script, folder), CompileOptions.DEFAULT)
        .run(Environment.local())
        .program();
  }
}
