package org.ranok.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ranok.compile.Compiler;
import org.ranok.compile.Program;
import org.ranok.graph.Op;
import org.ranok.io.FileAccess;
import org.ranok.io.FileNames;
import org.ranok.picture.Picture;
import org.ranok.picture.Raster;
import org.ranok.render.Programs;
import org.ranok.syntax.Source;
import org.ranok.testing.TestResult.Outcome;
import org.ranok.text.Failures;
import org.ranok.text.InputException;

/**
 * Tests a script against its expectations and its golden picture.
 *
 * @param pictures draws a program; null to check expectations alone
 */
public record ScriptTester(
    Map<String, Double> values,
    @Nullable String function,
    @Nullable Function<Program, Picture> pictures,
    int tolerance,
    boolean approve) {

  /** A script that was only found in a folder is skipped if it is a library of parts. */
  public TestResult test(Path script, boolean namedByUser) {
    long start = System.nanoTime();
    List<String> reasons = new ArrayList<>();
    Outcome outcome;
    try {
      outcome = run(script, namedByUser, reasons);
    } catch (InputException | OutOfMemoryError e) {
      reasons.add(Failures.explain(e));
      outcome = Outcome.FAILED;
    }
    return new TestResult(script, outcome, reasons, (System.nanoTime() - start) / 1e9);
  }

  private Outcome run(Path script, boolean namedByUser, List<String> reasons) {
    Source source = Source.read(script);
    Golden golden = new Golden(script.resolveSibling(""), FileNames.stem(script));
    if (!namedByUser && isLibrary(source, golden)) {
      reasons.add("it has no RETURN");
      return Outcome.SKIPPED;
    }
    Program program = Programs.compile(source, values, function, FileAccess.anywhere());
    List<Expectation> expectations = Expectation.check(source, program);
    for (Expectation expectation : expectations) {
      if (!expectation.isMet()) {
        reasons.add(expectation.comment().place() + ": " + expectation.problem());
      }
    }
    if (pictures == null) {
      if (expectations.isEmpty()) {
        reasons.add("it has no expect comments");
      }
      return reasons.isEmpty() ? Outcome.PASSED : Outcome.FAILED;
    }
    Raster picture = Golden.paint(pictures.apply(program));
    String problem = verified(golden, picture);
    if (!problem.isEmpty() && approve && reasons.isEmpty()) {
      golden.approve(picture);
      return Outcome.APPROVED;
    }
    if (!problem.isEmpty()) {
      reasons.add(problem);
    }
    return reasons.isEmpty() ? Outcome.PASSED : Outcome.FAILED;
  }

  private String verified(Golden golden, Raster picture) {
    try {
      return golden.verify(picture, tolerance);
    } catch (InputException damagedGolden) {
      return Failures.explain(damagedGolden);
    }
  }

  private boolean isLibrary(Source source, Golden golden) {
    String text = source.text().toLowerCase(Locale.ROOT);
    return function == null
        && !Files.exists(golden.approved())
        && !text.contains("expect")
        && Compiler.compile(source, Map.of(), FileAccess.anywhere(), false).result() == Op.NONE;
  }
}
