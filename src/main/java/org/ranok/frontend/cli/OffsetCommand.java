package org.ranok.frontend.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.offset.Side;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.ExportLines;
import org.ranok.jobs.service.Length;
import org.ranok.jobs.service.LineFile;
import org.ranok.jobs.service.Offset;
import org.ranok.jobs.service.Tolerance;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(sortOptions = false, abbreviateSynopsis = true)
final class OffsetCommand extends Subcommand {

  @Parameters(paramLabel = "CURVES", descriptionKey = "offset.file")
  Path file;

  @Option(
      names = "--distance",
      required = true,
      paramLabel = "h1,h2,...",
      descriptionKey = "offset.distances")
  List<String> distances = new ArrayList<>();

  @Option(names = "--side", paramLabel = "SIDE", descriptionKey = "offset.side")
  @Nullable Side side;

  @Option(names = "--tolerance", paramLabel = "T", descriptionKey = "offset.tolerance")
  Tolerance tolerance = Tolerance.DEFAULT;

  @Option(names = "--arcs", descriptionKey = "offset.arcs")
  boolean arcs;

  @Option(names = "--step", paramLabel = "D", descriptionKey = "offset.step")
  @Nullable Length step;

  @Option(names = "--curve", paramLabel = "NAME", descriptionKey = "offset.curve")
  @Nullable String curve;

  @Option(names = "--set", paramLabel = "NAME=VALUE", descriptionKey = "offset.settings")
  List<Converters.Setting> settings = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      descriptionKey = "offset.output")
  LineFile output;

  @Override
  int run(Streams streams) {
    List<Length> lengths = addedUp("--distance", distances, streams, Length::parseAll);
    Offset request =
        checked(
            () ->
                new Offset(
                    lengths,
                    Optional.ofNullable(side),
                    tolerance,
                    arcs,
                    Optional.ofNullable(step)));
    if (arcs && !output.hasArcs()) {
      throw new UsageException(Message.of("cli.offset-command.arcs"));
    }
    String name = curve;
    if (name == null && (!settings.isEmpty() || FileNames.extension(file).equals("ranok"))) {
      throw new UsageException(Message.of("cli.offset-command.curve"));
    }
    Environment environment = Environment.local();
    environment.files().register(file);
    environment.checkOutput(output.file());
    Offset.Result result =
        name == null
            ? request.run(file, environment)
            : request.run(
                ScriptOptions.load(
                        file.toString(),
                        ScriptOptions.optionsOf(settings).withReturnOptional(),
                        streams,
                        environment)
                    .curve(name));
    result.remarks().forEach(streams::remark);
    ExportLines.of(result.drawing(), output).run(environment);
    streams.wrote(output.file(), result.drawing().lines().size());
    return 0;
  }
}
