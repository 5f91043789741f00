package org.ranok.jobs.render;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.eval.LoopCompiler;
import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.ImageSize;
import org.ranok.engine.voxel.LocalFunctions;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.engine.voxel.Sampling;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.geometry.Box;
import org.ranok.graphics.picture.AxesFrame;
import org.ranok.graphics.picture.Glyphs;
import org.ranok.graphics.picture.GridPicture;
import org.ranok.graphics.picture.LegendFrame;
import org.ranok.graphics.picture.MImage;
import org.ranok.graphics.picture.Picture;
import org.ranok.graphics.picture.Sheet;
import org.ranok.graphics.picture.TitledPicture;
import org.ranok.graphics.picture.TransparentPicture;
import org.ranok.graphics.picture.ValueStatistics;
import org.ranok.graphics.solid.Body;
import org.ranok.graphics.solid.BoxFinder;
import org.ranok.graphics.solid.SolidPicture;
import org.ranok.language.compile.Axis;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Text;

/**
 * A function with its grid and its view, which is all that is needed to draw it. The scene builds
 * the picture, and afterwards reports what the user should be warned of.
 */
public final class Scene {
  /** A body is hardly visible if its box's ratio of height to width is greater than this. */
  private static final double MAX_BOX_ASPECT = 100;

  private static final int COARSE_SIDE = 32;

  private final ScriptFunction function;
  private final Sampling sampling;
  private final RenderOptions options;
  private final Voxelizer voxelizer;
  private final Set<Message> notes = new LinkedHashSet<>();
  private BoxFinder.@Nullable Found box;

  public Scene(
      ScriptFunction function,
      Sampling sampling,
      RenderOptions options,
      Workers workers,
      LoopCompiler loops) {
    this(
        function,
        sampling,
        options,
        new Voxelizer(function.model(), sampling.grid(), options.approximation(), workers, loops));
  }

  private Scene(
      ScriptFunction function, Sampling sampling, RenderOptions options, Voxelizer voxelizer) {
    this.function = function;
    this.sampling = sampling;
    this.options = options.checked();
    this.voxelizer = voxelizer;
  }

  /** Returns a scene of the same voxels in another view. */
  public Scene showing(View view) {
    return view == options.view()
        ? this
        : new Scene(function, sampling, options.withView(view), voxelizer);
  }

  public RenderOptions options() {
    return options;
  }

  public Voxelizer voxelizer() {
    return voxelizer;
  }

  String script() {
    return function.program().script();
  }

  public Picture picture() {
    Picture picture = options.view() == View.SOLID ? solid() : plane();
    String title = options.figure().title();
    if (!title.isEmpty()) {
      picture = new TitledPicture(picture, title);
    }
    return options.figure().transparent() ? new TransparentPicture(picture) : picture;
  }

  /** Returns the picture without a frame or title, for a page that draws its own. */
  public Picture unframed() {
    return options.view() == View.SOLID
        ? solid()
        : new PlaneFigure(function, voxelizer, options.figure()).view(options);
  }

