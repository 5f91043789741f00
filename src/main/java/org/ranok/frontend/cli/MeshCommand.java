package org.ranok.frontend.cli;

import java.nio.file.Path;
import java.util.List;
import org.ranok.formats.mesh.MeshFormat;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.OptionException;
import org.ranok.jobs.options.ScriptOptions;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.MakeMesh;
import org.ranok.language.compile.ScriptFunction;

/** The {@code mesh} command, which writes a body as a triangle mesh. */
final class MeshCommand extends Subcommand {
  private static final Option<Path> OUTPUT = Option.path("output", "OUT", "mesh.output").required();

  MeshCommand() {
    super(
        Operand.one("FILE", "mesh.file"),
        Option.table(List.of(OUTPUT), MakeMesh.OPTIONS, List.of(THREADS), ScriptOptions.ALL));
  }

  @Override
  int run(List<String> words, GivenOptions given, Streams streams) {
    Path output = given.get(OUTPUT);
    MeshFormat format = OptionException.checking(() -> MeshFormat.of(output));
    String file = words.get(0);
    Environment environment = environment(given);
    ScriptFunction function = new ScriptReader(given, streams).load(file, environment).function();
    MakeMesh request = MakeMesh.of(function, format, given);
    MakeMesh.Result result =
        streams.withProgress(file, environment, shown -> request.writeTo(output, shown));
    streams.print(result.report().table());
    streams.wrote(output);
    result.warnings().forEach(streams::warn);
    return 0;
  }
}
