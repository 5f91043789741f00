package org.ranok.frontend.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ranok.frontend.studio.Studio;
import org.ranok.support.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(sortOptions = false, abbreviateSynopsis = true)
final class StudioCommand extends Subcommand {
  private static final int MAX_PORT = 0xFFFF;

  @Parameters(arity = "0..1", paramLabel = "FOLDER", descriptionKey = "studio.folder")
  Path folder = Path.of(".");

  @Option(names = "--port", paramLabel = "N", descriptionKey = "studio.port")
  @Nullable Integer port;

  @Option(names = "--no-open", descriptionKey = "studio.no-open")
  boolean noOpen;

  @Override
  int run(Streams streams) {
    if (port != null) {
      checkRange("--port", port, 0, MAX_PORT);
    }
    try (Studio studio =
        Studio.start(
            folder,
            port == null ? OptionalInt.empty() : OptionalInt.of(port),
            Studio.DEFAULT_TIME_LIMIT,
            Optional.ofNullable(language))) {
      streams.out().println(studio.address());
      streams.err().println(Message.of("cli.studio-command.studio-address-until-press"));
      if (!noOpen && !openBrowser(studio.address())) {
        streams.note(Message.of("cli.studio-command.no-browser-could-started"));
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
