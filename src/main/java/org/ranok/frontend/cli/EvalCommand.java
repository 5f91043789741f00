package org.ranok.frontend.cli;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.ranok.formats.Json;
import org.ranok.jobs.render.Warning;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Probe;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.support.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(sortOptions = false, abbreviateSynopsis = true)
final class EvalCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", descriptionKey = "eval.file")
  String file;

  @Option(
      names = "--at",
      required = true,
      paramLabel = "X,Y[,Z]",
      parameterConsumer = Converters.Points.class,
      descriptionKey = "eval.points")
  List<Converters.Coordinates> points = new ArrayList<>();

  @Option(names = "--json", descriptionKey = "eval.json")
  boolean json;

  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    ScriptFunction function = script.load(file, streams, Environment.local()).function();
    List<Probe> probes =
        checked(() -> points.stream().map(point -> new Probe(function, point.values())).toList());
    boolean warned = false;
    for (Probe probe : probes) {
      Probe.Result found = json ? probe.run() : null;
      double value = found == null ? probe.value() : found.value();
      streams.out().println(found == null ? Numbers.exact(value) : toJson(probe, found));
      if (!warned && !Double.isFinite(value)) {
        streams.err().println(Warning.undefinedAt(function, probe.at()).render());
        warned = true;
      }
    }
    return 0;
  }

  private static String toJson(Probe probe, Probe.Result found) {
    JsonObject json = new JsonObject();
    json.add("at", Json.numbers(probe.at()));
    json.add("value", Json.number(found.value()));
    json.add("slopes", Json.numbers(found.slopes()));
    for (int k = 0; k < found.localFunction().length; k++) {
      json.add("n" + (k + 1), Json.number(found.localFunction()[k]));
    }
    return json.toString();
  }
}
