package org.ranok.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.ranok.fixtures.Scripts;
import org.ranok.formats.mesh.MeshFormat;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.jobs.service.Contour;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.MakeMesh;
import org.ranok.jobs.service.Measure;
import org.ranok.jobs.testing.Key;
import org.ranok.language.compile.Program;
import org.ranok.support.concurrent.Workers;

/** Finds the share of each job's time that its audit takes, by sampling the stack of a warm run. */
final class AuditShare {
  private static final Duration WARM_UP = Duration.ofSeconds(2);
  private static final Duration SAMPLED = Duration.ofSeconds(3);
  private static final Environment SERIAL = Environment.local().withWorkers(Workers.serial());

  private AuditShare() {}

  static void run(List<String> scripts, Path folder) throws IOException {
    System.out.println("| Script | Job | ms | Audit's share |\n|---|---|---|---|");
    for (String script : scripts) {
      Path file = Path.of(script);
      Program program = Scripts.load(file);
      if (program.function().dependsOnThirdArgument()) {
        MakeMesh mesh =
            new MakeMesh(
                program.function(),
                program.sampling(),
                BoxChoice.RANGES,
                MakeMesh.DEFAULT_CELLS,
                OptionalDouble.empty(),
                MeshFormat.OBJ);
        row(file, "mesh", () -> mesh.run(SERIAL), folder);
      } else {
        row(
            file,
            "measure",
            () -> new Measure(program.function(), program.sampling()).run(SERIAL),
            folder);
        row(
            file,
            "contour",
            () -> new Contour(program.function(), program.sampling(), new double[0]).run(SERIAL),
            folder);
        Key key = Key.ofShape(program, SERIAL);
        row(file, "mark", () -> key.mark(program.function(), SERIAL), folder);
      }
    }
  }

  private static void row(Path script, String name, Runnable job, Path folder) throws IOException {
    Path samples = folder.resolve("audit.jfr");
    repeat(job, WARM_UP);
    double milliseconds;
    try (Recording recording = new Recording()) {
      recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(2));
      recording.start();
      milliseconds = repeat(job, SAMPLED);
      recording.dump(samples);
    }
    List<RecordedEvent> events = RecordingFile.readAllEvents(samples);
    Files.delete(samples);
    double share = 100.0 * events.stream().filter(AuditShare::isInAudit).count() / events.size();
    System.out.printf(
        "| %s | %s | %.1f | %.1f%% |%n", script.getFileName(), name, milliseconds, share);
  }

  private static boolean isInAudit(RecordedEvent sample) {
    return sample.getStackTrace().getFrames().stream()
        .map(frame -> frame.getMethod().getType().getName())
        .anyMatch(
            type ->
                type.startsWith("org.ranok.engine.audit.")
                    || type.equals("org.ranok.numerics.region.Claims"));
  }

  /** Returns the mean time of a run, in milliseconds. */
  private static double repeat(Runnable job, Duration total) {
    long start = System.nanoTime();
    int runs = 0;
    for (; System.nanoTime() - start < total.toNanos(); runs++) {
      job.run();
    }
    return (System.nanoTime() - start) / 1e6 / runs;
  }
}
