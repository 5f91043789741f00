package org.ranok.support.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests replacing files that another program holds open, which fails on Windows. */
class ReplacementTest {
  @TempDir Path folder;

  private int refusals;

  @Test
  void aFileThatIsHeldForAMomentIsStillReplaced() throws IOException {
    List<Replacement.Draft> drafts = drafts();
    holding("b", 2).replaceAll(drafts);
    assertThat(contents()).containsExactly("a: new", "b: new", "c: new", "d: new");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "b", "c", "d"})
  void oneThatStaysHeldIsNamedAndTheSetStaysOld(String held) throws IOException {
    List<Replacement.Draft> drafts = drafts();
    assertThatThrownBy(() -> holding(held, 99).replaceAll(drafts))
        .hasMessageStartingWith("cannot write " + held + ": ")
        .hasMessageContaining("another program");
    drafts.forEach(draft -> Replacement.discard(draft.path()));
    assertThat(contents()).containsExactly("a: old", "c: old", "d: old");
  }

  private Replacement holding(String name, int tries) {
    return new Replacement(
        (from, to) -> {
          if (to.endsWith(name) && refusals++ < tries) {
            throw new AccessDeniedException(from.toString(), to.toString(), null);
          }
          Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        },
        List.of(1, 1, 1));
  }

  /** The file b is not there yet. */
  private List<Replacement.Draft> drafts() throws IOException {
    List<Replacement.Draft> drafts = new ArrayList<>();
    for (String name : List.of("a", "b", "c", "d")) {
      Path target =
          name.equals("b") ? folder.resolve(name) : Files.writeString(folder.resolve(name), "old");
      drafts.add(
          new Replacement.Draft(
              Path.of(name), Files.writeString(Replacement.temporary(target), "new"), target));
    }
    return drafts;
  }

  private List<String> contents() throws IOException {
    List<String> contents = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        contents.add(file.getFileName() + ": " + Files.readString(file));
      }
    }
    return contents;
  }
}
