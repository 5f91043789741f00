package org.ranok.cli;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Stack;
import org.ranok.compile.Program;
import org.ranok.eval.PointEvaluator;
import org.ranok.formats.Json;
import org.ranok.graph.Argument;
import org.ranok.io.FileAccess;
import org.ranok.render.Undefined;
import org.ranok.text.Numbers;
import org.ranok.voxel.Plane;
import org.ranok.voxel.Slice;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Print the function's value at points, one a line, in full precision.",
    footer = {"", "Example:", "  ranok eval scripts/triangle.ranok --at 1,1 --at -1,0 --json"})
final class EvalCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A script, a stored model, or - for standard input.")
  String file;

  @Option(
      names = "--at",
      required = true,
      paramLabel = "X,Y[,Z]",
      parameterConsumer = Points.class,
      description = "A point; several may follow.")
  List<String> points = new ArrayList<>();

  @Option(
      names = "--json",
      description = "Print a JSON object a line, with the slopes and n1 to n4 too.")
  boolean json;

  @Mixin ScriptOptions script;

  /** Takes one word and all further ones that are lists of numbers, negative ones too. */
  static final class Points implements CommandLine.IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's interface has a Stack
    public void consumeParameters(
        Stack<String> words,
        CommandLine.Model.ArgSpec option,
        CommandLine.Model.CommandSpec command) {
      List<String> points = option.getValue();
      do {
        points.add(words.isEmpty() ? "" : words.pop());
      } while (!words.isEmpty() && words.peek().matches("[-+.\\deE]+,[-+.,\\deE]*"));
    }
  }

  @Override
  int run(Streams streams) {
    List<double[]> coordinates =
        points.stream()
            .map(
                text ->
                    OptionValues.numbers(
                        "--at", text, "a point X,Y or X,Y,Z", 2, Argument.MAX_COUNT))
            .toList();
    Program program = script.load(file, streams, FileAccess.anywhere());
    Slice slice = program.slice(program.result());
    for (double[] point : coordinates) {
      if (point.length > program.axes().size()) {
        throw new UsageException(
            "--at has "
                + point.length
                + " numbers, but the script has "
                + program.axes().size()
                + " arguments; write decimals with a point, as in 0.5");
      }
    }
    boolean warned = false;
    for (double[] point : coordinates) {
      double[] found = new PointEvaluator(slice.pointTape(point.length, json)).at(point);
      streams.out().println(json ? described(point, found) : Numbers.exact(found[0]));
      if (!warned && !Double.isFinite(found[0])) {
        streams.err().println(Undefined.at(program, point).render());
        warned = true;
      }
    }
    return 0;
  }

  private static String described(double[] point, double[] found) {
    JsonObject json = new JsonObject();
    json.add("at", Json.numbers(point));
    json.add("value", Json.number(found[0]));
    json.add("slopes", Json.numbers(Arrays.copyOfRange(found, 1, found.length)));
    double[] n = new Plane(point[0], point[1], found[0], found[1], found[2]).localFunction();
    for (int k = 0; k < n.length; k++) {
      json.add("n" + (k + 1), Json.number(n[k]));
    }
    return json.toString();
  }
}
