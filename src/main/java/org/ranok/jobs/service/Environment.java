package org.ranok.jobs.service;

import java.nio.file.Path;
import org.ranok.engine.eval.BytecodeLoops;
import org.ranok.engine.eval.LoopCompiler;
import org.ranok.language.compile.Host;
import org.ranok.language.compile.Library;
import org.ranok.support.concurrent.Cache;
import org.ranok.support.concurrent.Clock;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.io.FileAccess;
import org.ranok.support.io.OutputFile;

/**
 * The resources that a job gets from the machine that it runs on.
 *
 * @param solutions the most recently solved problems, which live as long as the environment
 */
public record Environment(
    Workers workers,
    FileAccess files,
    Clock clock,
    Progress progress,
    LoopCompiler loops,
    Cache solutions) {
  private static final int MAX_SOLUTIONS = 12;

  public Environment(
      Workers workers, FileAccess files, Clock clock, Progress progress, LoopCompiler loops) {
    this(workers, files, clock, progress, loops, new Cache(MAX_SOLUTIONS));
  }

  /** Returns an environment with all cores, any file, and a new record of the files read. */
  public static Environment local() {
    return new Environment(
        Workers.allCores(),
        FileAccess.anywhere(),
        Clock.system(),
        Progress.NONE,
        BytecodeLoops.SHARED);
  }

  public Environment withWorkers(Workers others) {
    return new Environment(others, files, clock, progress, loops, solutions);
  }

  public Environment withFiles(FileAccess others) {
    return new Environment(workers, others, clock, progress, loops, solutions);
  }

  public Environment withProgress(Progress other) {
    return new Environment(workers, files, clock, other, loops, solutions);
  }

  Host host(Library library) {
    return new Host(library, files, workers, progress, solutions);
  }

  /** Refuses an output file that is forbidden, cannot be created, or was read as an input. */
  public void checkOutput(Path file) {
    files.check(file);
    OutputFile.check(file, files.registered());
  }
}
