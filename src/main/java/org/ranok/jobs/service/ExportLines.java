package org.ranok.jobs.service;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ranok.formats.Drawing;
import org.ranok.formats.LineExporter;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Polyline;
import org.ranok.graphics.picture.Overlay;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.OptionException;
import org.ranok.jobs.options.ViewOptions;
import org.ranok.jobs.render.DrawingPicture;
import org.ranok.jobs.render.Exporter;
import org.ranok.jobs.render.Figure;
import org.ranok.jobs.render.PictureExporter;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.View;
import org.ranok.numerics.analysis.Contours;
import org.ranok.numerics.analysis.GradientPath;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Message;

/**
 * Writes level lines, a path or equidistants (offset curves) to a file.
 *
 * @param figure the view with the lines over it, if the file is to hold more than the lines
 */
public record ExportLines(Drawing drawing, Optional<Render> figure, LineFile target) {
  private static final double CONTOUR_WIDTH = 1.8;
  private static final double PATH_WIDTH = 2;
  private static final List<Option<?>> PICTURE_OPTIONS =
      Option.table(
          List.of(
              ViewOptions.VIEW.withHelp("line-picture-options.view"),
              ViewOptions.AXES.withHelp("line-picture-options.axes")),
          ViewOptions.FIGURE);

  /** An SVG file holds either the lines alone, in the model's coordinates, or a whole figure. */
  public enum Svg {
    LINES,
    FIGURE
  }

  /**
   * Returns the options of the picture under the lines. They apply only if the file that the given
   * option names can hold a picture.
   */
  public static List<Option<?>> options(Option<LineFile> output) {
    List<Option<?>> options = new ArrayList<>();
    for (Option<?> option : PICTURE_OPTIONS) {
      options.add(
          option.ignoredUnless(
              given -> given.find(output).filter(LineFile::canHoldFigure).isPresent(),
              name -> Message.of("options.needs-picture", name)));
    }
    return options;
  }

  /** The view under the lines, and whether an SVG file shows it. */
  public record Backdrop(RenderOptions options, Svg svg) {
    public static final Backdrop DEFAULT = new Backdrop(RenderOptions.of(View.FIELD), Svg.LINES);

    /** Reads the options. An SVG file is a figure if any option of a picture is given. */
    public static Backdrop of(LineFile target, GivenOptions given, Consumer<Message> warnings) {
      RenderOptions options =
          OptionException.checking(() -> ViewOptions.withFigure(DEFAULT.options, given));
      long count = PICTURE_OPTIONS.stream().filter(given::has).count();
      if (!target.isPicture() && !options.view().canBeMarked()) {
        warnings.accept(Message.of("options.view-cannot-hold-lines", options.view().label()));
        options = options.withView(View.FIELD);
        count--;
      }
      return new Backdrop(
          OptionException.checking(options::checked), count > 0 ? Svg.FIGURE : Svg.LINES);
    }
  }

  /** Exports level lines. A picture shows them over the view, labelled if levels differ. */
  public static ExportLines of(Contours contours, Render under, LineFile target, Svg svg) {
    Drawing drawing = Drawing.of(contours.lines(), Overlay.LEVEL, under.sampling().rect());
    Figure.Marks marks =
        drawing.levels().size() > 1
            ? Figure.Marks.of(List.of(), contours.lines())
            : Figure.Marks.of(Overlay.ofLines(contours.lines(), CONTOUR_WIDTH), List.of());
    return over(under, drawing, marks, target, svg);
  }

  public static ExportLines of(GradientPath path, Render under, LineFile target, Svg svg) {
    Polyline line = Polyline.through(path.points());
    List<LevelLine> lines =
        line.size() > 1 ? List.of(new LevelLine(path.value(), line)) : List.of();
    Drawing drawing = Drawing.of(lines, Overlay.END_VALUE, under.sampling().rect());
    List<Overlay.Stroke> strokes = Overlay.ofPath(path.points(), path.value(), PATH_WIDTH);
    return over(under, drawing, Figure.Marks.of(strokes, List.of()), target, svg);
  }

  /** Exports a drawing. A picture shows it on a blank background. */
  public static ExportLines of(Drawing drawing, LineFile target) {
    return new ExportLines(drawing, Optional.empty(), target);
  }

  private static ExportLines over(
      Render under, Drawing drawing, Figure.Marks marks, LineFile target, Svg svg) {
    return target.isPicture() || svg == Svg.FIGURE
        ? new ExportLines(drawing, Optional.of(under.marked(marks)), target)
        : of(drawing, target);
  }

  public void run(Environment environment) {
    Path file = target.file();
    environment.checkOutput(file);
    if (figure.isPresent()) {
      OutputFile.write(file, new Export(figure.get(), SceneFile.of(file)).content(environment));
    } else if (Exporter.of(file).orElse(null) instanceof PictureExporter exporter) {
      OutputFile.write(file, exporter.content(DrawingPicture.of(drawing), environment.progress()));
    } else {
      OutputFile.write(file, LineExporter.of(file).orElseThrow().content(drawing));
    }
  }
}
