package org.ranok.jobs.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.ranok.engine.voxel.Sampling;
import org.ranok.formats.ModelFiles;
import org.ranok.graphics.picture.Comparison;
import org.ranok.graphics.picture.Raster;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.service.Compile;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Load;
import org.ranok.jobs.service.Render;
import org.ranok.jobs.testing.TestResult.Outcome;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.Program;
import org.ranok.language.syntax.Source;
import org.ranok.support.concurrent.TimeLimit;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.Failures;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * Tests a script, or a stored model, against its expectations and its golden picture.
 *
 * @param sampling changes the rectangle and the size that a script asks for
 */
public record ScriptTester(
    CompileOptions compile,
    UnaryOperator<Sampling> sampling,
    RenderOptions render,
    int tolerance,
    Mode mode,
    TimeLimit limit) {
  public static final TimeLimit DEFAULT_TIME_LIMIT = new TimeLimit(Duration.ofMinutes(5));

  /** What is done about the picture. */
  public enum Mode {
    COMPARE,
    /** A picture that differs is approved, if the expectations are met. */
    APPROVE,
    EXPECTATIONS_ONLY
  }

  /** How a script came to be tested. */
  public enum Origin {
    NAMED,
    /** A script that was found in a folder is skipped if it is a library of parts. */
    FOUND_IN_FOLDER
  }

  public TestResult test(Path script, Origin origin, Environment environment) {
    long start = environment.clock().nanos();
    List<String> reasons = new CopyOnWriteArrayList<>();
    AtomicInteger checked = new AtomicInteger();
    Outcome outcome;
    try {
      outcome = limit.call(() -> run(script, origin, environment, reasons, checked));
    } catch (TimeLimit.Exceeded e) {
      reasons.add(
          Message.of("testing.script-tester.timeout", Numbers.exact(limit.seconds())).text());
      outcome = Outcome.FAILED;
    } catch (InputException | OutOfMemoryError e) {
      reasons.add(Failures.explain(e));
      outcome = Outcome.FAILED;
    }
    double seconds = (environment.clock().nanos() - start) / 1e9;
    return new TestResult(script, outcome, List.copyOf(reasons), checked.get(), seconds);
  }

  private Outcome run(
      Path script,
      Origin origin,
      Environment environment,
      List<String> reasons,
      AtomicInteger checked) {
    Golden golden = new Golden(script.resolveSibling(""), FileNames.stem(script));
    Optional<Source> source =
        ModelFiles.isModel(script) ? Optional.empty() : Optional.of(Source.read(script));
    if (origin == Origin.FOUND_IN_FOLDER
        && source.isPresent()
        && isLibrary(source.get(), golden, environment)) {
      reasons.add(Message.of("testing.script-tester.no-return").text());
      return Outcome.SKIPPED;
    }
    Program program = new Load(script, compile).run(environment);
    List<Expectation> expectations =
        source.map(text -> Expectation.check(text, program.function())).orElse(List.of());
    checked.set(expectations.size());
    for (Expectation expectation : expectations) {
      expectation
          .problem()
          .ifPresent(problem -> reasons.add(expectation.comment().place() + ": " + problem));
    }
    if (mode == Mode.EXPECTATIONS_ONLY) {
      if (expectations.isEmpty()) {
        reasons.add(Message.of("testing.script-tester.no-expect-comments").text());
      }
      return reasons.isEmpty() ? Outcome.PASSED : Outcome.FAILED;
    }
    Raster picture = paint(program, environment);
    Optional<Message> problem = verified(golden, picture);
    if (problem.isPresent() && mode == Mode.APPROVE && reasons.isEmpty()) {
      checkNoClash(script, golden, picture, environment);
      golden.approve(picture);
      return Outcome.APPROVED;
    }
    problem.ifPresent(found -> reasons.add(found.text()));
    return reasons.isEmpty() ? Outcome.PASSED : Outcome.FAILED;
  }

  private Raster paint(Program program, Environment environment) {
    Render job = new Render(program.function(), sampling.apply(program.sampling()), render);
    return Golden.paint(job.run(environment).picture());
  }

  /** Refuses to approve if a script with the same stem, and so the same golden file, differs. */
  private void checkNoClash(Path script, Golden golden, Raster picture, Environment environment) {
    for (String extension : List.of("ranok", "txt")) {
      Path sibling = script.resolveSibling(golden.name() + "." + extension);
      if (!extension.equals(FileNames.extension(script))
          && Files.isRegularFile(sibling)
          && drawsOtherThan(picture, sibling, environment)) {
        throw new InputException(
            Message.of("testing.script-tester.name-clash", script, sibling, golden.approved()));
      }
    }
  }

  private boolean drawsOtherThan(Raster picture, Path script, Environment environment) {
    try {
      Raster other = paint(new Load(script, compile).run(environment), environment);
      return Comparison.of(other, picture, tolerance).problem().isPresent();
    } catch (InputException drawsNothing) {
      return false;
    }
  }

  private Optional<Message> verified(Golden golden, Raster picture) {
    try {
      return golden.verify(picture, tolerance);
    } catch (InputException damagedGolden) {
      return Optional.of(damagedGolden.message());
    }
  }

  private boolean isLibrary(Source source, Golden golden, Environment environment) {
    return compile.function().isEmpty()
        && !Files.exists(golden.approved())
        && Expectation.textsIn(source).isEmpty()
        && !new Compile(source, CompileOptions.DEFAULT.withReturnOptional())
            .run(environment)
            .program()
            .hasResult();
  }
}
