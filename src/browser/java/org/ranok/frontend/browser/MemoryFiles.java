package org.ranok.frontend.browser;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ranok.frontend.site.SiteLayout;
import org.teavm.runtime.fs.VirtualFile;
import org.teavm.runtime.fs.VirtualFileSystemProvider;
import org.teavm.runtime.fs.memory.InMemoryVirtualFileSystem;

/** The site's files as Java's file system. It adds the current folder and ".." to TeaVM's. */
final class MemoryFiles extends InMemoryVirtualFileSystem {
  private MemoryFiles() {
    setUserDir(SiteLayout.FOLDER);
  }

  static void install() {
    VirtualFileSystemProvider.setInstance(new MemoryFiles());
  }

  static void store(String name, byte[] bytes) {
    try {
      requireNonNull(new File(name).getParentFile()).mkdirs();
      Files.write(Path.of(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public VirtualFile getFile(String path) {
    return super.getFile(Path.of(path).toAbsolutePath().normalize().toString());
  }
}
