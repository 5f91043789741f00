package org.ranok.support.io;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * Moves finished drafts over their files, so that either all are replaced or none is. On Windows a
 * move fails while a viewer or an antivirus has either file open, so it is retried for a while.
 */
final class Replacement {
  /** These pauses between attempts add up to about three seconds. */
  private static final List<Integer> PAUSE_MILLISECONDS =
      List.of(10, 30, 60, 100, 200, 400, 800, 1400);

  /** Moves a file over another in one step. */
  @FunctionalInterface
  interface Mover {
    void move(Path from, Path to) throws IOException;
  }

  /** A draft and the file that it replaces. The name is the target as the user gave it. */
  record Draft(Path name, Path path, Path target) {}

  /** A move that can be undone. The backup does not exist if there was no earlier file. */
  private record CompletedMove(Draft draft, Path backup) {}

  private final Mover mover;
  private final List<Integer> pauses;

  Replacement() {
    this((from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE), PAUSE_MILLISECONDS);
  }

  Replacement(Mover mover, List<Integer> pauses) {
    this.mover = mover;
    this.pauses = pauses;
  }

  /** Returns a random hidden name in the same folder as the file. */
  static Path temporary(Path beside) {
    return beside.resolveSibling(
        ".ranok-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  /** Deletes a temporary file. A failure is ignored, since it only leaves a hidden file. */
  static void discard(Path temporary) {
    if (!temporary.toFile().delete() && Files.exists(temporary)) {
      temporary.toFile().deleteOnExit();
    }
  }

  void replaceAll(List<Draft> drafts) {
    if (drafts.size() == 1) {
      moveAll(drafts);
      return;
    }
    // Ctrl-C must not end the process between two moves.
    CompletableFuture<Boolean> finished = new CompletableFuture<>();
    Thread waiter = new Thread(finished::join);
    try {
      Runtime.getRuntime().addShutdownHook(waiter);
    } catch (IllegalStateException alreadyEnding) {
      throw new Cancelled();
    }
    try {
      moveAll(drafts);
    } finally {
      finished.complete(true);
      removeHook(waiter);
    }
  }

  private static void removeHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      throw new Cancelled();
    }
  }

  private void moveAll(List<Draft> drafts) {
    Deque<CompletedMove> done = new ArrayDeque<>();
    for (Draft draft : drafts) {
      Path backup = temporary(draft.target);
      try {
        // The last move needs no backup, because nothing after it can fail.
        if (done.size() + 1 < drafts.size() && Files.exists(draft.target)) {
          Files.copy(draft.target, backup, StandardCopyOption.COPY_ATTRIBUTES);
        }
        move(draft.path, draft.target);
        done.push(new CompletedMove(draft, backup));
      } catch (IOException e) {
        discard(backup);
        undo(done);
        Cancelled.check();
        throw InputException.cannotWrite(draft.name, e);
      }
    }
    done.forEach(each -> discard(each.backup));
  }

  private void undo(Deque<CompletedMove> done) {
    InputException failure = null;
    for (CompletedMove each : done) {
      boolean existed = Files.exists(each.backup);
      try {
        if (existed) {
          move(each.backup, each.draft.target);
        } else {
          move(each.draft.target, each.draft.path);
        }
      } catch (IOException e) {
        failure =
            new InputException(
                existed
                    ? Message.of("io.replacement.not-restored", each.draft.name, each.backup)
                    : Message.of("io.replacement.not-removed", each.draft.name),
                e);
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** Moves a file, and retries while it is in use. An interrupt skips only the pauses. */
  private void move(Path from, Path to) throws IOException {
    for (int pause : pauses) {
      try {
        mover.move(from, to);
        return;
      } catch (NoSuchFileException | AtomicMoveNotSupportedException permanent) {
        throw permanent;
      } catch (FileSystemException inUse) {
        LockSupport.parkNanos(Duration.ofMillis(pause).toNanos());
      }
    }
    mover.move(from, to);
  }
}
