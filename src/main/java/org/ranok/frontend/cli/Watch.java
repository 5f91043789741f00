package org.ranok.frontend.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.io.FileAccess;
import org.ranok.support.text.Message;

/**
 * Repeats work whenever a file that it read changes. It polls, because editors save by renaming,
 * and because network and virtual disks send no change events.
 */
record Watch(Streams streams) {
  private static final long POLL_MILLISECONDS = 150;

  /** Runs until the thread is interrupted, and returns the exit status. */
  int repeat(Consumer<FileAccess> work) {
    try {
      while (true) {
        Map<Path, String> seen = new ConcurrentHashMap<>();
        // A file's state is noted before it is read, so a save during the work is not missed.
        work.accept(FileAccess.anywhere(file -> seen.putIfAbsent(file, stamp(file))));
        streams.err().println(Message.of("cli.render.watching"));
        while (stamps(seen.keySet()).equals(seen)) {
          Thread.sleep(POLL_MILLISECONDS);
        }
        // An editor may still be writing.
        Thread.sleep(POLL_MILLISECONDS);
      }
    } catch (InterruptedException | Cancelled stop) {
      return 0;
    }
  }

  private static Map<Path, String> stamps(Set<Path> files) {
    return files.stream().collect(Collectors.toMap(file -> file, Watch::stamp));
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return facts.lastModifiedTime() + " " + facts.size() + " " + facts.fileKey();
    } catch (IOException e) {
      return "missing";
    }
  }
}
