package org.ranok.jobs.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.ranok.support.io.FileAccess;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Lets an answer read the files of its folder, but never the key, even under another name. */
record AnswerFiles(FileAccess folder, Path key) implements FileAccess {
  @Override
  public Path register(Path file) {
    check(file);
    return folder.register(file);
  }

  @Override
  public boolean allows(Path file) {
    return folder.allows(file) && !isKey(file);
  }

  @Override
  public void check(Path file) {
    folder.check(file);
    if (isKey(file)) {
      throw new InputException(Message.of("testing.answer-files.reads-key"));
    }
  }

  @Override
  public Set<Path> registered() {
    return folder.registered();
  }

  private boolean isKey(Path file) {
    try {
      return Files.exists(file) && Files.isSameFile(file, key);
    } catch (IOException e) {
      throw InputException.cannotRead(file, e);
    }
  }
}