  private Picture plane() {
    PlaneFigure figure = new PlaneFigure(function, voxelizer, options.figure());
    if (options.view() != View.MODEL && options.view() != View.M_IMAGES) {
      return framed(figure.view(options), figure, "");
    }
    LocalFunctions n = new LocalFunctions(voxelizer);
    List<Picture> panels = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      String title = "n" + (k + 1);
      Picture panel =
          framed(figure.over(new MImage(n, k, RenderOptions.DEFAULT_BITS)), figure, title);
      panels.add(options.axes() ? panel : Sheet.titled(panel, title));
    }
    return new Sheet(panels);
  }

  /** Returns the scales that this frame needs, so that an animation can choose one set for all. */
  public Figure.Scales scales() {
    if (options.view() == View.SOLID) {
      return new Figure.Scales(
          OptionalDouble.empty(), Optional.empty(), Optional.of(body().enclosingBall()));
    }
    ValueStatistics statistics = new ValueStatistics(voxelizer);
    return new Figure.Scales(
        OptionalDouble.of(statistics.typicalSlope()),
        Optional.of(statistics.range()),
        Optional.empty());
  }

  void note(Message message) {
    notes.add(message);
  }

  /** Tells whether a plane view has no voxel inside. A coarse grid is tried first, for speed. */
  public boolean showsNothing() {
    return options.view() != View.SOLID
        && !hasInside(voxelizer.on(Grid.over(voxelizer.grid().rect(), COARSE_SIDE)))
        && !hasInside(voxelizer);
  }

  private static boolean hasInside(Voxelizer voxels) {
    Grid grid = voxels.grid();
    for (Band band : Band.covering(grid.width(), grid.height())) {
      byte[] tones = new byte[band.rows() * grid.width()];
      voxels.mask(band, tones);
      if (IntStream.range(0, tones.length).anyMatch(i -> tones[i] == (byte) Voxelizer.INSIDE)) {
        return true;
      }
    }
    return false;
  }

  /** Notes the letters of the title and the legend that the raster font lacks. */
  void noteMissingLetters() {
    Figure figure = options.figure();

    String missing =
        figure.changesPixels()
            ? Glyphs.missingFrom(figure.title() + String.join("", figure.overlay()))
            : "";
    if (!missing.isEmpty()) {
      note(Message.of("render.scene.missing-letters", Text.quote(missing)));
    }
  }

  /** Returns the warnings about the picture. They are complete only after it is painted. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (options.view() == View.SOLID) {
      boxWarning().ifPresent(notes::add);
    } else {
      undefinedWarning().ifPresent(warnings::add);
    }
    for (Message note : notes) {
      warnings.add(new Warning(function.program().name(), note, Optional.empty()));
    }
    return warnings;
  }

  private Optional<Message> boxWarning() {
    Box box = box().box();
    Body body = body();
    double aspect = box.side(2) / Math.max(box.side(0), box.side(1));
    if (aspect > MAX_BOX_ASPECT && options.box().kind() != BoxChoice.Kind.AUTO) {
      return Optional.of(Message.of("render.scene.tall-box", Numbers.rounded(aspect, 3)));
    }
    if (body.isCutByBox()) {
      return Optional.of(Message.of("render.scene.cut-body", box.doubled().format()));
    }
    if (!box().isProven()) {
      return Optional.of(box().doubt());
    }
    return body.isSurelyEmpty()
        ? Optional.of(Message.of("render.scene.empty-box", box.doubled().format()))
        : Optional.empty();
  }

  private Optional<Warning> undefinedWarning() {
    if (!voxelizer.metUndefined()) {
      return Optional.empty();
    }
    Grid grid = voxelizer.grid();
    long count = 0;
    double[] first = {};
    for (Band band : Band.covering(grid.width(), grid.height())) {
      byte[] tones = new byte[band.rows() * grid.width()];
      voxelizer.mask(band, tones);
      // A solution is undefined outside its region on purpose, so those voxels do not count.
      for (ModelFunction region : voxelizer.function().regions()) {
        byte[] inside = new byte[tones.length];
        voxelizer.of(region).mask(band, inside);
        for (int i = 0; i < tones.length; i++) {
          if (inside[i] != (byte) Voxelizer.INSIDE) {
            tones[i] = (byte) Voxelizer.OUTSIDE;
          }
        }
      }
      for (int i = 0; i < tones.length; i++) {
        if ((tones[i] & 0xFF) == Voxelizer.UNDEFINED && count++ == 0) {
          first =
              new double[] {grid.x(i % grid.width()), grid.y(band.firstRow() + i / grid.width())};
        }
      }
    }
    if (count == 0) {
      return Optional.empty();
    }
    String all = Numbers.count(grid.voxels());
    Message message =
        Message.of("render.scene.undefined-voxels", count, all, Numbers.point(6, first));
    return Optional.of(Warning.undefined(function, first, message));
  }

  private Picture solid() {
    List<String> names =
        function.axes().stream().limit(options.axes() ? 3 : 0).map(Axis::name).toList();
    // The rectangle's proportions say nothing of a body's, so the default picture is square.
    int side = Math.max(voxelizer.grid().width(), voxelizer.grid().height());
    ImageSize size = sampling.size().orElse(new ImageSize(side, side));
    return new SolidPicture(
        body(),
        options.figure().scales().ball().orElseGet(() -> body().enclosingBall()),
        options.camera(),
        size.width(),
        size.height(),
        names,
        voxelizer.workers());
  }

  private synchronized BoxFinder.Found box() {
    if (box == null) {
      box = options.box().resolve(function, sampling);
    }
    return box;
  }

  private Body body() {
    return new Body(function.model(), box().box());
  }

  private Picture framed(GridPicture view, PlaneFigure figure, String title) {
    if (options.axes()) {
      return new AxesFrame(
          view, function.axes().get(0).name(), function.axes().get(1).name(), title);
    }
    return options.figure().overlay().isEmpty() ? view : new LegendFrame(view, figure.names());
  }
}
