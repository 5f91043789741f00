package org.ranok.frontend.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.mesh.MeshHeightMaps;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.MeshToHeights;
import org.ranok.support.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(sortOptions = false, abbreviateSynopsis = true)
final class HeightmapCommand extends Subcommand {

  @Parameters(paramLabel = "MESH", descriptionKey = "heightmap.file")
  Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "NAME",
      descriptionKey = "heightmap.output")
  @Nullable Path output;

  @Option(names = "--size", paramLabel = "N", descriptionKey = "heightmap.size")
  int size = 512;

  @Option(names = "--axis", paramLabel = "x|y|z", descriptionKey = "heightmap.axis")
  Converters.RayAxis axis = Converters.RayAxis.Z;

  @Option(names = "--info", descriptionKey = "heightmap.info")
  boolean info;

  @Override
  int run(Streams streams) {
    checkRange("--size", size, 2, MeshHeightMaps.MAX_SIZE);
    if (info == (output != null)) {
      throw new UsageException(Message.of("cli.heightmap-command.give-either-o-name"));
    }
    MeshToHeights request = new MeshToHeights(file);
    MeshToHeights.Result result =
        output == null
            ? request.describe(Environment.local())
            : request.convert(axis.index, size, output, Environment.local());
    result.report().table().forEach(streams.out()::println);
    result.files().forEach(streams::wrote);
    result.remarks().forEach(streams::remark);
    return 0;
  }
}
