package org.ranok.frontend.cli;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ranok.formats.mesh.MeshFormat;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.MakeMesh;
import org.ranok.numerics.meshing.Lattice;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(sortOptions = false, abbreviateSynopsis = true)
final class MeshCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", descriptionKey = "mesh.file")
  String file;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      descriptionKey = "mesh.output")
  Path output;

  @Option(names = "--size", paramLabel = "N", descriptionKey = "mesh.size")
  int size = MakeMesh.DEFAULT_CELLS;

  @Option(names = "--box", paramLabel = "auto|x0,y0,z0,x1,y1,z1", descriptionKey = "mesh.box")
  BoxChoice box = BoxChoice.RANGES_OR_AUTO;

  @Option(names = "--extrude", paramLabel = "H", descriptionKey = "mesh.extrude")
  @Nullable String extrude;

  @Option(names = "--threads", paramLabel = "N", descriptionKey = "grid-options.threads")
  int threads = Workers.allCores().threads();

  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    checkRange("--size", size, 2, Lattice.MAX_CELLS);
    Environment environment = GridOptions.environment(threads);
    MeshFormat format = checked(() -> MeshFormat.of(output));
    OptionalDouble height =
        extrude == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(number(extrude, Message.of("cli.mesh-command.height")));
    MakeMesh request =
        new MakeMesh(script.load(file, streams, environment).function(), box, size, height, format);
    MakeMesh.Result result =
        streams.withProgress(file, environment, shown -> request.writeTo(output, shown));
    result.report().table().forEach(streams.out()::println);
    streams.wrote(output);
    result.warnings().forEach(warning -> streams.remark(Remark.warning(warning)));
    return 0;
  }
}
