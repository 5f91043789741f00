package org.ranok.frontend.cli;

import java.nio.file.Path;
import java.util.List;
import org.ranok.geometry.mesh.MeshHeightMaps;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.OptionException;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.MeshToHeights;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.Message;

/** The {@code heightmap} command, which turns a mesh into two height maps. */
final class HeightmapCommand extends Subcommand {
  private enum Axis {
    X,
    Y,
    Z
  }

  private static final Option<Path> OUTPUT = Option.path("output", "NAME", "heightmap.output");
  private static final Option<Integer> SIZE =
      Option.whole("size", "heightmap.size", 2, MeshHeightMaps.MAX_SIZE).orElse(512);
  private static final Option<Axis> AXIS =
      Option.choice("axis", "x|y|z", "heightmap.axis", Axis.values()).orElse(Axis.Z);
  private static final Option<Boolean> INFO = Option.flag("info", "heightmap.info");

  HeightmapCommand() {
    super(Operand.one("MESH", "heightmap.file"), List.of(OUTPUT, SIZE, AXIS, INFO));
  }

  @Override
  int run(List<String> words, GivenOptions given, Streams streams) {
    if (given.get(INFO) == given.has(OUTPUT)) {
      throw new OptionException(Message.of("cli.heightmap.output-or-info"));
    }
    MeshToHeights request = new MeshToHeights(FileNames.path(words.get(0)));
    int axis = List.of(Axis.values()).indexOf(given.get(AXIS));
    MeshToHeights.Result result =
        given.get(INFO)
            ? request.describe(Environment.local())
            : request.convert(axis, given.get(SIZE), given.get(OUTPUT), Environment.local());
    streams.print(result.report().table());
    result.files().forEach(streams::wrote);
    result.remarks().forEach(streams::remark);
    return 0;
  }
}
