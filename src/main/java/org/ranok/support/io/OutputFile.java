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

/** Writes a file whole or not at all: beside its place first, then moved over it in one step. */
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

  /** In UTF-8. */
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

  /** Files that belong together: none is replaced until all have been written. */
  public static void writeAll(List<Path> files, List<Content> contents) {
    files.forEach(OutputFile::checkPlace);
    List<Replacement.Draft> drafts = new ArrayList<>();
    try {
      for (Path file : files) {
        try {
          // A link keeps pointing to the file that it named.
          Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
          Path draft = Replacement.temporary(target);
          drafts.add(new Replacement.Draft(file, draft, target));
          writeDraft(draft, contents.get(drafts.size() - 1));
          keepPermissions(target, draft);
        } catch (IOException e) {
          // An interrupt closes the channel, which then fails as if the disk had.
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
   * The same for files that no program of ours reads back. A notice, which is named after the given
   * file, stands beside them for as long as old and new ones are mixed.
   */
  public static void writeAllBesideNotice(Path name, List<Path> files, List<Content> contents) {
    if (files.size() < 2) {
      writeAll(files, contents);
      return;
    }
    Path notice = name.resolveSibling(FileNames.name(name) + ".ranok-unfinished.txt");
    Content text =
        text(
            out ->
                out.write(
                    Message.of(
                            "io.output-file.unfinished", files.get(0), files.get(files.size() - 1))
                        + "\n"));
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
    // For Ctrl-C, which ends the process without running finally blocks.
    draft.toFile().deleteOnExit();
    try (OutputStream out =
        new BufferedOutputStream(
            Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), 1 << 16)) {
      content.writeTo(out);
    }
  }

  /** Refuses, before any work is spent, an output that has no place or is one of the inputs. */
  public static void check(Path file, Collection<Path> inputs) {
    checkPlace(file);
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new InputException(Message.of("io.output-file.will-not-input-choose", file));
        }
      }
    } catch (IOException e) {
      throw InputException.cannotWrite(file, e);
    }
  }

  private static void checkPlace(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(
          Files.isDirectory(file)
              ? Message.of("io.output-file.cannot-folder", file)
              : Message.of("io.output-file.cannot-not-ordinary-file", file));
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new InputException(Message.of("io.output-file.cannot-read-only", file));
    }
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw new InputException(Message.of("io.output-file.cannot-no-folder", file, folder));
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
