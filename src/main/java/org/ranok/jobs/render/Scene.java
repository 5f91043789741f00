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
 * A function, the grid that it is sampled on, and the view of it: all that is needed to draw it.
 */
public final class Scene {
  /** Against its width: a body in a taller box is hardly seen. */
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

  /** The same voxels in another view. */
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

  /** With no frame or title, for a page that draws its own. */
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
    LocalFunctions shared = new LocalFunctions(voxelizer);
    List<Picture> panels = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      String title = "n" + (k + 1);
      Picture panel =
          framed(figure.over(new MImage(shared, k, RenderOptions.DEFAULT_BITS)), figure, title);
      panels.add(options.axes() ? panel : Sheet.titled(panel, title));
    }
    return new Sheet(panels);
  }

  /** What an animation needs of each frame, to choose the same for all. */
  public Figure.Shared scales() {
    if (options.view() == View.SOLID) {
      return new Figure.Shared(
          OptionalDouble.empty(), Optional.empty(), Optional.of(body().enclosingBall()));
    }
    ValueStatistics statistics = new ValueStatistics(voxelizer);
    return new Figure.Shared(
        OptionalDouble.of(statistics.typicalSlope()),
        Optional.of(statistics.range()),
        Optional.empty());
  }

  void note(Message message) {
    notes.add(message);
  }

  /** Whether no voxel of a view of the rectangle is inside. A coarse look mostly settles it. */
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

  /** Says which letters of the title and the legend a raster cannot show. */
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

  /** What the user should know of the picture, once that has been painted. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (options.view() == View.SOLID) {
      aboutBox().ifPresent(notes::add);
    } else {
      aboutUndefined().ifPresent(warnings::add);
    }
    for (Message note : notes) {
      warnings.add(new Warning(function.program().name(), note, Optional.empty()));
    }
    return warnings;
  }

  private Optional<Message> aboutBox() {
    Box box = box().box();
    Body body = body();
    double aspect = box.side(2) / Math.max(box.side(0), box.side(1));
    if (aspect > MAX_BOX_ASPECT && options.box().kind() != BoxChoice.Kind.AUTO) {
      return Optional.of(
          Message.of("render.scene.box-times-tall-wide", Numbers.rounded(aspect, 3)));
    }
    if (body.isCutByBox()) {
      return Optional.of(Message.of("render.scene.body-cut-box-cuts", box.doubled().format()));
    }
    if (!box().isProven()) {
      return Optional.of(box().doubt());
    }
    return body.isSurelyEmpty()
        ? Optional.of(Message.of("render.scene.no-body-inside-box", box.doubled().format()))
        : Optional.empty();
  }

  private Optional<Warning> aboutUndefined() {
    if (!voxelizer.metUndefined()) {
      return Optional.empty();
    }
    Grid grid = voxelizer.grid();
    long count = 0;
    double[] first = {};
    for (Band band : Band.covering(grid.width(), grid.height())) {
      byte[] tones = new byte[band.rows() * grid.width()];
      voxelizer.mask(band, tones);
      for (ModelFunction region : voxelizer.function().regions()) {
        byte[] inside = new byte[tones.length];
        voxelizer.of(region).mask(band, inside);
        for (int i = 0; i < tones.length; i++) {
          tones[i] = inside[i] == (byte) Voxelizer.INSIDE ? tones[i] : (byte) Voxelizer.OUTSIDE;
        }
      }
      for (int i = 0; i < tones.length; i++) {
        if ((tones[i] & 0xFF) == Voxelizer.UNDEFINED && count++ == 0) {
          first =
              new double[] {grid.x(i % grid.width()), grid.y(band.firstRow() + i / grid.width())};
        }
      }
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(
            Warning.undefined(
                function,
                first,
                Message.of(
                    "render.scene.undefined-voxels",
                    count,
                    Numbers.count(grid.voxels()),
                    Numbers.point(6, first))));
  }

  private Picture solid() {
    List<String> names =
        function.axes().stream().limit(options.axes() ? 3 : 0).map(Axis::name).toList();
    // The rectangle's proportions say nothing of a body's, so the default picture is square.
    int side = Math.max(voxelizer.grid().width(), voxelizer.grid().height());
    ImageSize size = sampling.size().orElse(new ImageSize(side, side));
    return new SolidPicture(
        body(),
        options.figure().shared().ball().orElseGet(() -> body().enclosingBall()),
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
