package org.ranok.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The entry point of src/bench/run. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) throws Exception {
    Path folder =
        Files.createDirectories(Path.of(System.getProperty("ranok.home"), "target", "bench"));
    List<String> rest = List.of(arguments).subList(Math.min(1, arguments.length), arguments.length);
    switch (arguments.length == 0 ? "" : arguments[0]) {
      case "c" -> AgainstC.run(rest, folder);
      case "start" -> StartUp.run(rest, folder);
      case "scaling" -> Scaling.run(rest, folder);
      case "audit" -> AuditShare.run(rest, folder);
      case "studio" -> StudioLatency.run(folder);
      default -> {
        System.err.println(
            "usage: src/bench/run c SCRIPT... | start [SCRIPT...] | scaling [NAME...] | audit SCRIPT... | studio");
        System.exit(2);
      }
    }
  }
}
