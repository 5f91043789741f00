package org.ranok;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Every signature that has been released, as listed in released-api.txt, still stands. */
class ReleasedApiTest {
  private static final Path CLASSES = Path.of("target/classes");

  @Test
  void noReleasedSignatureHasChanged() throws IOException, ClassNotFoundException {
    List<String> released = Files.readAllLines(Path.of("src/test/resources/released-api.txt"));
    assertThat(released).as("version 1.1 had this many").hasSizeGreaterThanOrEqualTo(175);
    assertThat(ReleaseLists.signatures(CLASSES)).containsAll(released);
  }

  @Test
  void noSignatureShowsAnInternalType() throws IOException, ClassNotFoundException {
    assertThat(ReleaseLists.signatures(CLASSES))
        .isNotEmpty()
        .noneMatch(Pattern.compile("org\\.ranok\\.[a-z]").asPredicate());
  }
}
