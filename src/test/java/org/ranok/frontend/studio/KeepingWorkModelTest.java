package org.ranok.frontend.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ranok.fixtures.Programs;

/** Runs the model in src/test/js, which drives several tabs of the page through random actions. */
class KeepingWorkModelTest {
  private static final String PAGE = "src/main/resources/org/ranok/frontend/studio";
  private static final int RUNS = Integer.getInteger("ranok.trials", 80);

  @TempDir Path folder;

  @BeforeEach
  void needNode() throws InterruptedException {
    Programs.assumeWorks("node", "--version");
  }

  @Test
  void noWorkIsLost() throws Exception {
    assertThat(runModel(Path.of(PAGE), RUNS)).isEqualTo("0 of " + RUNS + " runs failed\n");
  }

  /** Version 1.1 kept one slot for each document. The test needs a clone that has its commit. */
  @Test
  void theModelFindsWhatVersionOnePointOneLost() throws Exception {
    String archive = folder.resolve("page.tar").toString();
    assumeTrue(Programs.works("git", "archive", "-o", archive, "c92c0da", PAGE));
    Programs.run(folder, "tar", "xf", archive);

    assertThat(runModel(folder.resolve(PAGE), 24))
        .contains("lost:", "not the newest answer", "said to be saved", "another script's name");
  }

  private String runModel(Path page, int runs) throws IOException, InterruptedException {
    Path model = Path.of("src/test/js/keeping-work.mjs").toAbsolutePath();
    return Programs.run(
        folder, "node", model.toString(), page.toAbsolutePath().toString(), Integer.toString(runs));
  }
}
