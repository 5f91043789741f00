package org.ranok.frontend.cli;

import com.google.gson.JsonObject;
import java.util.List;
import org.ranok.engine.graph.Argument;
import org.ranok.formats.Json;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.OptionException;
import org.ranok.jobs.options.ScriptOptions;
import org.ranok.jobs.render.Warning;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Probe;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.OptionValues;

/** The {@code eval} command, which prints the function's values at points. */
final class EvalCommand extends Subcommand {
  private static final Message FORM = Message.of("options.form.coordinates");
  private static final Option<double[]> AT =
      Option.of(
              "at",
              "X,Y[,Z]",
              "eval.points",
              text -> OptionValues.numbers(text, 2, Argument.MAX_COUNT, FORM))
          .repeating(Option.Repeats.POINTS)
          .required();
  private static final Option<Boolean> JSON = Option.flag("json", "eval.json");

  EvalCommand() {
    super(Operand.one("FILE", "eval.file"), Option.table(List.of(AT, JSON), ScriptOptions.ALL));
  }

  @Override
  int run(List<String> words, GivenOptions given, Streams streams) {
    ScriptFunction function =
        new ScriptReader(given, streams).load(words.get(0), Environment.local()).function();
    List<Probe> probes =
        OptionException.checking(
            () -> given.all(AT).stream().map(point -> new Probe(function, point)).toList());
    boolean warned = false;
    for (Probe probe : probes) {
      Probe.Result found = given.get(JSON) ? probe.run() : null;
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
