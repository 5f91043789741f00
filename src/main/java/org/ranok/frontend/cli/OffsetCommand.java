package org.ranok.frontend.cli;

import java.nio.file.Path;
import java.util.List;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.OptionException;
import org.ranok.jobs.options.ScriptOptions;
import org.ranok.jobs.service.Compile;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.ExportLines;
import org.ranok.jobs.service.LineFile;
import org.ranok.jobs.service.Offset;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.syntax.Source;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** The {@code offset} command, which writes the equidistants (offset curves) of lines. */
final class OffsetCommand extends Subcommand {
  private static final Option<String> CURVE = Option.text("curve", "NAME", "offset.curve");
  private static final Option<LineFile> OUTPUT = LineFile.option("offset.output").required();
  private static final Message NEEDS_CURVE = Message.of("cli.offset.curve-missing");
  private static final Option<?> SET =
      ScriptOptions.SET
          .withHelp("offset.settings")
          .refusedUnless(given -> given.has(CURVE), NEEDS_CURVE);

  OffsetCommand() {
    super(
        Operand.one("CURVES", "offset.file"),
        Option.table(Offset.OPTIONS, List.of(CURVE, SET, OUTPUT)));
  }

  @Override
  int run(List<String> words, GivenOptions given, Streams streams) {
    Offset request = Offset.of(given);
    LineFile output = given.get(OUTPUT);
    if (request.withArcs() && !output.hasArcs()) {
      throw new OptionException(Message.of("cli.offset.format-without-arcs"));
    }
    Path file = FileNames.path(words.get(0));
    Environment environment = Environment.local();
    environment.files().register(file);
    environment.checkOutput(output.file());
    Offset.Result result;
    if (given.has(CURVE)) {
      ScriptReader reader = new ScriptReader(ScriptOptions.of(given).withReturnOptional(), streams);
      result = request.run(reader.load(words.get(0), environment).curve(given.get(CURVE)));
    } else if (FileNames.extension(file).equals("ranok")) {
      result = ofLinesNamedAsScript(request, file, environment);
      streams.warn(Message.of("cli.offset.read-as-lines", file));
    } else {
      result = request.run(file, environment);
    }
    result.remarks().forEach(streams::remark);
    ExportLines.of(result.drawing(), output).run(environment);
    streams.wrote(output.file(), result.drawing().lines().size());
    return 0;
  }

  /** Reads a .ranok file that is not a script as lines, because version 1.0 accepted that. */
  private static Offset.Result ofLinesNamedAsScript(
      Offset request, Path file, Environment environment) {
    try {
      Compile asScript =
          new Compile(Source.read(file), CompileOptions.DEFAULT.withReturnOptional());
      if (asScript.check(environment).hasErrors()) {
        return request.run(file, environment);
      }
    } catch (InputException notLinesEither) {
      throw new OptionException(NEEDS_CURVE);
    }
    throw new OptionException(NEEDS_CURVE);
  }
}
