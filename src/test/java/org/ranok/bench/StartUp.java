package org.ranok.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.ranok.fixtures.Scripts;
import org.ranok.support.io.FileNames;

/** Times whole processes against an empty Java program. */
final class StartUp {
  private static final int RUNS = 7;

  private StartUp() {}

  /**
   * Each further script is timed to PNG: as a solid if it has three arguments, and else as a mask.
   */
  static void run(List<String> scripts, Path folder) throws Exception {
    Path home = Path.of(System.getProperty("ranok.home"));
    String launcher = home.resolve("ranok").toString();
    Files.writeString(
        folder.resolve("Empty.java"),
        "public class Empty { public static void main(String[] a) {} }");
    Processes.output(folder, Map.of(), Processes.java() + "c", "Empty.java");
    double empty = bestMs(() -> processNanos(folder, Processes.java(), "-cp", ".", "Empty"));
    Map<String, Callable<Long>> commands = new LinkedHashMap<>();
    String bezier = home.resolve("scripts/bezier.ranok").toString();
    commands.put(
        "`ranok render scripts/bezier.ranok`",
        () -> processNanos(folder, launcher, "render", bezier));
    commands.put(
        "The same by `java -jar`",
        () ->
            processNanos(
                folder,
                Processes.java(),
                "-jar",
                home.resolve("target/ranok.jar").toString(),
                "render",
                bezier));
    Path disc =
        Files.writeString(
            folder.resolve("disc.ranok"),
            "RECTANGLE(-1, -1, 1, 1) RETURN POISSON(CIRCLE(0, 0, 1), 4)");
    commands.put(
        "A picture of Poisson's problem on a disc",
        () -> processNanos(folder, launcher, "render", disc.toString()));
    commands.put(
        "A picture of the L-shape's first mode",
        () ->
            processNanos(
                folder, launcher, "render", home.resolve("scripts/l-membrane.ranok").toString()));
    Path answers = answers(folder);
    commands.put(
        "Marking 100 answers, with the table and the report",
        () ->
            processNanos(
                folder,
                launcher,
                "mark",
                home.resolve("scripts/ring.ranok").toString(),
                answers.toString(),
                "--csv",
                "marks.csv",
                "--report",
                "marks.html"));
    commands.put("The REPL's first prompt", () -> promptNanos(folder, launcher));
    for (String script : scripts) {
      String view = Scripts.load(Path.of(script)).axes().size() > 2 ? "solid" : "mask";
      commands.put(
          "The " + view + " of " + FileNames.stem(Path.of(script)) + " to PNG",
          () ->
              processNanos(
                  folder,
                  launcher,
                  "render",
                  Path.of(script).toAbsolutePath().toString(),
                  "--view",
                  view));
      if (view.equals("solid")) {
        commands.put(
            "Its mesh at 128 cells, to STL (" + FileNames.stem(Path.of(script)) + ")",
            () ->
                processNanos(
                    folder,
                    launcher,
                    "mesh",
                    Path.of(script).toAbsolutePath().toString(),
                    "-o",
                    "body.stl"));
      }
    }
    print(commands, empty);
  }

  private static void print(Map<String, Callable<Long>> commands, double empty) throws Exception {
    System.out.printf(
        Locale.ROOT,
        "| Process | ms | Ratio |%n|---|---|---|%n| An empty Java program | %.0f | 1 |%n",
        empty);
    for (Map.Entry<String, Callable<Long>> command : commands.entrySet()) {
      double ms = bestMs(command.getValue());
      System.out.printf(Locale.ROOT, "| %s | %.0f | %.1f |%n", command.getKey(), ms, ms / empty);
    }
  }

  /** No two are alike, and half of them are right. */
  private static Path answers(Path folder) throws IOException {
    Path answers = Files.createDirectories(folder.resolve("answers"));
    for (int k = 0; k < 100; k++) {
      String hole = "CIRCLE(0.6, " + k % 2 * k / 200.0 + ", 0.5)";
      Files.writeString(
          answers.resolve(k + ".ranok"),
          "RETURN "
              + (k % 4 < 2
                  ? (k + 1) + "*(2.25 - x^2 - y^2) & -" + hole
                  : "MIN(CIRCLE(0, 0, 1.5), -" + (k + 1) + "*" + hole + ")"));
    }
    return answers;
  }

  private static double bestMs(Callable<Long> nanoseconds) throws Exception {
    long best = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      best = Math.min(best, nanoseconds.call());
    }
    return best / 1e6;
  }

  private static long processNanos(Path folder, String... command) throws Exception {
    long start = System.nanoTime();
    Processes.output(folder, Map.of(), command);
    return System.nanoTime() - start;
  }

  /** The program script gives the REPL a real terminal. */
  private static long promptNanos(Path folder, String launcher) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            "script", "-qc", "stty cols 80 rows 24; exec '" + launcher + "'", "/dev/null");
    builder
        .environment()
        .putAll(Map.of("TERM", "xterm-256color", "HOME", folder.toString(), "SHELL", "/bin/sh"));
    long start = System.nanoTime();
    Process process = builder.start();
    StringBuilder seen = new StringBuilder();
    while (seen.indexOf("ranok> ") < 0) {
      int next = process.getInputStream().read();
      if (next < 0) {
        throw new IOException("the REPL gave no prompt: " + seen);
      }
      seen.append((char) next);
    }
    long taken = System.nanoTime() - start;
    process.getOutputStream().write(":quit\r".getBytes(UTF_8));
    process.getOutputStream().flush();
    process.waitFor();
    return taken;
  }
}
