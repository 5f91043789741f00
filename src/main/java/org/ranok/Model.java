package org.ranok;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ranok.compile.Program;
import org.ranok.concurrent.Progress;
import org.ranok.eval.PointEvaluator;
import org.ranok.io.FileAccess;
import org.ranok.math.Rect;
import org.ranok.picture.Raster;
import org.ranok.render.Output;
import org.ranok.render.Programs;
import org.ranok.render.RenderOptions;
import org.ranok.render.Scene;
import org.ranok.syntax.Diagnostic;
import org.ranok.syntax.Source;
import org.ranok.text.InputException;
import org.ranok.voxel.Grid;
import org.ranok.voxel.Slice;

/**
 * A compiled script or a stored model, over a rectangle of voxels. It is immutable, and may be used
 * from several threads.
 *
 * <p>Errors in scripts, files and requests are thrown as {@link RanokException}. Interrupting a
 * thread ends its work with a {@link java.util.concurrent.CancellationException}.
 *
 * <pre>{@code
 * Model disc = Model.compile("RETURN 1 - x^2 - y^2").withRectangle(-2, -2, 2, 2);
 * double value = disc.valueAt(0.5, 0.25);
 * disc.save(Path.of("disc.png"), View.SHADE);
 * }</pre>
 */
public final class Model {
  private final Program program;
  private final Set<Path> inputs;
  private final Slice slice;
  private final @Nullable Rect rect;
  private final Program.@Nullable Size size;

  private Model(
      Program program, Set<Path> inputs, @Nullable Rect rect, Program.@Nullable Size size) {
    this.program = program;
    this.inputs = inputs;
    this.rect = rect;
    this.size = size;
    slice = program.slice(program.result());
  }

  /** Compiles a script's text. Files that it names are looked for in the current folder. */
  public static Model compile(String script) {
    return compile(script, Map.of());
  }

  /** As {@link #compile(String)}, with values for some constants, or for a third argument. */
  public static Model compile(String script, Map<String, Double> values) {
    return from(
        values,
        folder ->
            Programs.compile(new Source("script", script, Path.of("")), values, null, folder));
  }

  /** Reads a script, or a model stored as .fvm or as M-images. */
  public static Model load(Path file) {
    return load(file, Map.of());
  }

  /** As {@link #load(Path)}, with values for some constants, or for a third argument. */
  public static Model load(Path file, Map<String, Double> values) {
    return from(values, folder -> Programs.load(file, values, null, folder));
  }

  /** The same function over the rectangle that has these opposite corners. */
  public Model withRectangle(double x0, double y0, double x1, double y1) {
    return guarded(() -> new Model(program, inputs, Rect.ofCorners(x0, y0, x1, y1), size));
  }

  /** The same function in an image of this many voxels. */
  public Model withSize(int width, int height) {
    return guarded(
        () ->
            new Model(
                program,
                inputs,
                rect,
                new Program.Size(Grid.checkSide(width), Grid.checkSide(height))));
  }

  /** The compiler's warnings, each ready to show. */
  public List<String> warnings() {
    return program.warnings().stream().map(Diagnostic::render).toList();
  }

  /** The function's value; NaN where it is undefined. */
  public double valueAt(double x, double y) {
    return new PointEvaluator(slice.pointTape(2, false)).at(x, y)[0];
  }

  /** The tangent plane, from exact derivatives. */
  public LocalFunction localFunctionAt(double x, double y) {
    double[] n = slice.planeAt(x, y).localFunction();
    return new LocalFunction(n[0], n[1], n[2], n[3]);
  }

  /** Draws a view in memory. */
  public BufferedImage render(View view) {
    Raster raster = guarded(() -> scene().picture(options(view)).paintAll());
    BufferedImage image =
        new BufferedImage(raster.width(), raster.height(), BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, raster.width(), raster.height(), raster.pixels(), 0, raster.width());
    return image;
  }

  /**
   * Writes a view as .png, .bmp or .npy, or {@link View#MODEL} as .fvm, by the file's name. The
   * file is replaced whole or not at all, and never if the model was read from it.
   */
  public void save(Path file, View view) {
    guarded(
        () -> {
          new Output(file, options(view)).write(scene(), inputs, Progress.NONE);
          return file;
        });
  }

  private Scene scene() {
    return Scene.of(program, program.grid(rect, size));
  }

  private static RenderOptions options(View view) {
    return RenderOptions.of(org.ranok.render.View.valueOf(view.name()));
  }

  private static Model from(Map<String, Double> values, Function<FileAccess, Program> reader) {
    FileAccess folder = FileAccess.anywhere();
    return guarded(
        () -> {
          if (!values.values().stream().allMatch(Double::isFinite)) {
            throw new InputException("a value to set is not a finite number");
          }
          return new Model(reader.apply(folder), folder.registered(), null, null);
        });
  }

  private static <T> T guarded(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new RanokException(String.valueOf(e.getMessage()), e);
    }
  }
}
