package org.ranok;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ranok.engine.voxel.ImageSize;
import org.ranok.engine.voxel.Sampling;
import org.ranok.formats.mesh.MeshFormat;
import org.ranok.geometry.Point;
import org.ranok.graphics.picture.Colours;
import org.ranok.graphics.picture.Picture;
import org.ranok.graphics.picture.Raster;
import org.ranok.jobs.options.ViewOptions;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.jobs.render.Warning;
import org.ranok.jobs.service.Contour;
import org.ranok.jobs.service.Descend;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Export;
import org.ranok.jobs.service.ExportLines;
import org.ranok.jobs.service.MakeMesh;
import org.ranok.jobs.service.Measure;
import org.ranok.jobs.service.MeasureSolid;
import org.ranok.jobs.service.PrintFormula;
import org.ranok.jobs.service.Probe;
import org.ranok.jobs.service.Render;
import org.ranok.jobs.service.SceneFile;
import org.ranok.jobs.service.Voxels;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.language.compile.Symbol;
import org.ranok.language.formula.TargetLanguage;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.numerics.analysis.Contours;
import org.ranok.numerics.analysis.GradientPath;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Message;
import org.ranok.support.text.OptionValues;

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
  private final ScriptFunction function;
  private final Sampling sampling;
  private final Environment environment;

  Model(ScriptFunction function, Sampling sampling, Environment environment) {
    this.function = function;
    this.sampling = sampling;
    this.environment = environment;
  }

  /**
   * Compiles a script's text. {@link Ranok} has more options.
   *
   * @param script the text; files that it names are looked for in the current folder
   * @return its model
   * @throws RanokException if the script has errors
   */
  public static Model compile(String script) {
    return Ranok.standard().compile(script);
  }

  /**
   * Compiles a script's text, overriding some of its constants.
   *
   * @param script the text; files that it names are looked for in the current folder
   * @param values new values for constants, or for a third argument, by name
   * @return its model
   * @throws RanokException if the script has errors
   */
  public static Model compile(String script, Map<String, Double> values) {
    return readerWith(values).compile(script);
  }

  /**
   * Reads a script, or a model stored as .fvm or as M-images.
   *
   * @param file the script or the model
   * @return its model
   * @throws RanokException if the file cannot be read, or has errors
   */
  public static Model load(Path file) {
    return Ranok.standard().load(file);
  }

  /**
   * Reads a script, overriding some of its constants.
   *
   * @param file the script
   * @param values new values for constants, or for a third argument, by name
   * @return its model
   * @throws RanokException if the file cannot be read, or has errors
   */
  public static Model load(Path file, Map<String, Double> values) {
    return readerWith(values).load(file);
  }

  /**
   * {@return the same function over the rectangle that has the opposite corners (x0, y0) and (x1,
   * y1)}
   *
   * @param x0 the x of one corner
   * @param y0 its y
   * @param x1 the x of the opposite corner
   * @param y1 its y
   * @throws RanokException if the rectangle has no area
   */
  public Model withRectangle(double x0, double y0, double x1, double y1) {
    Sampling moved = RanokException.get(() -> sampling.withRect(Rect.ofCorners(x0, y0, x1, y1)));
    return new Model(function, moved, environment);
  }

  /**
   * {@return the same function in an image of this width and height in voxels}
   *
   * @param width from 1 to 32,768
   * @param height from 1 to 32,768
   * @throws RanokException if a side is beyond the limit
   */
  public Model withSize(int width, int height) {
    Sampling resized = RanokException.get(() -> sampling.withSize(ImageSize.of(width, height)));
    return new Model(function, resized, environment);
  }

  /**
   * {@return the same function of three arguments, in the slice where the third is {@code z}}
   *
   * @param z the third argument
   * @throws RanokException if the script has only two arguments
   */
  public Model withSlice(double z) {
    return new Model(RanokException.get(() -> function.slicedAt(z)), sampling, environment);
  }

  /** {@return the names of the script's functions without parameters, in order of definition} */
  public List<String> functionNames() {
    return function.program().symbols().functions().stream().map(Symbol::name).toList();
  }

  /**
   * {@return the script's function or constant of this name, on the same grid and in the same
   * slice}
   *
   * @param name the name as the script spells it
   * @throws RanokException if the script has no such name
   */
  public Model function(String name) {
    return new Model(RanokException.get(() -> function.named(name)), sampling, environment);
  }

  /** {@return the compiler's warnings, each ready to show} */
  public List<String> warnings() {
    return function.program().warnings().stream().map(Diagnostic::render).toList();
  }

  /** {@return the compiler's warnings, with their places and fixes} */
  public List<Problem> problems() {
    return function.program().warnings().stream().map(Problem::of).toList();
  }

  /**
   * {@return the function's value at (x, y); NaN where it is undefined}
   *
   * @param x the first argument
   * @param y the second argument
   */
  public double valueAt(double x, double y) {
    return probe(x, y).value();
  }

  /**
   * {@return the value of a function of three arguments at (x, y, z); NaN where it is undefined}
   *
   * @param x the first argument
   * @param y the second argument
   * @param z the third argument
   * @throws RanokException if the script has only two arguments
   */
  public double valueAt(double x, double y, double z) {
    return probe(x, y, z).value();
  }

  /**
   * {@return the exact derivatives at a point of two or more coordinates, one for each}
   *
   * @param point the coordinates, of which there may be as many as the script has arguments
   * @throws RanokException if there are too few or too many coordinates
   */
  public double[] slopesAt(double... point) {
    return probe(point).run().slopes();
  }

  /**
   * {@return the tangent plane at (x, y), from exact derivatives}
   *
   * @param x the first argument
   * @param y the second argument
   */
  public LocalFunction localFunctionAt(double x, double y) {
    double[] n = probe(x, y).run().localFunction();
    return new LocalFunction(n[0], n[1], n[2], n[3]);
  }

  /**
   * {@return the value at the centre of each voxel, by row and column} Row 0 is the top, and an
   * undefined value is NaN.
   */
  public double[][] values() {
    return RanokException.get(() -> new Voxels(function, sampling).values(environment));
  }

  /** {@return n1 to n4 of each voxel: four arrays, each laid out as {@link #values} is} */
  public double[][][] localFunctions() {
    return RanokException.get(() -> new Voxels(function, sampling).localFunctions(environment));
  }

  /**
   * {@return the lines where the function has these levels; with none given, the zero line}
   *
   * @param levels up to 1,000 finite numbers
   * @throws RanokException if a level is not finite
   */
  public Lines contours(double... levels) {
    Contours contours =
        RanokException.get(() -> new Contour(function, sampling, levels).run(environment));
    return new Lines(
        contours.lines(),
        contours.notes(),
        target ->
            ExportLines.of(contours, request(Style.of(View.FIELD)), target, ExportLines.Svg.LINES)
                .run(environment));
  }

  /** {@return the measures of the region where the function is positive, and its extremes} */
  public Measurements measure() {
    return RanokException.get(
        () -> Measurements.of(new Measure(function, sampling).run(environment)));
  }

  /**
   * {@return the path of steepest descent from (x, y)}
   *
   * @param x the first argument
   * @param y the second argument
   * @throws RanokException if the point is outside the rectangle
   */
  public SlopePath descend(double x, double y) {
    return path(new Point(x, y), GradientPath.Direction.DOWN);
  }

  /**
   * {@return the path of steepest ascent from (x, y)}
   *
   * @param x the first argument
   * @param y the second argument
   * @throws RanokException if the point is outside the rectangle
   */
  public SlopePath ascend(double x, double y) {
    return path(new Point(x, y), GradientPath.Direction.UP);
  }

  /**
   * {@return a view, drawn in memory}
   *
   * @param view what to draw
   * @throws RanokException if the model has no such view
   */
  public BufferedImage render(View view) {
    return render(Style.of(view));
  }

  /**
   * {@return a view with options, drawn in memory}
   *
   * @param style what to draw
   * @throws RanokException if the model has no such view
   */
  public BufferedImage render(Style style) {
    Picture picture = RanokException.get(() -> request(style).run(environment).picture());
    Raster raster = RanokException.get(picture::paintAll);
    boolean hasAlpha = picture.depth() == Picture.Depth.TRANSLUCENT;
    int type = hasAlpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
    BufferedImage image = new BufferedImage(raster.width(), raster.height(), type);
    int[] colours = raster.pixels();
    if (picture.depth() == Picture.Depth.GREY_16) {
      Arrays.setAll(colours, i -> Colours.grey(colours[i] >> Byte.SIZE));
    }
    image.setRGB(0, 0, raster.width(), raster.height(), colours, 0, raster.width());
    return image;
  }

  /**
   * Writes a view. The file is replaced whole or not at all, and never if the model was read from
   * it.
   *
   * @param file a file whose name ends in .png, .bmp, .svg, .gif or .npy, or, for {@link
   *     View#MODEL}, in .fvm
   * @param view what to write
   * @throws RanokException if the format cannot hold the result, or writing fails
   */
  public void save(Path file, View view) {
    save(file, Style.of(view));
  }

  /**
   * Writes a view with options.
   *
   * @param file a file of a kind that {@link #save(Path, View)} accepts
   * @param style what to write
   * @return warnings for the user, such as where the function is undefined
   * @throws RanokException if the format cannot hold the result, or writing fails
   */
  public List<String> save(Path file, Style style) {
    return RanokException.get(
        () -> {
          Export export = new Export(request(style), SceneFile.of(file));
          List<Warning> warnings = new ArrayList<>(export.run(environment).warnings());
          if (style.hasUnusedSolidOption) {
            warnings.add(
                new Warning(function.program().name(), ViewOptions.NEEDS_SOLID, Optional.empty()));
          }
          return warnings.stream().map(Warning::render).toList();
        });
  }

  /**
   * {@return the function as a formula, with its R-operations written out and its named parts kept}
   *
   * @param language ranok, latex, python, c or glsl
   * @throws RanokException if it is none of them, or the function depends on a data file
   */
  public String formula(String language) {
    return RanokException.get(
        () ->
            new PrintFormula(
                    function, OptionValues.choice("language", TargetLanguage.values(), language))
                .run(environment));
  }

  /**
   * {@return the measures of a body, within the rectangle and ranges if any were given}
   *
   * @throws RanokException if the script has only two arguments
   */
  public BodyMeasurements measureBody() {
    return RanokException.get(
        () ->
            BodyMeasurements.of(
                new MeasureSolid(function, sampling, BoxChoice.RANGES_OR_AUTO).run(environment)));
  }

  /**
   * Writes a closed mesh of a body, as {@code ranok mesh} does.
   *
   * @param file a file whose name ends in .stl, .obj or .3mf
   * @param cells the number of cells along the longest side, such as 128
   * @return warnings for the user, such as that a thin part was lost
   * @throws RanokException if there is no body, or the file cannot be written
   */
  public List<String> saveMesh(Path file, int cells) {
    return writeMesh(file, cells, OptionalDouble.empty());
  }

  /**
   * Writes a closed mesh of the prism on a plane shape.
   *
   * @param file a file of a kind that {@link #saveMesh} accepts
   * @param cells the number of cells along the longer side of the shape
   * @param height the prism's height
   * @return warnings for the user
   * @throws RanokException if there is no shape, or the file cannot be written
   */
  public List<String> savePrism(Path file, int cells, double height) {
    return writeMesh(file, cells, OptionalDouble.of(height));
  }

  private List<String> writeMesh(Path file, int cells, OptionalDouble height) {
    return RanokException.get(
        () -> {
          MeshFormat format = MeshFormat.of(file);
          MakeMesh job =
              new MakeMesh(function, sampling, BoxChoice.RANGES_OR_AUTO, cells, height, format);
          return job.writeTo(file, environment).warnings().stream().map(Message::text).toList();
        });
  }

  private Probe probe(double... point) {
    return RanokException.get(() -> new Probe(function, point));
  }

  private SlopePath path(Point from, GradientPath.Direction direction) {
    return SlopePath.of(RanokException.get(new Descend(function, sampling, from, direction)::run));
  }

  private Render request(Style style) {
    return new Render(function, sampling, style.options);
  }

  private static Ranok readerWith(Map<String, Double> values) {
    Ranok reader = Ranok.standard();
    for (Map.Entry<String, Double> value : values.entrySet()) {
      reader = reader.withValue(value.getKey(), value.getValue());
    }
    return reader;
  }
}
