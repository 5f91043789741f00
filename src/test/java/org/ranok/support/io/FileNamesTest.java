package org.ranok.support.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Tests the errors for names that a file cannot have. */
class FileNamesTest {
  @Test
  void lettersThatWindowsLostAreExplained() {
    assertThat(FileNames.invalid("????.ranok", true).text())
        .contains("code page", "Latin letters")
        .doesNotContain("locale");
  }
}
