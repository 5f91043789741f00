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
 * What a job needs of the machine that it runs on.
 *
 * @param solutions the problems that were solved last, which go when the environment does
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

  /** All cores and any file. Each call has its own record of the files that were read. */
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

  /** Refuses an output that is forbidden, has no place, or is a file that has been read. */
  public void checkOutput(Path file) {
    files.check(file);
    OutputFile.check(file, files.registered());
  }
}
