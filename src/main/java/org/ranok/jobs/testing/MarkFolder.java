package org.ranok.jobs.testing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ranok.formats.PictureFiles;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Load;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.Program;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.ScriptException;
import org.ranok.language.syntax.Source;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.concurrent.TimeLimit;
import org.ranok.support.io.FileAccess;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.Failures;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * Marks every file in a folder and its subfolders against a key, one at a time and each within a
 * time limit.
 */
public final class MarkFolder {
  public static final TimeLimit DEFAULT_TIME_LIMIT = new TimeLimit(Duration.ofSeconds(20));

  /**
   * One file's mark, under its path within the folder. The picture is a PNG, if one was asked for
   * and could be drawn.
   */
  public record Row(String file, Mark mark, Optional<byte[]> picture) {}

  private final Path keyFile;

  /** This is the folder, or a single file of saved work. */
  private final Path answers;

  private final Path folder;
  private final Key key;
  private final TimeLimit limit;
  private final Environment environment;

  public MarkFolder(
      Path keyFile, Path folder, double tolerance, TimeLimit limit, Environment environment) {
    if (!Files.isDirectory(folder) && !WorkFile.isOne(folder)) {
      throw new InputException(Message.of("testing.mark-folder.no-folder", folder));
    }
    environment.files().check(folder);
    this.keyFile = keyFile;
    this.answers = folder;
    this.folder =
        Files.isDirectory(folder) ? folder : requireNonNull(folder.toAbsolutePath().getParent());
    this.limit = limit;
    this.environment = environment;
    key =
        Key.of(new Load(keyFile, CompileOptions.DEFAULT).run(environment), tolerance, environment);
  }

  public Key key() {
    return key;
  }

  /** Lists all files except the key and the given outputs. Links to folders are not followed. */
  public List<Path> answers(List<Path> outputs) {
    Set<Path> own =
        Stream.concat(Stream.of(keyFile), outputs.stream())
            .map(MarkFolder::location)
            .collect(Collectors.toSet());
    List<Path> found = new ArrayList<>();
    if (answers.equals(folder)) {
      collect(folder, found);
    } else {
      found.add(answers.toAbsolutePath());
    }
    found.removeIf(file -> own.contains(location(file)));
    Collections.sort(found);
    if (found.isEmpty()) {
      throw new InputException(Message.of("testing.mark-folder.empty", folder));
    }
    return found;
  }

  /** Marks one file, which may read only files of the folder. A failure becomes its verdict. */
  public Row mark(Path file, boolean withPicture) {
    Environment confined =
        environment.withFiles(new AnswerFiles(FileAccess.confinedTo(folder), keyFile));
    if (!confined.files().allows(file) || !WorkFile.isOne(file)) {
      Load load = new Load(file, CompileOptions.DEFAULT);
      return mark(file, () -> load.run(confined), withPicture, confined);
    }
    try {
      return markNearest(file, withPicture, confined);
    } catch (InputException damaged) {
      return row(file, Mark.without(Mark.Verdict.ERROR, reasonOf(damaged, file)));
    }
  }

  /** Marks saved work, which holds many scripts. The one nearest to the key is the answer. */
  private Row markNearest(Path file, boolean withPicture, Environment confined) {
    List<Source> scripts = WorkFile.newestScripts(file);
    Source nearest = nearest(scripts, file, confined);
    Row row = mark(file, () -> Key.compile(nearest, confined), withPicture, confined);
    List<Message> remarks = new ArrayList<>(row.mark.remarks());
    remarks.add(0, Message.of("testing.mark-folder.chosen-script", nearest.name(), scripts.size()));
    return new Row(
        row.file, new Mark(row.mark.verdict(), row.mark.difference(), remarks), row.picture);
  }

  private Source nearest(List<Source> scripts, Path file, Environment confined) {
    Source nearest = scripts.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Source script : scripts) {
      Mark mark =
          mark(file, () -> Key.compile(script, confined), /* withPicture= */ false, confined).mark;
      if (mark.verdict() == Mark.Verdict.RIGHT) {
        return script;
      }
      if (mark.difference().orElse(least) < least) {
        least = mark.difference().getAsDouble();
        nearest = script;
      }
    }
    return nearest;
  }

  private Row mark(Path file, Supplier<Program> script, boolean withPicture, Environment confined) {
    // The verdict is kept as soon as it is known, so a picture that takes too long cannot undo it.
    Message timeout = Message.of("testing.mark-folder.timeout", Numbers.exact(limit.seconds()));
    AtomicReference<Mark> known =
        new AtomicReference<>(Mark.without(Mark.Verdict.TIMEOUT, timeout));
    try {
      return limit.call(
          () -> {
            ScriptFunction answer = script.get().function();
            Mark mark = key.mark(answer, confined);
            Cancelled.check();
            known.set(mark);
            if (!withPicture) {
              return row(file, mark);
            }
            byte[] png = PictureFiles.png(key.picture(answer, confined));
            return new Row(nameOf(file), mark, Optional.of(png));
          });
    } catch (TimeLimit.Exceeded e) {
      return row(file, requireNonNull(known.get()));
    } catch (RuntimeException | VirtualMachineError e) {
      Cancelled.check();
      return row(file, Mark.without(Mark.Verdict.ERROR, reasonOf(e, file)));
    }
  }

  private Row row(Path file, Mark mark) {
    return new Row(nameOf(file), mark, Optional.empty());
  }

  private String nameOf(Path file) {
    return FileNames.withSlashes(folder.relativize(file));
  }

  private static Message reasonOf(Throwable failure, Path file) {
    if (failure instanceof ScriptException errors) {
      Diagnostic first = Diagnostic.firstError(errors.diagnostics());
      return file.equals(first.span().source().file())
          ? Message.of("testing.mark-folder.in-line", first.span().line(), first.message())
          : Message.of("text.place.file", first.span().place(), first.message());
    }
    return Message.of("testing.mark-folder.failure", Failures.explain(failure));
  }

  /** Lists files recursively. A folder that cannot be listed is added itself, to get a row. */
  private static void collect(Path place, List<Path> found) {
    try (Stream<Path> entries = Files.list(place)) {
      entries.forEach(
          entry -> {
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
              collect(entry, found);
            } else {
              found.add(entry);
            }
          });
    } catch (IOException | UncheckedIOException e) {
      found.add(place);
    }
  }

  /** Resolves the links in a file's folders, but not the file itself if it is a link. */
  private static Path location(Path file) {
    Path whole = file.toAbsolutePath();
    try {
      return whole.resolveSibling("").toRealPath().resolve(whole.getFileName());
    } catch (IOException e) {
      return whole.normalize();
    }
  }
}
