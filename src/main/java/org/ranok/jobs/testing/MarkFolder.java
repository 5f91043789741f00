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
import java.util.function.Function;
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
   * One file, by its path within the folder. The picture is a PNG, if one was asked for and could
   * be drawn.
   */
  public record Row(String file, Mark mark, Optional<byte[]> picture) {}

  private final Path keyFile;

  /** The folder, or a single file of saved work. */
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

  /** All that is no folder, but the key itself and these outputs. Links are not followed. */
  public List<Path> answers(List<Path> outputs) {
    Set<Path> own =
        Stream.concat(Stream.of(keyFile), outputs.stream())
            .map(MarkFolder::place)
            .collect(Collectors.toSet());
    List<Path> found = new ArrayList<>();
    if (answers.equals(folder)) {
      collect(folder, found);
    } else {
      found.add(answers.toAbsolutePath());
    }
    found.removeIf(file -> own.contains(place(file)));
    Collections.sort(found);
    if (found.isEmpty()) {
      throw new InputException(Message.of("testing.mark-folder.empty", folder));
    }
    return found;
  }

  public Row mark(Path file, boolean withPicture) {
    String name = FileNames.withSlashes(folder.relativize(file));
    Environment confined =
        environment.withFiles(new AnswerFiles(FileAccess.confinedTo(folder), keyFile));
    if (!confined.files().allows(file) || !WorkFile.isOne(file)) {
      return mark(
          name,
          file,
          () -> new Load(file, CompileOptions.DEFAULT).run(confined),
          withPicture,
          confined);
    }
    try {
      return markNearest(name, file, withPicture, confined);
    } catch (InputException damaged) {
      return new Row(
          name, Mark.without(Mark.Verdict.ERROR, reasonOf(damaged, file)), Optional.empty());
    }
  }

  /**
   * A student's saved work holds many scripts, and the answer is the one that is nearest to the
   * key.
   */
  private Row markNearest(String name, Path file, boolean withPicture, Environment confined) {
    List<Source> scripts = WorkFile.newestScripts(file);
    Function<Source, Supplier<Program>> compiling = script -> () -> Key.compile(script, confined);
    Source nearest = scripts.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < scripts.size() && least >= 0; k++) {
      Mark mark =
          mark(name, file, compiling.apply(scripts.get(k)), /* withPicture= */ false, confined)
              .mark();
      double difference =
          mark.verdict() == Mark.Verdict.RIGHT
              ? -1
              : mark.difference().orElse(Double.POSITIVE_INFINITY);
      if (difference < least) {
        least = difference;
        nearest = scripts.get(k);
      }
    }
    Row row = mark(name, file, compiling.apply(nearest), withPicture, confined);
    Message which = Message.of("testing.mark-folder.of-work", nearest.name(), scripts.size());
    return new Row(
        name,
        new Mark(
            row.mark.verdict(),
            row.mark.difference(),
            Stream.concat(Stream.of(which), row.mark.remarks().stream()).toList()),
        row.picture);
  }

  private Row mark(
      String name, Path file, Supplier<Program> script, boolean withPicture, Environment confined) {
    // A picture that takes too long leaves the verdict as it is.
    AtomicReference<Row> row =
        new AtomicReference<>(
            new Row(
                name,
                Mark.without(
                    Mark.Verdict.TIMEOUT,
                    Message.of("testing.mark-folder.timeout", Numbers.exact(limit.seconds()))),
                Optional.empty()));
    try {
      return limit.call(
          () -> {
            ScriptFunction answer = script.get().function();
            Mark mark = key.mark(answer, confined);
            Cancelled.check();
            row.set(new Row(name, mark, Optional.empty()));
            return new Row(
                name,
                mark,
                withPicture
                    ? Optional.of(PictureFiles.png(key.picture(answer, confined)))
                    : Optional.empty());
          });
    } catch (TimeLimit.Exceeded e) {
      return requireNonNull(row.get());
    } catch (RuntimeException | VirtualMachineError e) {
      Cancelled.check();
      return new Row(name, Mark.without(Mark.Verdict.ERROR, reasonOf(e, file)), Optional.empty());
    }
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

  /** A folder that cannot be listed counts as an answer, so that it gets a row. */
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

  /** Where a name stands, even if it is a link itself. */
  private static Path place(Path file) {
    Path whole = file.toAbsolutePath();
    try {
      return whole.resolveSibling("").toRealPath().resolve(whole.getFileName());
    } catch (IOException e) {
      return whole.normalize();
    }
  }
}
