package org.ranok.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ranok.concurrent.Progress;
import org.ranok.formats.Drawing;
import org.ranok.formats.LineFiles;
import org.ranok.formats.PictureFiles;
import org.ranok.io.FileNames;
import org.ranok.io.OutputFile;
import org.ranok.picture.AxesFrame;
import org.ranok.picture.Colours;
import org.ranok.picture.Legend;
import org.ranok.picture.Overlay;
import org.ranok.picture.Picture;
import org.ranok.text.InputException;

/** A file for lines: one of the vector formats, or a picture. */
public record LineOutput(Path file) {
  private static final int PAPER_SIDE = 800;
  private static final int MAX_SWATCHES = 16;

  /** Refuses a name of another kind. */
  public LineOutput {
    if (!LineFiles.canWrite(file) && !List.of("png", "bmp").contains(FileNames.extension(file))) {
      throw new InputException(
          "cannot write "
              + file
              + ": its name must end in .geojson, .svg, .dxf, .csv, .png or .bmp");
    }
  }

  /** The picture is made only if the file is one. */
  public void write(Drawing drawing, Supplier<Picture> picture, Collection<Path> inputs) {
    OutputFile.check(file, inputs);
    if (LineFiles.canWrite(file)) {
      LineFiles.write(file, drawing);
    } else if (FileNames.extension(file).equals("bmp")) {
      OutputFile.write(file, out -> PictureFiles.writeBmp(out, picture.get(), Progress.NONE));
    } else {
      OutputFile.write(
          file, out -> PictureFiles.writePng(out, picture.get(), Map.of(), Progress.NONE));
    }
  }

  /** The source in black and a colour for each value, with axes and a legend. */
  public static Picture onPaper(Drawing drawing) {
    List<Double> levels = drawing.levels();
    List<Overlay.Stroke> strokes = new ArrayList<>();
    List<Legend.Swatch> swatches =
        new ArrayList<>(List.of(new Legend.Swatch(Colours.INK, "source")));
    drawing
        .lines()
        .forEach(
            each ->
                strokes.add(
                    new Overlay.Stroke(
                        each.line().points(),
                        1.6,
                        Overlay.colourOf(levels.indexOf(each.level()), levels.size()))));
    drawing
        .source()
        .forEach(line -> strokes.add(new Overlay.Stroke(line.points(), 2, Colours.INK)));
    for (int k = 0; k < levels.size(); k += 1 + (levels.size() - 1) / MAX_SWATCHES) {
      swatches.add(
          new Legend.Swatch(Overlay.colourOf(k, levels.size()), drawing.label(levels.get(k))));
    }
    boolean plane = drawing.unit().isEmpty();
    return new AxesFrame(
        Overlay.onPaper(drawing.grid(PAPER_SIDE), strokes, swatches),
        plane ? "x" : "longitude",
        plane ? "y" : "latitude",
        "");
  }
}
