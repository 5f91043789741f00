package org.ranok.frontend.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.fixtures.Scripts;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.testing.Key;
import org.ranok.jobs.testing.Mark;

class SiteContentTest {
  @TempDir Path folder;

  @Test
  void itHoldsScriptsAndWhatTheyReadAndNothingElse() throws IOException {
    write("week 1/a.ranok", "INCLUDE \"../parts.inc\" RETURN w & HEIGHT(\"h.flt\")");
    write("parts.inc", "FUNCTION w = x");
    write("library.ranok", "FUNCTION v = y");
    write("week 1/h.flt", "\0".repeat(16));
    write(
        "week 1/h.hdr",
        "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\nbyteorder LSBFIRST\n");
    write("marks.csv", "Ivanov;5");
    write("notes.txt", "private");
    write(".old/b.ranok", "RETURN x");
    SiteContent content = of(Map.of());
    assertThat(content.names)
        .containsExactly(
            "library.ranok", "parts.inc", "week 1/a.ranok", "week 1/h.flt", "week 1/h.hdr");
    assertThat(content.warnings).isEmpty();
  }

  @Test
  void neitherAKeyNorItsOwnLibraryIsPublished() throws IOException {
    Path task = write("task.ranok", "// Draw it.\nRETURN x");
    Path key =
        write("key.ranok", "INCLUDE \"solution.ranok\" RETURN secret\n// expect (0, 0) inside");
    write("solution.ranok", "FUNCTION secret = BOX(-1, -1, 1, 2)");
    SiteContent content = of(Map.of(task, key));
    assertThat(content.names).isEmpty();
    assertThat(everythingIn(content))
        .contains("Draw it.", "expect (0, 0) inside", "-1,2,1")
        .doesNotContain("secret", "BOX");

    write("hint.ranok", "INCLUDE \"key.ranok\" RETURN x");
    assertThatThrownBy(() -> of(Map.of(task, key)))
        .hasMessageContaining("hint.ranok reads the key");
    assertThatThrownBy(() -> of(Map.of(key, key))).hasMessageContaining("both a task and a key");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "CIRCLE(0, 0, 1); 1 - x^2 - y^2; CIRCLE(0, 0, 1.0001)",
        "CIRCLE(0, 0, 2) & -CIRCLE(0, 0, 1) | CIRCLE(0, 0, 0.5); (4 - x^2 - y^2)*(x^2 + y^2 - 1)*(x^2 + y^2 - 0.25); CIRCLE(0, 0, 2) & -CIRCLE(0, 0, 1)",
        "y - x^2; y > x*x; y > x*x + 0.001",
        "SQRT(1 - x^2 - y^2); SQRT(CIRCLE(0, 0, 1)); CIRCLE(0, 0, 1.001)"
      })
  @Tag("slow")
  void theOutlineMarksAsTheKeyDoes(String key, String right, String wrong) throws IOException {
    Environment environment = Environment.local();
    KeyOutline outline = KeyOutline.of(Scripts.compile("RETURN " + key), environment);
    write(KeyOutline.TABLE, outline.table());
    Key published = Key.ofShape(Scripts.compile(outline.script(), folder), environment);
    assertThat(published.mark(Scripts.compile("RETURN " + right).function(), environment).verdict())
        .isEqualTo(Mark.Verdict.RIGHT);
    assertThat(published.mark(Scripts.compile("RETURN " + wrong).function(), environment).verdict())
        .isEqualTo(Mark.Verdict.WRONG);
  }

  @Test
  void whatWillNotWorkThereIsSaid() throws IOException {
    write("broken.ranok", "RETURN HEIGHT(\"../outside.asc\")");
    assertThat(Scripts.texts(of(Map.of()).warnings))
        .singleElement()
        .asString()
        .contains("broken.ranok has an error", "outside");
    Path body = write("body.ranok", "ARGUMENT x, y, z RETURN SPHERE(0, 0, 0, 1)");
    assertThatThrownBy(() -> of(Map.of(folder.resolve("broken.ranok"), body)))
        .hasMessageContaining("must be a plane shape");
  }

  private SiteContent of(Map<Path, Path> exercises) {
    return new SiteContent(Optional.of(folder), exercises, Environment.local());
  }

  private static String everythingIn(SiteContent content) {
    String script = content.script();
    return JsonParser.parseString(script.substring(script.indexOf('{'), script.lastIndexOf(';')))
        .getAsJsonObject()
        .entrySet()
        .stream()
        .map(
            file ->
                file.getKey()
                    + new String(Base64.getDecoder().decode(file.getValue().getAsString()), UTF_8))
        .collect(Collectors.joining());
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
