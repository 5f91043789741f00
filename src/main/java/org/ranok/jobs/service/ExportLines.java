package org.ranok.jobs.service;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ranok.formats.Drawing;
import org.ranok.formats.LineExporter;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Polyline;
import org.ranok.graphics.picture.Overlay;
import org.ranok.jobs.render.DrawingPicture;
import org.ranok.jobs.render.Exporter;
import org.ranok.jobs.render.Figure;
import org.ranok.jobs.render.PictureExporter;
import org.ranok.numerics.analysis.Contours;
import org.ranok.numerics.analysis.GradientPath;
import org.ranok.support.io.OutputFile;

/**
 * Writes level lines, a path or equidistants.
 *
 * @param figure the view with the lines over it, if the file is to hold that and not the lines
 *     alone
 */
public record ExportLines(Drawing drawing, Optional<Render> figure, LineFile target) {
  private static final double CONTOUR_WIDTH = 1.8;
  private static final double PATH_WIDTH = 2;

  /**
   * Whether an SVG file holds the lines alone, in the model's coordinates, or the same as a
   * picture.
   */
  public enum Svg {
    LINES,
    FIGURE
  }

  /**
   * In a picture they lie over this view of their function, with labels if there are several
   * levels.
   */
  public static ExportLines of(Contours contours, Render under, LineFile target, Svg svg) {
    Drawing drawing = Drawing.of(contours.lines(), Overlay.LEVEL, under.sampling().rect());
    return over(
        under,
        drawing,
        drawing.levels().size() > 1
            ? Figure.Marks.of(List.of(), contours.lines())
            : Figure.Marks.of(Overlay.ofLines(contours.lines(), CONTOUR_WIDTH), List.of()),
        target,
        svg);
  }

  public static ExportLines of(GradientPath path, Render under, LineFile target, Svg svg) {
    Polyline line = Polyline.through(path.points());
    List<LevelLine> lines =
        line.size() > 1 ? List.of(new LevelLine(path.value(), line)) : List.of();
    return over(
        under,
        Drawing.of(lines, Overlay.END_VALUE, under.sampling().rect()),
        Figure.Marks.of(Overlay.ofPath(path.points(), path.value(), PATH_WIDTH), List.of()),
        target,
        svg);
  }

  /** In a picture they lie on blank paper. */
  public static ExportLines of(Drawing drawing, LineFile target) {
    return new ExportLines(drawing, Optional.empty(), target);
  }

  private static ExportLines over(
      Render under, Drawing drawing, Figure.Marks marks, LineFile target, Svg svg) {
    return new ExportLines(
        drawing,
        target.isPicture() || svg == Svg.FIGURE
            ? Optional.of(under.marked(marks))
            : Optional.empty(),
        target);
  }

  public void run(Environment environment) {
    Path file = target.file();
    environment.checkOutput(file);
    if (figure.isPresent()) {
      OutputFile.write(file, new Export(figure.get(), SceneFile.of(file)).content(environment));
    } else {
      OutputFile.write(
          file,
          Exporter.of(file).orElse(null) instanceof PictureExporter exporter
              ? exporter.content(DrawingPicture.of(drawing), environment.progress())
              : LineExporter.of(file).orElseThrow().content(drawing));
    }
  }
}
