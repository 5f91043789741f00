package org.ranok.frontend.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.ranok.formats.Json;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.ScriptOptions;
import org.ranok.jobs.service.Descend;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.ExportLines;
import org.ranok.jobs.service.LineFile;
import org.ranok.jobs.service.Render;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.numerics.analysis.GradientPath;

/** The {@code descend} command, which follows the gradient from a point. */
final class DescendCommand extends Subcommand {
  private static final Option<LineFile> OUTPUT = LineFile.option("descend.output");
  private static final Option<Boolean> JSON = Option.flag("json", "descend.json");

  DescendCommand() {
    super(
        Operand.one("FILE", "descend.file"),
        Option.table(
            Descend.OPTIONS,
            List.of(OUTPUT, JSON),
            ExportLines.options(OUTPUT),
            List.of(THREADS),
            ScriptOptions.ALL));
  }

  @Override
  int run(List<String> words, GivenOptions given, Streams streams) {
    Optional<LineFile> output = given.find(OUTPUT);
    ExportLines.Backdrop backdrop =
        output
            .map(target -> ExportLines.Backdrop.of(target, given, streams::warn))
            .orElse(ExportLines.Backdrop.DEFAULT);
    String file = words.get(0);
    Environment environment = environment(given);
    ScriptFunction function = new ScriptReader(given, streams).load(file, environment).function();
    Descend request = Descend.of(function, given);
    GradientPath path = request.run();
    if (output.isPresent()) {
      Render under = new Render(function, request.sampling(), backdrop.options());
      ExportLines.of(path, under, output.get(), backdrop.svg()).run(environment);
      streams.wrote(output.get().file());
    }
    streams.print(
        given.get(JSON) ? List.of(toJson(path)) : path.report(request.sampling().rect()).table());
    return 0;
  }

  private static String toJson(GradientPath path) {
    JsonObject json = new JsonObject();
    json.add("end", Json.point(path.end()));
    json.add("value", Json.number(path.value()));
    json.addProperty("reason", path.reason().label());
    json.add("points", Json.points(path.points()));
    return json.toString();
  }
}
