package org.ranok.frontend.cli;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.ranok.frontend.studio.Studio;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.Language;
import org.ranok.support.text.Message;

/** The {@code studio} command, which serves the editor to a browser on this computer. */
final class StudioCommand extends Subcommand {
  private static final int MAX_PORT = 0xFFFF;
  private static final Option<Integer> PORT = Option.whole("port", "studio.port", 0, MAX_PORT);
  private static final Option<Boolean> NO_OPEN = Option.flag("no-open", "studio.no-open");

  StudioCommand() {
    super(Operand.one("FOLDER", "studio.folder").optional(), List.of(PORT, NO_OPEN));
  }

  @Override
  int run(List<String> words, GivenOptions given, Streams streams) {
    try (Studio studio =
        Studio.start(
            FileNames.path(words.isEmpty() ? "." : words.get(0)),
            given.find(PORT).map(OptionalInt::of).orElse(OptionalInt.empty()),
            Studio.DEFAULT_TIME_LIMIT,
            given.find(LANGUAGE).flatMap(Language::find))) {
      streams.out().println(studio.address());
      streams.err().println(Message.of("cli.studio.running"));
      if (!given.get(NO_OPEN) && !openBrowser(studio.address())) {
        streams.note(Message.of("cli.studio.no-browser"));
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
