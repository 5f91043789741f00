package org.ranok.cli;

import java.util.List;
import org.ranok.analysis.Contours;
import org.ranok.formats.Drawing;
import org.ranok.io.FileAccess;
import org.ranok.io.FileNames;
import org.ranok.io.OutputFile;
import org.ranok.picture.Overlay;
import org.ranok.render.LineOutput;
import org.ranok.render.Scene;
import org.ranok.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Export the zero line, or other level lines, with the higher values on their left.",
    footer = {"", "Example:", "  ranok contour scripts/ring.ranok --levels -1,0,0.5 -o ring.svg"})
final class ContourCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A script, a stored model, or - for standard input.")
  String file;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A .geojson, .svg, .dxf, .csv, .png or .bmp file.")
  String output;

  @Option(names = "--levels", paramLabel = "a,b,...", description = "The levels; by default 0.")
  String levels = "0";

  @Mixin LinePictureOptions pictures;
  @Mixin GridOptions grid;
  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    double[] values =
        OptionValues.numbers(
            "--levels",
            levels,
            "up to " + Contours.MAX_LEVELS + " numbers between commas",
            1,
            Contours.MAX_LEVELS);
    LineOutput target = checked(() -> new LineOutput(FileNames.path(output)));
    var painter = pictures.painter();
    FileAccess folder = FileAccess.anywhere();
    Scene scene = grid.scenes().apply(script.load(file, streams, folder));
    OutputFile.check(target.file(), folder.registered());
    Contours contours =
        streams
            .progressBar(file)
            .during(progress -> Contours.of(scene.voxelizer(), values, progress));
    Drawing drawing = new Drawing(contours.lines(), "level", "", List.of(), scene.grid().rect());
    target.write(
        drawing,
        () -> painter.apply(scene, Overlay.ofLines(contours.lines(), 1.8)),
        folder.registered());
    contours.notes().forEach(streams::note);
    streams
        .err()
        .println("Wrote " + output + ": " + Numbers.counted(contours.lines().size(), "line"));
    return 0;
  }
}
