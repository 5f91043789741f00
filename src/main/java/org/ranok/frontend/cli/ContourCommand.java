package org.ranok.frontend.cli;

import java.util.ArrayList;
import java.util.List;
import org.ranok.jobs.service.Contour;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.ExportLines;
import org.ranok.jobs.service.LineFile;
import org.ranok.jobs.service.Render;
import org.ranok.language.compile.Program;
import org.ranok.numerics.analysis.Contours;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(sortOptions = false, abbreviateSynopsis = true)
final class ContourCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", descriptionKey = "contour.file")
  String file;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      descriptionKey = "contour.output")
  LineFile output;

  @Option(names = "--levels", paramLabel = "a,b,...", descriptionKey = "contour.levels")
  List<String> levels = new ArrayList<>();

  @Mixin LinePictureOptions pictures;
  @Mixin GridOptions grid;
  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    double[] values =
        levels.isEmpty() ? new double[0] : addedUp("--levels", levels, streams, Converters::levels);
    LinePictureOptions.Choice picture = pictures.choose(output, streams);
    Environment environment = grid.environment();
    Program program = script.load(file, streams, environment);
    environment.checkOutput(output.file());
    Render under =
        new Render(program.function(), grid.applyTo(program.sampling()), picture.options());
    Contour request = new Contour(under.function(), under.sampling(), values);
    Contours contours = streams.withProgress(file, environment, request::run);
    ExportLines.of(contours, under, output, picture.svg()).run(environment);
    contours.notes().forEach(streams::note);
    streams.wrote(output.file(), contours.lines().size());
    return 0;
  }
}
