package org.ranok.frontend.repl;

import java.io.PrintWriter;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.Sampling;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.formats.PictureFiles;
import org.ranok.graphics.picture.Colours;
import org.ranok.graphics.picture.Overlay;
import org.ranok.graphics.picture.Picture;
import org.ranok.graphics.picture.Raster;
import org.ranok.graphics.picture.TransparentPicture;
import org.ranok.jobs.render.Figure;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.Scene;
import org.ranok.jobs.render.View;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Render;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.support.math.Rect;

/** Shows pictures on a terminal as inline images, coloured half blocks or plain characters. */
record Screen(PrintWriter out, Kind kind, IntSupplier columns, IntSupplier rows) {
  /** This size is assumed for a pipe, and for a terminal that does not report its own. */
  static final int DEFAULT_COLUMNS = 80;

  static final int DEFAULT_ROWS = 24;

  private static final String ESCAPE = "\033";
  private static final String DARK_TO_LIGHT = "@%#*+=-:. ";
  private static final int IMAGE_SIDE = 512;
  private static final int KITTY_CHUNK = 4096;

  /** A half block's colour is the average of a square with this many voxels on a side. */
  private static final int SAMPLES = 4;

  private static final int MIN_COLUMNS = 20;
  private static final int MIN_ROWS = 12;
  private static final int MAX_PICTURE_ROWS = 48;

  /** A pixel of a grey mask lies under a line if its red exceeds its green by this much. */
  private static final int MIN_LINE_REDNESS = 45;

  /** A colour whose channels differ by less than this looks better in the palette's greys. */
  private static final int GREY_TOLERANCE = 12;

  /** These rows are left free for the typed line, the caption and the next prompt. */
  private static final int SPARE_ROWS = 4;

  /** The best kind of picture that a terminal can show. */
  enum Kind {
    ASCII,
    COLOURS_256,
    TRUE_COLOUR,
    KITTY,
    ITERM;

    static Kind of(String terminalType, Map<String, String> environment) {
      String program = environment.getOrDefault("TERM_PROGRAM", "");
      boolean direct =
          !environment.containsKey("TMUX")
              && !terminalType.startsWith("screen")
              && !terminalType.startsWith("tmux");
      if (terminalType.startsWith("dumb")
          || terminalType.startsWith("vt")
          || !environment.getOrDefault("NO_COLOR", "").isEmpty()) {
        return ASCII;
      } else if (direct && (terminalType.contains("kitty") || terminalType.contains("ghostty"))) {
        return KITTY;
      } else if (direct
          && (program.equals("iTerm.app")
              || program.equals("WezTerm")
              || "iTerm2".equals(environment.get("LC_TERMINAL")))) {
        return ITERM;
      }
      boolean trueColour =
          environment.getOrDefault("COLORTERM", "").matches("truecolor|24bit")
              || terminalType.startsWith("windows-vtp");
      return trueColour ? TRUE_COLOUR : COLOURS_256;
    }
  }

  void draw(ScriptFunction function, RenderOptions options, Consumer<String> notes) {
    View view = options.view();
    Grid grid =
        view == View.SOLID
            ? new Grid(function.program().sampling().rect(), side(), side())
            : gridFor(function.program().sampling());
    boolean asMask =
        kind == Kind.ASCII
            && (view == View.SHADE || view == View.MASK || view == View.FLAT)
            && options.figure().overlay().isEmpty();
    Render render =
        asMask
            ? new Render(function, Sampling.of(cells(grid)), RenderOptions.of(View.MASK))
            : new Render(function, Sampling.of(grid), options);
    Scene scene = render.run(Environment.local());
    if (asMask) {
      text(scene.picture().paintAll(), Screen::maskLetter);
    } else {
      Picture picture = scene.picture();
      show(picture instanceof TransparentPicture clear ? clear.opaque() : picture);
    }
    scene.warnings().forEach(warning -> notes.accept(warning.render()));
  }

  /** Draws lines over a view. {@code strokes} makes them, given a width that will be visible. */
  void drawWithLines(
      ScriptFunction function,
      Sampling sampling,
      View view,
      DoubleFunction<List<Overlay.Stroke>> strokes) {
    Grid grid = gridFor(sampling);
    if (kind == Kind.ASCII) {
      List<Overlay.Stroke> lines =
          strokes.apply(0.5).stream().filter(stroke -> stroke.colour() == Colours.ACCENT).toList();
      text(marked(function, cells(grid), View.MASK, lines).paintAll(), Screen::maskLetter);
    } else {
      show(marked(function, grid, view, strokes.apply(side() == IMAGE_SIDE ? 2 : 0.7 * SAMPLES)));
    }
  }

