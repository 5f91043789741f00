package org.ranok;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ranok.frontend.site.Publish;
import org.ranok.geometry.Curve;
import org.ranok.jobs.service.Compile;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Load;
import org.ranok.jobs.service.Offset;
import org.ranok.jobs.testing.Mark;
import org.ranok.jobs.testing.MarkFolder;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.Program;
import org.ranok.language.syntax.Source;
import org.ranok.support.concurrent.TimeLimit;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.io.FileAccess;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remark;

/**
 * Reads scripts, stored models and lines, with options. It is immutable. {@link
 * Model#compile(String)} and {@link Model#load(Path)} are shortcuts for its commonest uses.
 *
 * <pre>{@code
 * Model hole = Ranok.standard().confinedTo(Path.of("homework")).withValue("r", 2).withFunction("hole").load(Path.of("homework/ring.ranok"));
 * }</pre>
 */
public final class Ranok {
  private final CompileOptions options;
  private final Workers workers;
  private final @Nullable Path folder;

  private Ranok(CompileOptions options, Workers workers, @Nullable Path folder) {
    this.options = options;
    this.workers = workers;
    this.folder = folder;
  }

  /** {@return a reader that uses all cores and may reach any file} */
  public static Ranok standard() {
    return new Ranok(CompileOptions.DEFAULT, Workers.allCores(), null);
  }

  /**
   * {@return a reader that gives a constant another value, or fixes a third argument, as {@code
   * --set} does}
   *
   * @param name the name of the constant or the argument
   * @param value a finite number
   * @throws RanokException if the value is not finite
   */
  public Ranok withValue(String name, double value) {

    return new Ranok(RanokException.get(() -> options.withValue(name, value)), workers, folder);
  }

  /**
   * {@return a reader that takes a FUNCTION in place of RETURN, which a script then need not have}
   *
   * @param name the function's name
   */
  public Ranok withFunction(String name) {
    return new Ranok(options.withFunction(name), workers, folder);
  }

  /**
   * {@return a reader whose models use this number of threads} No result depends on it.
   *
   * @param threads from 1 to 1024
   * @throws RanokException if the number is out of range
   */
  public Ranok withThreads(int threads) {
    RanokException.run(
        () -> {
          if (threads < 1 || threads > Workers.MAX_THREADS) {
            throw new InputException(
                Message.of("api.bad-thread-count", Workers.MAX_THREADS, threads));
          }
        });
    return new Ranok(options, Workers.of(threads), folder);
  }

  /**
   * {@return a reader that, with its models, reads and writes nothing outside a folder, not even
   * through a link} Use it for scripts from other people.
   *
   * @param root the folder, in which the files that a compiled text names are looked for
   */
  public Ranok confinedTo(Path root) {
    return new Ranok(options, workers, root);
  }

  /**
   * Compiles a script's text.
   *
   * @param script the text, whose files are looked for in the current or the confining folder
   * @return its model
   * @throws RanokException if the script has errors
   */
  public Model compile(String script) {
    return model(environment -> new Compile(source(script), options).run(environment).program());
  }

  /**
   * {@return the errors and warnings of a script's text} They are not thrown.
   *
   * @param script the text, whose files are found as in {@link #compile}
   */
  public List<Problem> check(String script) {
    return RanokException.get(
        () ->
            new Compile(source(script), options)
                .check(environment()).diagnostics().stream().map(Problem::of).toList());
  }

  /**
   * Reads a script, or a model stored as .fvm or as M-images.
   *
   * @param file the script or the model
   * @return its model
   * @throws RanokException if the file cannot be read, or has errors
   */
  public Model load(Path file) {
    return model(new Load(file, options)::run);
  }

  /**
   * {@return a builder of equidistants for the lines in a file}
   *
   * @param file a GeoJSON, WKT, SVG, DXF or CSV file, which is read by {@code Offsets.at}
   */
  public Offsets offsetsOf(Path file) {
    return new Offsets((request, environment) -> request.run(file, environment), this::environment);
  }

  /**
   * {@return a builder of equidistants for a curve of a script}
   *
   * @param script a file, which is read when the equidistants are asked for; it needs no RETURN
   * @param curve the name of a CURVE in it
   */
  public Offsets offsetsOf(Path script, String curve) {
    return new Offsets(
        (request, environment) -> {
          Program program = new Load(script, options.withReturnOptional()).run(environment);
          Offset.Result result = request.run(program.curve(curve));
          Stream<Remark> ofScript =
              program.warnings().stream().map(warning -> Remark.warning(warning.message()));
          return new Offset.Result(
              result.drawing(), Stream.concat(ofScript, result.remarks().stream()).toList());
        },
        this::environment);
  }

  /**
   * {@return a builder of equidistants for these lines}
   *
   * @param lines any lines, such as {@linkplain Model#contours contours}; their levels are ignored
   */
  public Offsets offsetsOf(List<Line> lines) {
    Curve curve = RanokException.get(() -> new Curve(lines.stream().map(Line::polyline).toList()));
    return new Offsets((request, environment) -> request.run(curve), this::environment);
  }

  /**
   * {@return a result for each file in a folder, as {@code ranok mark} gives it}
   *
   * @param key a script that is a right answer
   * @param answers the folder
   * @param tolerance the difference allowed, as a fraction of the key's area, such as 1e-4
   * @param timeout the time allowed for each answer
   * @throws RanokException if the key has errors, or the folder has no files
   */
  public List<Marked> mark(Path key, Path answers, double tolerance, Duration timeout) {
    return RanokException.get(
        () -> {
          MarkFolder marking =
              new MarkFolder(key, answers, tolerance, new TimeLimit(timeout), environment());
          return marking.answers(List.of()).stream()
              .map(file -> marking.mark(file, false))
              .map(Ranok::marked)
              .toList();
        });
  }

  /**
   * Writes the studio as a web page that needs no server, as {@code ranok publish} does.
   *
   * @param scripts the folder whose scripts, with the files that they read, the page holds
   * @param keysOfTasks for each exercise, the script to begin with and a right answer
   * @param site the folder to write
   * @return warnings for the user
   * @throws RanokException if a key has errors, or the site would show one
   */
  public List<String> publish(Path scripts, Map<Path, Path> keysOfTasks, Path site) {
    return RanokException.get(
        () ->
            new Publish(Optional.of(scripts), keysOfTasks, site, Optional.empty())
                .run(environment()).warnings().stream().map(Message::text).toList());
  }

  private static Marked marked(MarkFolder.Row row) {
    Mark mark = row.mark();
    return new Marked(
        row.file(), mark.verdict().label(), mark.difference().orElse(Double.NaN), mark.message());
  }

  private Source source(String script) {
    return new Source("script", script, folder == null ? Path.of("") : folder);
  }

  private Environment environment() {
    return Environment.local()
        .withWorkers(workers)
        .withFiles(folder == null ? FileAccess.anywhere() : FileAccess.confinedTo(folder));
  }

  private Model model(Function<Environment, Program> reader) {
    return RanokException.get(
        () -> {
          Environment environment = environment();
          Program program = reader.apply(environment);
          return new Model(program.function(), program.sampling(), environment);
        });
  }
}
