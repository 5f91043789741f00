package org.ranok.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.formats.MeshFiles;
import org.ranok.formats.SolidFiles;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.geometry.mesh.Mesh;
import org.ranok.geometry.mesh.MeshHeightMaps;
import org.ranok.io.FileNames;
import org.ranok.text.Numbers;
import org.ranok.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Turn a triangle mesh into two height maps and a script of the solid between them.",
    footer = {"", "Example:", "  ranok heightmap scripts/data/knob.stl --size 128 -o knob"})
final class HeightmapCommand extends Subcommand {
  private static final int TRIAL_SIZE = 200;
  private static final int DIGITS = 6;

  @Parameters(paramLabel = "MESH", description = "An STL file, ASCII or binary, or an OBJ file.")
  String file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "NAME",
      description = "Write NAME.upper.png, NAME.lower.png and NAME.ranok.")
  @Nullable String output;

  @Option(
      names = "--size",
      paramLabel = "N",
      description = "The cells along the longer side; by default 512.")
  int size = 512;

  @Option(
      names = "--axis",
      paramLabel = "x|y|z",
      description = "The direction of the rays; by default z.")
  String axis = "z";

  @Option(names = "--info", description = "Only describe the mesh.")
  boolean info;

  @Override
  int run(Streams streams) {
    int along = MeshHeightMaps.AXES.indexOf(axis.toLowerCase(Locale.ROOT));
    if (along < 0) {
      throw new UsageException("--axis is x, y or z, not " + Text.quote(axis));
    }
    if (size < 2 || size > MeshHeightMaps.MAX_SIZE) {
      throw new UsageException(
          "--size needs a number from 2 to the limit of "
              + MeshHeightMaps.MAX_SIZE
              + ", not "
              + size);
    }
    if (info == (output != null)) {
      throw new UsageException("give either -o NAME, for the files to write, or --info");
    }
    Path input = FileNames.path(file);
    Mesh mesh = MeshFiles.read(input);
    Box box = mesh.box();
    PrintWriter out = streams.out();
    out.println("triangles  " + Numbers.count(mesh.triangles()));
    out.println(
        "size       "
            + IntStream.range(0, 3)
                .mapToObj(k -> Numbers.rounded(box.side(k), DIGITS))
                .collect(Collectors.joining(" x "))
            + ", from "
            + format(box.least())
            + " to "
            + format(box.greatest()));
    mesh.checkNotFlat(file);
    if (output == null) {
      out.println(
          "overhangs  "
              + IntStream.range(0, 3)
                  .mapToObj(
                      k -> percent(trialFraction(mesh, k)) + " along " + MeshHeightMaps.AXES.get(k))
                  .collect(Collectors.joining(", ")));
      return 0;
    }
    MeshHeightMaps maps = new MeshHeightMaps(mesh, along, size);
    out.println(
        "cells      "
            + maps.grid().width()
            + " x "
            + maps.grid().height()
            + ", each "
            + Numbers.rounded(maps.grid().dx(), DIGITS)
            + " wide");
    out.println(
        "overhangs  " + percent(maps.overhangFraction()) + " of the rays that met the mesh");
    SolidFiles.write(maps, FileNames.path(output), input)
        .forEach(written -> streams.err().println("Wrote " + written));
    warn(streams, mesh, maps, along);
    return 0;
  }

  private static void warn(Streams streams, Mesh mesh, MeshHeightMaps maps, int along) {
    if (maps.overhangFraction() > 0) {
      double[] fractions =
          IntStream.range(0, 3)
              .mapToDouble(k -> k == along ? maps.overhangFraction() : trialFraction(mesh, k))
              .toArray();
      int best =
          IntStream.range(0, 3)
              .boxed()
              .min(Comparator.comparingDouble(k -> fractions[k]))
              .orElseThrow();
      streams
          .err()
          .println(
              "ranok: warning: two maps cannot hold this body: its overhangs and cavities are filled in; "
                  + (fractions[best] < 0.8 * fractions[along]
                      ? "--axis "
                          + MeshHeightMaps.AXES.get(best)
                          + " is better, with "
                          + percent(fractions[best])
                      : "no other axis is much better"));
    }
    if (maps.singleHitFraction() > 0.01) {
      streams
          .err()
          .println(
              "ranok: warning: the mesh is not closed: "
                  + percent(maps.singleHitFraction())
                  + " of the rays met it only once, and the solid has no thickness there");
    }
  }

  private static double trialFraction(Mesh mesh, int axis) {
    return new MeshHeightMaps(mesh, axis, TRIAL_SIZE).overhangFraction();
  }

  private static String percent(double fraction) {
    return Numbers.rounded(100 * fraction, 3) + "%";
  }

  private static String format(Vector point) {
    return Numbers.point(DIGITS, point.x(), point.y(), point.z());
  }
}
