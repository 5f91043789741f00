package org.ranok;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ranok.fixtures.RandomScript;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.StudioClient;

/** A script means the same to the command line, the REPL, the studio and the API. */
class FrontEndsTest {
  private static final int SCRIPTS = Integer.getInteger("ranok.trials", 50);
  private static final String AT = RandomScript.X + "," + RandomScript.Y;

  @TempDir Path folder;

  @Test
  void allGiveTheValueOfAnIndependentEvaluator() throws IOException, InterruptedException {
    try (StudioClient studio = new StudioClient(folder)) {
      for (int seed = 0; seed < SCRIPTS; seed++) {
        RandomScript script = new RandomScript(seed);
        Path file = write(script);
        double value =
            studio
                .ask(
                    "probe",
                    Map.of("text", script.text(), "at", List.of(RandomScript.X, RandomScript.Y)))
                .get("value")
                .getAsDouble();
        check(value, script, "RETURN", Map.of());
        String constant = script.anyConstant();
        Map<String, Double> set = Map.of(constant, 5.0);
        for (String name :
            Stream.concat(Stream.of("RETURN"), script.functions().stream().limit(1)).toList()) {
          List<Object> options = new ArrayList<>(List.of(file, "--set", constant + "=5"));
          Ranok reader = Ranok.standard().withValue(constant, 5);
          if (!name.equals("RETURN")) {
            options.addAll(List.of("--function", name));
            reader = reader.withFunction(name);
          }
          check(reader.load(file).valueAt(RandomScript.X, RandomScript.Y), script, name, set);
          check(Double.parseDouble(run("", "eval", options, "--at", AT).out()), script, name, set);
          // It prints six digits.
          String line =
              run(":at " + AT, "repl", options)
                  .out()
                  .lines()
                  .filter(each -> each.startsWith(name + " = "))
                  .findFirst()
                  .orElseThrow();
          double wanted = script.value(name, set);
          assertThat(Double.parseDouble(line.split("[ ,]")[2]))
              .as(script.text())
              .isCloseTo(wanted, within(1e-5 * (1 + Math.abs(wanted))));
        }
      }
    }
  }

  @Test
  void loadingAndSavingKeepsTheFile() throws IOException {
    for (int seed = 0; seed < SCRIPTS; seed++) {
      RandomScript script = new RandomScript(seed);
      Path file = write(script);
      Path copy = folder.resolve("copy.ranok");
      Run.withInput(":load " + file + "\n:save! " + copy + "\n:save " + file).succeeded();
      assertThat(file).hasContent(script.text());
      assertThat(copy).hasContent(script.text());
    }
  }

  @Test
  void anEditKeepsTheCommentsAndWhatTheRestMeans() throws IOException {
    for (int seed = 0; seed < SCRIPTS; seed++) {
      RandomScript script = new RandomScript(seed);
      Path file = write(script);
      // The first constant now stands on a later one, so all that reads it has to move.
      boolean movesDown = script.text().split("CONSTANT a ", -1).length == 2;
      String edits =
          "RECTBMP(8, 8)\nlate = 7\nextra = x & late\n" + (movesDown ? "a = late\n" : "");
      Run run = Run.withInput(edits + ":save " + file, "repl", file);
      assertThat(run.status()).as(script.text() + run.err()).isZero();
      assertThat(Files.readString(file))
          .contains(
              Stream.concat(script.comments().stream(), Stream.of("CONSTANT late = 7")).toList());
      Map<String, Double> set = movesDown ? Map.of("a", 7.0) : Map.of();
      Model saved = Model.load(file);
      check(saved.valueAt(RandomScript.X, RandomScript.Y), script, "RETURN", set);
      for (String name : script.functions()) {
        check(saved.function(name).valueAt(RandomScript.X, RandomScript.Y), script, name, set);
      }
    }
  }

  private Path write(RandomScript script) throws IOException {
    Files.writeString(folder.resolve("library.ranok"), RandomScript.LIBRARY);
    return Files.writeString(folder.resolve("script.ranok"), script.text());
  }

  private static Run run(String input, String command, List<Object> options, Object... more) {
    return Run.withInput(
            input,
            Stream.of(List.of(command), options, List.of(more)).flatMap(List::stream).toArray())
        .succeeded();
  }

  private static void check(
      double found, RandomScript script, String name, Map<String, Double> set) {
    double wanted = script.value(name, set);
    assertThat(found)
        .as("%s with %s in%n%s", name, set, script.text())
        .isCloseTo(wanted, within(1e-9 * (1 + Math.abs(wanted))));
  }
}