  private static Picture marked(
      ScriptFunction function, Grid grid, View view, List<Overlay.Stroke> strokes) {
    return new Render(function, Sampling.of(grid), RenderOptions.of(view))
        .marked(Figure.Marks.of(strokes, List.of()))
        .run(Environment.local())
        .picture();
  }

  private static int maskLetter(int rgb) {
    int tone = rgb >> 8 & 0xFF;
    if ((rgb >> 16) - tone > MIN_LINE_REDNESS) {
      return 'o';
    }
    if (tone == Voxelizer.UNDEFINED) {
      return '?';
    }
    return tone > Voxelizer.UNDEFINED ? '#' : '.';
  }

  /** Returns a grid of about the size at which pictures are shown. */
  private Grid gridFor(Sampling sampling) {
    Grid own = sampling.grid();
    Grid shape = Grid.over(new Rect(0, 0, own.width(), own.height()), side());
    return new Grid(own.rect(), shape.width(), shape.height());
  }

  private void show(Picture picture) {
    Grid cells = cells(new Grid(new Rect(0, 0, 1, 1), picture.width(), picture.height()));
    switch (kind) {
      case KITTY -> kitty(base64Png(picture), cells.height());
      case ITERM -> iterm(base64Png(picture), cells.height());
      case ASCII ->
          text(
              picture.paintAll().resized(cells.width(), cells.height()),
              rgb -> DARK_TO_LIGHT.charAt((rgb >> 8 & 0xFF) * DARK_TO_LIGHT.length() / 256));
      default -> halfBlocks(picture.paintAll().resized(cells.width(), 2 * cells.height()));
    }
  }

  /** Returns the largest block of characters, each twice as high as wide, of the grid's shape. */
  private Grid cells(Grid grid) {
    double scale =
        Math.min(
            (Math.max(MIN_COLUMNS, columns.getAsInt()) - 1.0) / grid.width(),
            2.0 * height() / grid.height());
    return new Grid(
        grid.rect(),
        (int) Math.max(1, Math.round(grid.width() * scale)),
        (int) Math.max(1, Math.round(grid.height() * scale / 2)));
  }

  private int side() {
    return kind == Kind.KITTY || kind == Kind.ITERM ? IMAGE_SIDE : SAMPLES * 2 * height();
  }

  private int height() {
    return Math.min(MAX_PICTURE_ROWS, Math.max(MIN_ROWS, rows.getAsInt()) - SPARE_ROWS);
  }

  private void text(Raster raster, IntUnaryOperator letterOf) {
    for (int row = 0; row < raster.height(); row++) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < raster.width(); column++) {
        line.append((char) letterOf.applyAsInt(raster.get(column, row)));
      }
      out.println(line);
    }
  }

  private void halfBlocks(Raster raster) {
    for (int row = 0; row < raster.height(); row += 2) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < raster.width(); column++) {
        line.append(ESCAPE + "[38;")
            .append(colour(raster.get(column, row)))
            .append(";48;")
            .append(colour(raster.get(column, row + 1)))
            .append("m▀");
      }
      out.println(line + ESCAPE + "[0m");
    }
  }

  private String colour(int rgb) {
    int red = rgb >> 16;
    int green = rgb >> 8 & 0xFF;
    int blue = rgb & 0xFF;
    if (kind == Kind.TRUE_COLOUR) {
      return "2;" + red + ";" + green + ";" + blue;
    }
    // The palette has 24 greys from 232 on, and a cube of 6 × 6 × 6 colours from 16 on.
    boolean isGrey = Colours.difference(rgb, Colours.grey(green)) < GREY_TOLERANCE;
    return "5;"
        + (isGrey
            ? 232 + Math.min(23, Math.max(0, green - 3) / 10)
            : 16 + 36 * cubeStep(red) + 6 * cubeStep(green) + cubeStep(blue));
  }

  private static int cubeStep(int channel) {
    return channel < 48 ? 0 : Math.max(1, (channel - 35) / 40);
  }

  private static String base64Png(Picture picture) {
    return Base64.getEncoder().encodeToString(PictureFiles.png(picture));
  }

  private void iterm(String base64, int height) {
    out.println(ESCAPE + "]1337;File=inline=1;height=" + height + ":" + base64 + "\007");
  }

  private void kitty(String base64, int height) {
    for (int at = 0; at < base64.length(); at += KITTY_CHUNK) {
      int end = Math.min(base64.length(), at + KITTY_CHUNK);
      String header = at == 0 ? "a=T,f=100,q=2,r=" + height + "," : "";
      String hasMore = end < base64.length() ? "m=1;" : "m=0;";
      out.print(ESCAPE + "_G" + header + hasMore + base64.substring(at, end) + ESCAPE + "\\");
    }
    out.println();
  }
}
