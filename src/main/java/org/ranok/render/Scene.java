package org.ranok.render;

import java.util.ArrayList;
import java.util.List;
import org.ranok.compile.Axis;
import org.ranok.compile.Program;
import org.ranok.concurrent.Workers;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.math.Rect;
import org.ranok.picture.AxesFrame;
import org.ranok.picture.GridPicture;
import org.ranok.picture.MImage;
import org.ranok.picture.MaskPicture;
import org.ranok.picture.Picture;
import org.ranok.picture.Sheet;
import org.ranok.picture.SmoothPicture;
import org.ranok.solid.Body;
import org.ranok.solid.SolidPicture;
import org.ranok.text.InputException;
import org.ranok.text.Numbers;
import org.ranok.voxel.Grid;
import org.ranok.voxel.LocalFunctions;
import org.ranok.voxel.Slice;
import org.ranok.voxel.Voxelizer;
import org.ranok.voxel.Voxelizer.Approximation;

/** A program's model over a grid: all that is needed to draw it. */
public record Scene(Program program, Voxelizer voxelizer) {
  private static final double MAX_BOX_ASPECT = 100;

  public static Scene of(Program program, Grid grid, Approximation approximation, Workers workers) {
    return new Scene(
        program, new Voxelizer(program.slice(program.result()), grid, approximation, workers));
  }

  public static Scene of(Program program, Grid grid) {
    return of(program, grid, Approximation.EXACT, Workers.allCores());
  }

  public static Scene of(Program program) {
    return of(program, program.grid(null, null));
  }

  public Grid grid() {
    return voxelizer.grid();
  }

  public Slice slice() {
    return voxelizer.slice();
  }

  public Picture picture(RenderOptions options) {
    if (options.view() == View.SOLID) {
      return solid(options);
    }
    if (options.view() != View.MODEL && options.view() != View.M_IMAGES) {
      return framed(plain(options), options, "");
    }
    LocalFunctions shared = new LocalFunctions(voxelizer);
    List<Picture> panels = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      MImage image = new MImage(shared, k, 8);
      String title = "n" + (k + 1);
      panels.add(options.axes() ? framed(image, options, title) : Sheet.titled(image, title));
    }
    return new Sheet(panels);
  }

  /** What the user should know of the look just drawn, each ready to show. */
  public List<String> warnings(RenderOptions options) {
    if (options.view() != View.SOLID) {
      return Undefined.in(this).map(Undefined::render).stream().toList();
    }
    Box box = box(options);
    Body body = new Body(slice(), box);
    String start = program.name() + ": warning: ";
    String wider =
        "widen the arguments' ranges, as in ARGUMENT x(10), y(10), z(10), or render with --box "
            + box.doubled().format();
    if (box.side(2) > MAX_BOX_ASPECT * Math.max(box.side(0), box.side(1))) {
      return List.of(
          start
              + "the box is "
              + Numbers.rounded(box.side(2) / Math.max(box.side(0), box.side(1)), 3)
              + " times as tall as it is wide, so the body is hardly seen; scale the third argument to the units of the other two");
    }
    if (body.isCutByBox()) {
      return List.of(
          start + "the body is cut by its box, and the cuts are shown in orange; " + wider);
    }
    return body.isSurelyEmpty()
        ? List.of(start + "there is no body inside the box; " + wider)
        : List.of();
  }

  private Picture solid(RenderOptions options) {
    List<String> names =
        program.axes().stream().limit(options.axes() ? 3 : 0).map(Axis::name).toList();
    // The rectangle's proportions say nothing of a body's, so the usual picture is square.
    boolean usual = program.size() == null && grid().equals(Grid.over(grid().rect()));
    int side = Math.max(grid().width(), grid().height());
    return new SolidPicture(
        new Body(slice(), box(options)),
        options.camera(),
        usual ? side : grid().width(),
        usual ? side : grid().height(),
        names,
        voxelizer.workers());
  }

  private Box box(RenderOptions options) {
    if (program.axes().size() < 3) {
      throw new InputException(
          "the solid view needs a script of three arguments, such as ARGUMENT x, y, z");
    }
    Rect rect = grid().rect();
    Axis z = program.axes().get(2);
    return options.box() != null
        ? options.box()
        : new Box(
            new Vector(rect.x0(), rect.y0(), z.from()), new Vector(rect.x1(), rect.y1(), z.to()));
  }

  /** A view that has one pixel for each voxel, without its axes. */
  public GridPicture plain(RenderOptions options) {
    return switch (options.view()) {
      case SHADE -> SmoothPicture.shade(voxelizer);
      case FIELD -> SmoothPicture.field(voxelizer);
      case MASK -> new MaskPicture(voxelizer);
      case N1, N2, N3, N4 ->
          new MImage(new LocalFunctions(voxelizer), options.view().component(), options.bits());
      default ->
          throw new InputException(
              "the view "
                  + options.view().label()
                  + " is not a picture of the rectangle; choose shade, field, mask or n1 to n4");
    };
  }

  /** With axes around it, if the look has them. */
  public Picture framed(GridPicture view, RenderOptions options, String title) {
    return options.axes()
        ? new AxesFrame(view, program.axes().get(0).name(), program.axes().get(1).name(), title)
        : view;
  }
}
