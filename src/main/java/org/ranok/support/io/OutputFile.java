package org.ranok.support.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Writes files atomically: a draft is written beside the file, and then moved over it. */
public final class OutputFile {
  /** Writes a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes a file's characters. */
  @FunctionalInterface
  public interface TextContent {
    void writeTo(Writer out) throws IOException;
  }

  private OutputFile() {}

  /** Returns content that writes the text in UTF-8. */
  public static Content text(TextContent content) {
    return out -> {
      Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
      content.writeTo(text);
      text.flush();
    };
  }

  public static void writeText(Path file, String text) {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  public static void write(Path file, Content content) {
    writeAll(List.of(file), List.of(content));
  }

  /** Writes files that belong together. None is replaced until all drafts are complete. */
  public static void writeAll(List<Path> files, List<Content> contents) {
    files.forEach(OutputFile::checkWritable);
    List<Replacement.Draft> drafts = new ArrayList<>();
    try {
      for (Path file : files) {
        try {
          // The link is resolved, so that its target is replaced and not the link itself.
          Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
          Path draft = Replacement.temporary(target);
          drafts.add(new Replacement.Draft(file, draft, target));
          writeDraft(draft, contents.get(drafts.size() - 1));
          keepPermissions(target, draft);
        } catch (IOException e) {
          // An interrupt closes the channel, which then looks like a failure of the disk.
          Cancelled.check();
          throw InputException.cannotWrite(file, e);
        }
      }
      new Replacement().replaceAll(drafts);
    } finally {
      for (Replacement.Draft draft : drafts) {
        Replacement.discard(draft.path());
      }
    }
  }

  /**
   * Works like {@link #writeAll}, for files that RANOK does not read back and so cannot check. A
   * notice, named after the given file, exists beside them while old and new files are mixed.
   */
  public static void writeAllBesideNotice(Path name, List<Path> files, List<Content> contents) {
    if (files.size() < 2) {
      writeAll(files, contents);
      return;
    }
    Path notice = name.resolveSibling(FileNames.name(name) + ".ranok-unfinished.txt");
    Message warning =
        Message.of("io.output-file.unfinished", files.get(0), files.get(files.size() - 1));
    Content text = text(out -> out.write(warning + "\n"));
    writeAll(
        Stream.concat(Stream.of(notice), files.stream()).toList(),
        Stream.concat(Stream.of(text), contents.stream()).toList());
    remove(notice);
  }

  public static void remove(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw InputException.cannotRemove(file, e);
    }
  }

  private static void writeDraft(Path draft, Content content) throws IOException {
    // Ctrl-C ends the process without running finally blocks.
    draft.toFile().deleteOnExit();
    try (OutputStream out =
        new BufferedOutputStream(
            Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), 1 << 16)) {
      content.writeTo(out);
    }
  }

  /** Refuses an output that cannot be written or is an input. Call it before the work starts. */
  public static void check(Path file, Collection<Path> inputs) {
    checkWritable(file);
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new InputException(Message.of("io.output-file.is-input", file));
        }
      }
    } catch (IOException e) {
      throw InputException.cannotWrite(file, e);
    }
  }

  private static void checkWritable(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(
          Files.isDirectory(file)
              ? Message.of("io.output-file.is-folder", file)
              : Message.of("io.output-file.special-file", file));
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new InputException(Message.of("io.output-file.read-only", file));
    }
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw new InputException(Message.of("io.output-file.missing-folder", file, folder));
    }
  }

  private static void keepPermissions(Path old, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(old)) {
      var permissions = Files.getPosixFilePermissions(old);
      // Some mounted disks refuse the call, even when it would change nothing.
      if (!permissions.equals(view.readAttributes().permissions())) {
        view.setPermissions(permissions);
      }
    }
  }
}
