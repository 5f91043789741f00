package org.ranok.jobs.help;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.ranok.fixtures.Approved;
import org.ranok.fixtures.Docs;
import org.ranok.fixtures.Run;
import org.ranok.formats.PngInput;

/** The tutorial's commands read the scripts that it shows, and give its pictures and answers. */
class TutorialTest {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

  /** By command: both languages share nearly all of them. */
  private static final Map<String, String> PRINTED = new HashMap<>();

  @TempDir static Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"docs/tutorial.md", "docs/ru/tutorial.md"})
  void eachStepGivesWhatItShows(Path page) throws IOException {
    String script = "";
    String printed = "";
    List<String> pictures = new ArrayList<>();
    for (Docs.Block block : Docs.blocks(page)) {
      switch (block.language()) {
        case "ranok" -> script = block.text();
        case "output" -> assertThat(printed).startsWith(block.text());
        default -> {
          for (String command : block.text().lines().toList()) {
            List<String> words = words(command);
            assertThat(Files.readString(Path.of(words.get(1)))).as(command).isEqualTo(script);
            printed = PRINTED.computeIfAbsent(command, key -> run(words));
            if (command.endsWith(".png")) {
              pictures.add(goldenName(words) + ".approved.png");
            }
          }
        }
      }
    }
    assertThat(pictures).hasSize(8);
    assertThat(Files.readString(page)).containsSubsequence(pictures);
  }

  @Test
  void theMeasuresShownAreThoseOfPolygonClipping() throws IOException, ParseException {
    WKTReader wkt = new WKTReader();
    Geometry head = wkt.read("POINT(0 0)").buffer(16, 2000);
    Geometry wrench =
        head.union(wkt.read("POLYGON((0 -8, 88 -6, 93 0, 88 6, 0 8, 0 -8))"))
            .difference(wkt.read("POLYGON((-20 -7, 1 -7, 5 0, 1 7, -20 7, -20 -7))"))
            .difference(wkt.read("POINT(84 0)").buffer(3, 2000));

    assertThat(shown("area")).isCloseTo(wrench.getArea(), withinPercentage(0.001));
    assertThat(shown("perimeter")).isCloseTo(wrench.getLength(), withinPercentage(0.001));
    assertThat(shown("volume"))
        .isCloseTo(
            4 * wrench.getArea() + 2 * wrench.intersection(head).getArea(), withinPercentage(0.1));
  }

  private static double shown(String name) throws IOException {
    return Pattern.compile("(?m)^" + name + " +([\\d.]+)$")
        .matcher(Files.readString(Path.of("docs/tutorial.md")))
        .results()
        .mapToDouble(line -> Double.parseDouble(line.group(1)))
        .findFirst()
        .orElseThrow();
  }

  /** Without the program's name. */
  private static List<String> words(String command) {
    return WORD.matcher(command)
        .results()
        .skip(1)
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .toList();
  }

  private static String run(List<String> words) {
    List<String> arguments = new ArrayList<>(words);
    int output = arguments.indexOf("-o") + 1;
    if (output > 0) {
      arguments.set(output, folder.resolve(arguments.get(output)).toString());
    }
    Run run = Run.of(arguments.toArray()).succeeded();
    assertThat(run.err()).as(words.toString()).doesNotContain("warning", "note");
    if (arguments.get(output).endsWith(".png")) {
      Approved.picture(
          goldenName(words),
          PngInput.read(Path.of(arguments.get(output)), Integer.MAX_VALUE).toRaster());
    }
    return (run.out() + run.err()).replace(folder + folder.getFileSystem().getSeparator(), "");
  }

  private static String goldenName(List<String> words) {
    return "tutorial-" + words.get(words.size() - 1).replace(".png", "");
  }
}
