package org.ranok.jobs.service;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ranok.formats.SolidFiles;
import org.ranok.formats.mesh.MeshFiles;
import org.ranok.geometry.Box;
import org.ranok.geometry.mesh.Mesh;
import org.ranok.geometry.mesh.MeshHeightMaps;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Remark;
import org.ranok.support.text.Remarks;
import org.ranok.support.text.Report;

/**
 * Describes a triangle mesh, or turns it into two height maps and the script of the solid between
 * them.
 */
public record MeshToHeights(Path file) {
  /** The longer side has this number of cells when only the overhangs are counted. */
  private static final int TRIAL_SIZE = 200;

  /** Another axis is worth naming if it has less than this fraction of the overhangs. */
  private static final double BETTER_AXIS_RATIO = 0.8;

  /** Only the few rays at a closed mesh's silhouette meet it once, so more suggest a hole. */
  private static final double MAX_SINGLE_HIT_FRACTION = 0.01;

  private static final int DIGITS = 6;
  private static final int VALUE_COLUMN = 11;

  /** The figures, the files that were written, and the remarks on the mesh and its maps. */
  public record Result(Report report, List<Path> files, List<Remark> remarks) {}

  public Result describe(Environment environment) {
    Remarks remarks = new Remarks(file);
    Mesh mesh = read(environment, remarks);
    List<Report.Figure> figures = figures(mesh);
    String x = percent(overhangs(mesh, 0));
    String y = percent(overhangs(mesh, 1));
    String z = percent(overhangs(mesh, 2));
    figures.add(
        new Report.Figure(
            "overhangs", Message.of("service.mesh-to-heights.overhangs-by-axis", x, y, z)));
    return new Result(new Report(figures, VALUE_COLUMN, List.of()), List.of(), remarks.all());
  }

  /** Writes NAME.upper.png, NAME.lower.png and NAME.ranok. The longer side has size cells. */
  public Result convert(int axis, int size, Path name, Environment environment) {
    Remarks remarks = new Remarks(file);
    Mesh mesh = read(environment, remarks);
    MeshHeightMaps maps = new MeshHeightMaps(mesh, axis, size);
    List<Report.Figure> figures = figures(mesh);

    String side = Numbers.rounded(maps.grid().dx(), DIGITS);
    Message cells =
        Message.of(
            "service.mesh-to-heights.cells", maps.grid().width(), maps.grid().height(), side);
    figures.add(new Report.Figure("cells", cells));
    Message overhangs =
        Message.of("service.mesh-to-heights.overhangs", percent(maps.overhangFraction()));
    figures.add(new Report.Figure("overhangs", overhangs));
    environment.files().check(name);
    return new Result(
        new Report(figures, VALUE_COLUMN, List.of()),
        SolidFiles.write(maps, name, file),
        Stream.concat(remarks.all().stream(), warnings(mesh, maps).stream().map(Remark::warning))
            .toList());
  }

  private Mesh read(Environment environment, Remarks remarks) {
    Mesh mesh = MeshFiles.read(environment.files().register(file), remarks);
    mesh.checkNotFlat(file.toString());
    return mesh;
  }

  private static List<Report.Figure> figures(Mesh mesh) {
    Box box = mesh.box();
    String sides =
        IntStream.range(0, 3)
            .mapToObj(k -> Numbers.rounded(box.side(k), DIGITS))
            .collect(Collectors.joining(" x "));
    String from = Numbers.point(DIGITS, box.least().toArray());
    String to = Numbers.point(DIGITS, box.greatest().toArray());
    return new ArrayList<>(
        List.of(
            new Report.Figure("triangles", Numbers.count(mesh.triangles())),
            new Report.Figure(
                "size", Message.of("service.mesh-to-heights.size", sides, from, to))));
  }

  private static List<Message> warnings(Mesh mesh, MeshHeightMaps maps) {
    List<Message> warnings = new ArrayList<>();
    if (maps.overhangFraction() > 0) {
      double[] fractions = new double[3];
      int best = 0;
      for (int k = 0; k < 3; k++) {
        fractions[k] = k == maps.axis() ? maps.overhangFraction() : overhangs(mesh, k);
        if (fractions[k] < fractions[best]) {
          best = k;
        }
      }
      warnings.add(
          fractions[best] < BETTER_AXIS_RATIO * fractions[maps.axis()]
              ? Message.of(
                  "service.mesh-to-heights.better-axis",
                  MeshHeightMaps.AXES.get(best),
                  percent(fractions[best]))
              : Message.of("service.mesh-to-heights.no-better-axis"));
    }
    if (maps.singleHitFraction() > MAX_SINGLE_HIT_FRACTION) {
      warnings.add(
          Message.of("service.mesh-to-heights.open-mesh", percent(maps.singleHitFraction())));
    }
    return warnings;
  }

  /** Returns the fraction of rays along an axis that meet an overhang, on a coarse grid. */
  private static double overhangs(Mesh mesh, int axis) {
    return new MeshHeightMaps(mesh, axis, TRIAL_SIZE).overhangFraction();
  }

  private static String percent(double fraction) {
    return Numbers.rounded(100 * fraction, 3) + "%";
  }
}
