package org.ranok.frontend.cli;

import java.util.List;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.ScriptOptions;
import org.ranok.jobs.service.Contour;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.ExportLines;
import org.ranok.jobs.service.LineFile;
import org.ranok.jobs.service.Render;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.numerics.analysis.Contours;

/** The {@code contour} command, which writes level lines. */
final class ContourCommand extends Subcommand {
  private static final Option<LineFile> OUTPUT = LineFile.option("contour.output").required();

  ContourCommand() {
    super(
        Operand.one("FILE", "contour.file"),
        Option.table(
            List.of(OUTPUT),
            Contour.OPTIONS,
            ExportLines.options(OUTPUT),
            List.of(THREADS),
            ScriptOptions.ALL));
  }

  @Override
  int run(List<String> words, GivenOptions given, Streams streams) {
    LineFile output = given.get(OUTPUT);
    ExportLines.Backdrop backdrop = ExportLines.Backdrop.of(output, given, streams::warn);
    String file = words.get(0);
    Environment environment = environment(given);
    ScriptFunction function = new ScriptReader(given, streams).load(file, environment).function();
    environment.checkOutput(output.file());
    Contour request = Contour.of(function, given);
    Contours contours = streams.withProgress(file, environment, request::run);
    Render under = new Render(function, request.sampling(), backdrop.options());
    ExportLines.of(contours, under, output, backdrop.svg()).run(environment);
    contours.notes().forEach(streams::note);
    streams.wrote(output.file(), contours.lines().size());
    return 0;
  }
}
