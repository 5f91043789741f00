package org.ranok.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.io.FileNames;
import org.ranok.studio.Studio;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Edit scripts in the browser, and see the shape follow. It needs no network.",
    footer = {"", "Example:", "  ranok studio scripts"})
final class StudioCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "Where scripts are opened and saved; by default the current folder.")
  String folder = ".";

  @Option(
      names = "--port",
      paramLabel = "N",
      description =
          "The port on this computer; 0 takes any free one. By default 7265, or the next free one.")
  @Nullable Integer port;

  @Option(names = "--no-open", description = "Only print the address; do not open a browser.")
  boolean noOpen;

  @Override
  int run(Streams streams) {
    if (port != null && (port < 0 || port > 0xFFFF)) {
      throw new UsageException("--port needs a number from 0 to 65535, not " + port);
    }
    try (Studio studio = Studio.start(FileNames.path(folder), port, Studio.DEFAULT_TIME_LIMIT)) {
      streams.out().println(studio.address());
      streams.err().println("The studio is at this address until you press Ctrl-C.");
      if (!noOpen && !openBrowser(studio.address())) {
        streams.note("no browser could be started; open the address yourself");
      }
      Thread.sleep(Long.MAX_VALUE);
      return 0;
    } catch (InterruptedException stop) {
      return 0;
    }
  }

  private static boolean openBrowser(String address) {
    String system = System.getProperty("os.name", "");
    List<String> command =
        system.startsWith("Windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
